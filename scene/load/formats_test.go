package load

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"image"
	"image/png"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func writeImage(t *testing.T, dir, name string) {
	t.Helper()
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewGray(image.Rect(0, 0, 2, 2))); err != nil {
		t.Fatal(err)
	}
	testkit.Write(t, dir, name, data.String())
}

func TestOBJNodesAndElements(t *testing.T) {
	result := loadText(t, "a.obj", "v 9 9 9\n"+triangleOBJ+"v nan 0 0\no caf\xe9\ng lid\nf 2 3 \\\n4\nf 2 3 5\ng unused\ng wire\nl -2 -3 -4\np 1\ng lid\nf 4 3 2\n")
	object := result.Scene.Nodes[0].Children[0]
	if object.Name != "café" || len(object.Children) != 2 || object.Children[0].Name != "lid" || len(object.Children[0].Parts) != 1 {
		t.Errorf("object %+v", object)
	}
	o, x, y := vmath.Vec3d{}, vmath.Vec3d{1, 0, 0}, vmath.Vec3d{0, 1, 0}
	if want := []vmath.Vec3d{o, x, y, y, x, o, y, x, x, o, {9, 9, 9}}; !slices.Equal(result.corners(), want) || len(result.Warnings) != 1 {
		t.Errorf("corners %v, warnings %q", result.corners(), result.Warnings)
	}
}

func TestOBJRelativeIndicesAcrossChunks(t *testing.T) {
	var text strings.Builder
	model := newTerrain(120, vmath.Vec3d{})
	for corners := range slices.Chunk(model.corners(), 3) {
		for _, p := range corners {
			fmt.Fprintln(&text, "v", p[0], p[1], p[2])
		}
		text.WriteString("vn 0 0 2\nf -3//-1 -2//-1 -1//-1\n")
	}
	result := loadText(t, "a.obj", text.String())
	if !slices.Equal(result.corners(), model.corners()) || result.parts()[0].Mesh.Normals[5000] != (vmath.Vec3{0, 0, 1}) {
		t.Error("the mesh differs")
	}
}

func TestOBJSmoothing(t *testing.T) {
	for _, c := range []struct {
		height        float64
		first, second string
		smooth        bool
	}{{0.1, "", "", true}, {5, "", "", false}, {5, "s 1", "", true}, {0.1, "s 1", "s 2", false}, {0.1, "s off", "", false}, {0.1, "s 1", "s 0", false}} {
		text := fmt.Sprintf("%sv 1 1 %v\n%s\nf 1 2 3\n%s\nf 3 2 4\n", triangleOBJ, c.height, c.first, c.second)
		if mesh := loadText(t, "a.obj", text).parts()[0].Mesh; (len(mesh.Normals) == 4) != c.smooth {
			t.Errorf("%+v: normals %v", c, mesh.Normals)
		}
	}
}

func TestOBJMaterials(t *testing.T) {
	dir := t.TempDir()
	writeImage(t, dir, "textures/old wood.png")
	testkit.Write(t, dir, "my lib.mtl", "newmtl red paint\nKd 1 0 0\nKs 1 1 1\nNs 0\nd 0.5\nTr 0.9\n"+
		"newmtl wood\nKd 0 0 0\nKs 0.5\nNs 20\nmap_Kd -s 2 3 -clamp on C:\\art\\Old Wood.png\n")
	const face = "f 1/1 2/1 3/1\n"
	result := mustLoad(t, testkit.Write(t, dir, "a.obj", "mtllib my lib.mtl\nvt 1 1\n"+triangleOBJ+face+"usemtl red paint\n"+face+"usemtl wood\n"+face))
	parts := result.parts()
	if len(parts) != 3 || parts[0].Material != nil || len(result.Warnings) > 0 || len(result.Files) != 3 {
		t.Fatalf("parts %v of %+v", parts, result)
	}
	if red := parts[1].Material; red.Diffuse != scene.RGB(1, 0, 0) || red.Specular != scene.Gray(0) || red.Opacity != 0.5 {
		t.Errorf("red paint is %+v", red)
	}
	wood := parts[2].Material
	if wood.Diffuse != scene.Gray(1) || wood.Specular != scene.Gray(0.5) || wood.Textures[0].WrapU != scene.WrapClamp || *wood.Textures[0].Scale != [2]float64{2, 3} || parts[2].Mesh.UVs[0] != (vmath.Vec2{1, 1}) {
		t.Errorf("wood is %+v with %v", wood, parts[2].Mesh.UVs)
	}
}

func TestOBJVertexColors(t *testing.T) {
	for _, color := range []string{"1 0.2 0", "255 51 0"} {
		got := loadText(t, "a.obj", "v 0 0 0 "+color+"\nv 1 1 1\n").parts()[0].Mesh
		if got.Primitive != scene.Points || !slices.Equal(got.Colors, [][4]uint8{{255, 51, 0, 255}, {255, 255, 255, 255}}) {
			t.Errorf("%s: %+v", color, got)
		}
	}
}

const squarePLY = "ply\nformat ascii 1.0\ncomment TextureFile skin.png\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n" +
	"element face 1\nproperty list uchar int vertex_indices\nproperty list uchar float texcoord\n" +
	"element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n4 0 1 2 3 8 0 0 1 0 1 1 0 1\n1 3\n"

func TestPLYTextureAndEdges(t *testing.T) {
	dir := t.TempDir()
	writeImage(t, dir, "skin.png")
	result := mustLoad(t, testkit.Write(t, dir, "a.ply", squarePLY))
	surface := result.parts()[0]
	if result.counts() != [3]int{2, 1, 0} || len(surface.Material.Textures) != 1 {
		t.Fatalf("%v primitives in %+v", result.counts(), surface.Material)
	}
	for i, p := range surface.Mesh.Positions {
		if surface.Mesh.UVs[i] != (vmath.Vec2{p[0], p[1]}) {
			t.Errorf("%v at %v", surface.Mesh.UVs[i], p)
		}
	}
}

func TestPLYRecordsOfVaryingSize(t *testing.T) {
	const pairs = 30_000
	order := binary.BigEndian
	quad, triangle := pack(order, []uint16{4, 0, 1, 2, 3}, []uint8{9, 8, 7}), pack(order, []uint16{3, 0, 1, 2}, []uint8{9, 8, 7})
	for _, pair := range []string{quad + triangle, triangle + quad} {
		result := loadText(t, "a.ply", "ply\nformat binary_big_endian 1.0\nelement extra 2\nproperty list uchar double things\n"+
			"element vertex 4\nproperty short x\nproperty short y\nproperty short z\nelement face "+fmt.Sprint(2*pairs)+
			"\nproperty list ushort uint16 vertex_index\nproperty uchar red\nproperty uchar green\nproperty uchar blue\nend_header\n"+
			pack(order, []uint8{0, 1}, 1.0, []int16{-1, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0})+strings.Repeat(pair, pairs))
		mesh := result.parts()[0].Mesh
		if mesh.Count() != 3*pairs || mesh.Bounds().Min[0] != -1 || mesh.Colors[0] != [4]uint8{9, 8, 7, 255} {
			t.Errorf("%d triangles in %v, coloured %v", mesh.Count(), mesh.Bounds(), mesh.Colors[0])
		}
	}
}

func TestPLYStripsWindOneWay(t *testing.T) {
	mesh := loadText(t, "a.ply", "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"+
		"element tristrips 1\nproperty list int int vertex_indices\nend_header\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n5 0 1 2 3 -1\n").parts()[0].Mesh
	if !slices.Equal(mesh.Normals, slices.Repeat([]vmath.Vec3{{0, 0, 1}}, 4)) {
		t.Errorf("normals %v", mesh.Normals)
	}
}
