package load

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func loadText(t testing.TB, name, content string) *Result {
	t.Helper()
	return mustLoad(t, testkit.Write(t, t.TempDir(), name, content))
}

func mustLoad(t testing.TB, path string) *Result {
	t.Helper()
	result, err := File(path, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// placed is a part with the offset that puts it in the file's coordinates.
type placed struct {
	scene.Part
	origin vmath.Vec3d
}

func partsBelow(nodes []*scene.Node, origin vmath.Vec3d) (parts []placed) {
	for _, node := range nodes {
		origin := origin.Add(node.Local().Column(3).XYZ())
		for _, part := range node.Parts {
			parts = append(parts, placed{part, origin})
		}
		parts = append(parts, partsBelow(node.Children, origin)...)
	}
	return parts
}

func (r *Result) parts() []placed { return partsBelow(r.Scene.Nodes, vmath.Vec3d{}) }

func (r *Result) counts() (counts [3]int) {
	for _, part := range r.parts() {
		counts[part.Mesh.Primitive] += part.Mesh.Count()
	}
	return counts
}

func (r *Result) corners() (corners []vmath.Vec3d) {
	for _, part := range r.parts() {
		for _, index := range part.Mesh.Indices {
			corners = append(corners, part.Mesh.Positions[index].F64().Add(part.origin))
		}
	}
	return corners
}

// checkMesh holds a mesh to what package scene promises.
func checkMesh(t testing.TB, mesh *scene.Mesh) {
	t.Helper()
	used := make([]bool, len(mesh.Positions))
	for _, index := range mesh.Indices {
		used[index] = true
	}
	for _, length := range []int{len(mesh.Normals), len(mesh.UVs), len(mesh.Colors)} {
		if length != 0 && length != len(used) || mesh.Count() == 0 || len(mesh.Indices)%mesh.Primitive.Corners() != 0 {
			t.Fatalf("%d positions, %d of an attribute, %d indices", len(used), length, len(mesh.Indices))
		}
	}
	for i, p := range mesh.Positions {
		if !used[i] || !p.Finite() {
			t.Fatalf("vertex %v, used: %v", p, used[i])
		}
	}
	for _, normal := range mesh.Normals {
		if !(math.Abs(float64(normal.Len())-1) < 1e-4) {
			t.Fatalf("normal %v", normal)
		}
	}
}

// terrain is a generated model that can be written in each format.
type terrain struct {
	positions []vmath.Vec3d
	triangles [][3]int32
}

func newTerrain(side int32, origin vmath.Vec3d) (m terrain) {
	for i := range side * side {
		x, y := float64(i%side)/64, float64(i/side)/64
		m.positions = append(m.positions, origin.Add(vmath.Vec3d{x, y, math.Round(1024*math.Sin(3*x)*math.Cos(2*y)) / 4096}))
		if i%side > 0 && i >= side {
			m.triangles = append(m.triangles, [3]int32{i, i - 1, i - side - 1}, [3]int32{i, i - side - 1, i - side})
		}
	}
	return m
}

func (m terrain) corners() (corners []vmath.Vec3d) {
	for _, t := range m.triangles {
		corners = append(corners, m.positions[t[0]], m.positions[t[1]], m.positions[t[2]])
	}
	return corners
}

func pack(order binary.ByteOrder, values ...any) string {
	var data []byte
	for _, value := range values {
		data, _ = binary.Append(data, order, value)
	}
	return string(data)
}

// files returns the model in each format, by file name.
func (m terrain) files() map[string]string {
	var obj, off, vertices, triangles, textSTL, binarySTL, textPLY, littlePLY, bigPLY bytes.Buffer
	const header = "ply\nformat %s 1.0\nelement vertex %d\nproperty %[3]s x\nproperty %[3]s y\nproperty %[3]s z\n" +
		"element face %d\nproperty list uchar int vertex_indices\nend_header\n"
	fmt.Fprintf(&textPLY, header, "ascii", len(m.positions), "float", len(m.triangles))
	fmt.Fprintf(&littlePLY, header, "binary_little_endian", len(m.positions), "float", len(m.triangles))
	fmt.Fprintf(&bigPLY, header, "binary_big_endian", len(m.positions), "double", len(m.triangles))
	fmt.Fprintf(&binarySTL, "%-80s%s", "solid, but binary", pack(binary.LittleEndian, int32(len(m.triangles))))
	fmt.Fprintln(&off, "OFF\n", len(m.positions), len(m.triangles), 0)
	textSTL.WriteString("solid terrain\n")
	words := make([]string, len(m.positions))
	for i, p := range m.positions {
		words[i] = fmt.Sprintln(p[0], p[1], p[2])
		obj.WriteString("v " + words[i])
		textPLY.WriteString(words[i])
		off.WriteString(words[i])
		fmt.Fprintf(&vertices, `<vertex x="%v" y="%v" z="%v"/>`, p[0], p[1], p[2])
		littlePLY.WriteString(pack(binary.LittleEndian, p.F32()))
		bigPLY.WriteString(pack(binary.BigEndian, p))
	}
	for _, t := range m.triangles {
		fmt.Fprintln(&obj, "f", t[0]+1, t[1]+1, t[2]+1)
		fmt.Fprintln(&off, 3, t[0], t[1], t[2])
		fmt.Fprintf(&triangles, `<triangle v1="%d" v2="%d" v3="%d"/>`, t[0], t[1], t[2])
		fmt.Fprintln(&textPLY, 3, t[0], t[1], t[2])
		littlePLY.WriteString(pack(binary.LittleEndian, uint8(3), t[:]))
		bigPLY.WriteString(pack(binary.BigEndian, uint8(3), t[:]))
		fmt.Fprintf(&textSTL, "facet normal 0 0 0\nouter loop\nvertex %svertex %svertex %sendloop\nendfacet\n", words[t[0]], words[t[1]], words[t[2]])
		binarySTL.WriteString(pack(binary.LittleEndian, vmath.Vec3{}, m.positions[t[0]].F32(), m.positions[t[1]].F32(), m.positions[t[2]].F32(), uint16(0)))
	}
	return map[string]string{
		"text.obj": obj.String(), "text.stl": textSTL.String() + "endsolid\n", "float.stl": binarySTL.String(),
		"text.ply": textPLY.String(), "float.ply": littlePLY.String(), "double.ply": bigPLY.String(), "text.off": off.String(),
		"zipped.3mf": zipModel(`<model><resources><object id="1"><mesh><vertices>` + vertices.String() + "</vertices><triangles>" +
			triangles.String() + `</triangles></mesh></object></resources><build><item objectid="1"/></build></model>`),
	}
}
