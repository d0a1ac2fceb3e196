package load

import (
	"bytes"
	"compress/gzip"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene/vmath"
)

const triangleOBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\n"

func TestEveryFormatGivesTheSameMeshWithFewAllocations(t *testing.T) {
	model := newTerrain(160, vmath.Vec3d{})
	for name, content := range model.files() {
		path := testkit.Write(t, t.TempDir(), name, content)
		result := mustLoad(t, path)
		mesh := result.parts()[0].Mesh
		checkMesh(t, mesh)
		if !slices.Equal(result.corners(), model.corners()) || len(mesh.Positions) != len(model.positions) || len(result.Warnings) > 0 {
			t.Errorf("%s: %v primitives, %d vertices, warnings %q", name, result.counts(), len(mesh.Positions), result.Warnings)
		}
		if allocations := testing.AllocsPerRun(1, func() { mustLoad(t, path) }); allocations > 500 {
			t.Errorf("%s: %v allocations for %d triangles", name, allocations, len(model.triangles))
		}
	}
}

func TestSurveyCoordinatesKeepTheirDetail(t *testing.T) {
	model := newTerrain(20, vmath.Vec3d{500_000.125, 5_000_000.0625, 300})
	files := model.files()
	files["stray.obj"] = files["text.obj"] + "v 0 0 0\n"
	for name, content := range files {
		if !strings.HasPrefix(name, "float") && !slices.Equal(loadText(t, name, content).corners(), model.corners()) {
			t.Errorf("%s lost detail", name)
		}
	}
}

func TestFilesAsTheyCome(t *testing.T) {
	model := newTerrain(4, vmath.Vec3d{})
	for name, clean := range model.files() {
		var zipped bytes.Buffer
		writer := gzip.NewWriter(&zipped)
		if _, err := writer.Write([]byte(clean)); err != nil || writer.Close() != nil {
			t.Fatal(err)
		}
		variants := map[string]string{strings.ToUpper(name): clean, "bare": clean, name + ".gz": zipped.String()}
		if strings.HasPrefix(name, "text") {
			variants["wide-"+name], _ = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
			if name == "text.ply" {
				header, body, _ := strings.Cut(clean, "end_header\n")
				variants["one-line.ply"] = header + "end_header\n" + strings.ReplaceAll(body, "\n", " ")
				variants["one-column.ply"] = header + "end_header\n" + strings.ReplaceAll(body, " ", "\n")
			}
			variants["long-"+name] = strings.Replace(clean, " 0 0\n", strings.Repeat(" ", 1<<20)+"0 0\n", 1)
			variants["marked"] = "\ufeff" + clean
			variants["unended-"+name] = strings.TrimSpace(clean)
			for kind, edit := range map[string][2]string{
				"crlf": {"\n", "\r\n"}, "cr": {"\n", "\r"}, "tabs": {" ", "\t "}, "commas": {".", ","}, "gaps": {"\n", " \n\n "},
			} {
				variants[kind+name] = strings.ReplaceAll(clean, edit[0], edit[1])
			}
		}
		for variant, content := range variants {
			if result := loadText(t, variant, content); !slices.Equal(result.corners(), model.corners()) || len(result.Warnings) > 0 {
				t.Errorf("%s as %s differs; warnings %q", name, variant, result.Warnings)
			}
		}
	}
}

func TestBadFilesAreExplained(t *testing.T) {
	files := newTerrain(2, vmath.Vec3d{}).files()
	cut := func(name string, bytes int) string { return files[name][:len(files[name])-bytes] }
	for _, c := range [][3]string{
		{"a.obj", "", "a.obj: is empty"},
		{"a.obj", "# nothing\n", "a.obj: holds no geometry"},
		{"a.txt", "words", "a.txt: is not in a known format"},
		{"a.obj", triangleOBJ + "f 1 2 4\n", "a.obj:4: vertex index 4 is out of range"},
		{"a.obj", triangleOBJ + "f 0 1 2\n" + triangleOBJ, "a.obj:4: vertex index 0 is out of range"},
		{"a.obj", triangleOBJ + "f -1 -2 -4\n", "a.obj:4: vertex index -4 is out of range"},
		{"a.obj", triangleOBJ + "vt 0 0\nf 1/1 2/2 3/1\n", "a.obj:5: texture coordinate index 2"},
		{"a.obj", triangleOBJ + "f 1 2 3x\n", `a.obj:4: "3x" is not a corner`},
		{"a.obj", triangleOBJ + "v 1 one 1\nf 1 2 4\n", `a.obj:4: "one" is not a number`},
		{"a.obj", triangleOBJ + "f 1 2", "a.obj:4: the file ends in the middle"},
		{"a.stl", cut("float.stl", 10), "states 2 triangles but the file holds only 1"},
		{"a.stl", cut("text.stl", 20), "a.stl:13: the file ends in the middle"},
		{"a.stl", strings.Replace(files["text.stl"], "vertex 0 0 0\n", "", 1), "a.stl:6: a facet does not have three"},
		{"a.stl", cut("text.stl", 9), "a.stl:15: the file ends without endsolid"},
		{"a.off", cut("text.off", 8), "the file ends after 5 of its 6"},
		{"a.off", cut("text.off", 2) + "4\n", "a.off:8: vertex index 4 is out of range"},
		{"a.off", "OFF\n99999999 1 0\n", "a.off:2: the header states 99999999 vertices"},
		{"a.3mf", cut("zipped.3mf", 30), "is not a whole ZIP archive"},
		{"a.3mf", zipModel(assembly3MF[:len(assembly3MF)-8]), "the model does not end"},
		{"a.3mf", zipModel(strings.Replace(assembly3MF, `v3="2"`, `v3="3"`, 1)), `3dmodel.model:7: vertex index "3" is out of range`},
		{"a.3mf", zipModel(strings.Replace(assembly3MF, `objectid="3"`, `objectid="4"`, 1)), "object 4 contains itself"},
		{"a.3mf", zipModel(`<model xmlns:b="beams" requiredextensions="b"></model>`), `requires the extension "b" ("beams")`},
		{"a.3mf", zipModel(strings.Repeat(" ", 100<<20)), "expands to more than"},
		{"a.ply", cut("float.ply", 3), `"face" 1: the data ends too soon`},
		{"a.ply", cut("float.ply", 4) + "\x09\x00\x00\x00", "vertex index 9 is out of range"},
		{"a.ply", cut("text.ply", 2) + "4\n", "a.ply:15: face 1: vertex index 4 is out of range"},
		{"a.ply", strings.Replace(files["float.ply"], "vertex 4", "vertex 999999999", 1), "a.ply:3: the header states 999999999"},
		{"a.ply", strings.Replace(files["text.ply"], "face 2", "face 999999999", 1), "a.ply:7: the header states 999999999"},
		{"a.ply", strings.Replace(files["text.ply"], "float y", "real y", 1), `a.ply:5: the type "real" is unknown`},
	} {
		if _, err := File(testkit.Write(t, t.TempDir(), c[0], c[1]), Options{}); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("got %v, want %q", err, c[2])
		}
	}
}

func TestFilesMakeOneScene(t *testing.T) {
	dir, files := t.TempDir(), newTerrain(3, vmath.Vec3d{}).files()
	paths := []string{testkit.Write(t, dir, "a.stl", files["text.stl"]), testkit.Write(t, dir, "b.obj", "mtllib gone.mtl\n"+files["text.obj"])}
	var fractions []float64
	result, err := Files(paths, Options{Progress: func(fraction float64) { fractions = append(fractions, fraction) }})
	if err != nil {
		t.Fatal(err)
	}
	a, b := result.Scene.Nodes[0], result.Scene.Nodes[1]
	if a.Name != "a.stl" || a.Local().Direction(vmath.Vec3d{0, 0, 1}) != (vmath.Vec3d{0, 1, 0}) || a.Local().Mirrors() || b.Transform != (vmath.Mat4d{}) {
		t.Errorf("roots %+v and %+v", a, b)
	}
	if !slices.Contains(result.Files, filepath.Join(dir, "gone.mtl")) || len(result.Warnings) != 1 || !result.Scene.Render.Ground {
		t.Errorf("result %+v", result)
	}
	if len(fractions) < 2 || !slices.IsSorted(fractions) || fractions[len(fractions)-1] != 1 {
		t.Errorf("progress %v", fractions)
	}
}

func BenchmarkFile(b *testing.B) {
	for name, content := range newTerrain(500, vmath.Vec3d{}).files() {
		path := testkit.Write(b, b.TempDir(), name, content)
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(content)))
			b.ReportAllocs()
			for b.Loop() {
				mustLoad(b, path)
			}
		})
	}
}
