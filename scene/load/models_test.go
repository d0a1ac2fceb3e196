package load

import (
	"io/fs"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestEveryPublicModelLoads(t *testing.T) {
	// These counts are those of the Open Asset Import Library, or counted in the file.
	triangles := map[string]int{
		"WusonOBJ.obj": 3732, "Wuson.ply": 3732, "Wuson.stl": 3732, "3DSMaxExport.STL": 2000, "sphereWithHole.stl": 285,
		"concave_polygon.obj": 64, "regr01.obj": 2710, "cube_binary.ply": 12, "fandisk.obj": 12946, "suzanne.obj": 968,
		"stanford-bunny.obj": 69451, "triangle_with_two_solids.stl": 2,
		"Wuson.off": 3732, "box.3mf": 12, "production_components.3mf": 8, "Duck.glb": 4212, "BoxInterleaved.glb": 12,
	}
	err := filepath.WalkDir(testkit.Model(t, ""), func(path string, _ fs.DirEntry, err error) error {
		name := filepath.Base(path)
		if err != nil || !slices.Contains(Extensions(), strings.ToLower(filepath.Ext(name))) || name == "issue-356-leading-spaces-newmtl.obj" {
			return err
		}
		if filepath.Base(filepath.Dir(path)) == "draco" {
			if _, err := File(path, Options{}); err == nil || !strings.Contains(err.Error(), "KHR_draco_mesh_compression") {
				t.Errorf("%s: Draco is not refused by name: %v", name, err)
			}
			return nil
		}
		result := mustLoad(t, path)
		for _, part := range result.parts() {
			checkMesh(t, part.Mesh)
		}
		if want, known := triangles[name]; known && result.counts()[scene.Triangles] != want {
			t.Errorf("%s: %v primitives, want %d triangles", name, result.counts(), want)
		}
		delete(triangles, name)
		return nil
	})
	if err != nil || len(triangles) > 0 {
		t.Errorf("error %v; not seen: %v", err, triangles)
	}
}

func TestFandiskKeepsItsEdges(t *testing.T) {
	mesh := mustLoad(t, testkit.Model(t, "classic/fandisk.obj")).parts()[0].Mesh
	for i := range mesh.Count() {
		a, b, c := mesh.Triangle(i)
		face := b.Sub(a).Cross(c.Sub(a)).Unit()
		for _, index := range mesh.Indices[3*i : 3*i+3] {
			if angle := vmath.Degrees(math.Acos(float64(face.Dot(mesh.Normals[index])))); angle > 25 {
				t.Fatalf("a normal of triangle %d leans %.0f° over an edge", i, angle)
			}
		}
	}
}

func TestBunnyIsSmooth(t *testing.T) {
	const connectedVertices = 34834
	if extra := len(mustLoad(t, testkit.Model(t, "classic/stanford-bunny.obj")).parts()[0].Mesh.Positions) - connectedVertices; extra > 30 {
		t.Errorf("creases split %d vertices", extra)
	}
}
