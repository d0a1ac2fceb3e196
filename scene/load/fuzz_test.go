package load

import (
	"path/filepath"
	"testing"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/format/obj"
	"github.com/gnomon/gnomon/internal/format/off"
	"github.com/gnomon/gnomon/internal/format/ply"
	"github.com/gnomon/gnomon/internal/format/stl"
	"github.com/gnomon/gnomon/internal/format/threemf"
	"github.com/gnomon/gnomon/internal/imagefile"
	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// fuzzReader checks that a reader either fails or gives sound meshes.
func fuzzReader(f *testing.F, extension string, read format.Reader, seeds ...string) {
	for name, content := range newTerrain(3, vmath.Vec3d{}).files() {
		if filepath.Ext(name) == extension {
			seeds = append(seeds, content)
		}
	}
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	path := filepath.Join(f.TempDir(), "model"+extension)
	f.Fuzz(func(t *testing.T, data []byte) {
		if node, err := read(&format.Context{Images: new(imagefile.Cache)}, input.FromBytes(path, data)); err == nil {
			for _, part := range partsBelow([]*scene.Node{node}, vmath.Vec3d{}) {
				checkMesh(t, part.Mesh)
			}
		}
	})
}

func FuzzOBJ(f *testing.F) {
	fuzzReader(f, ".obj", obj.Read, triangleOBJ+"v 1 1 1 0 1 0\nvt 0 1\nvn 0 0 1\no a\ng b\ns 1\nusemtl c\nf 1/1/1 2//1 -1/1 3\ns off\nf 1 2 3\nl 1 2\np 3\n")
}

func FuzzSTL(f *testing.F) { fuzzReader(f, ".stl", stl.Read) }

func FuzzPLY(f *testing.F) { fuzzReader(f, ".ply", ply.Read, squarePLY) }

func FuzzOFF(f *testing.F) { fuzzReader(f, ".off", off.Read, coloredOFF) }

func Fuzz3MF(f *testing.F) { fuzzReader(f, ".3mf", threemf.Read) }

// Fuzz3MFModel reaches the XML, which the archive's checksums shield from Fuzz3MF.
func Fuzz3MFModel(f *testing.F) {
	fuzzReader(f, ".model", func(c *format.Context, file *input.File) (*scene.Node, error) {
		return threemf.Read(c, input.FromBytes(file.Path, []byte(zipModel(string(file.Head)))))
	}, assembly3MF)
}

func FuzzMTL(f *testing.F) {
	f.Add("newmtl a\nKd 1 0 0\nNs 10\nd -halo 0.5\nTr 0.1\nillum 2\nmap_Kd -o 1 2 -clamp on b.png\n")
	f.Fuzz(func(t *testing.T, library string) {
		dir := t.TempDir()
		testkit.Write(t, dir, "a.mtl", library)
		m := mustLoad(t, testkit.Write(t, dir, "a.obj", "mtllib a.mtl\nusemtl a\n"+triangleOBJ+"f 1 2 3\n")).parts()[0].Material
		if m != nil && (m.Opacity < 0 || m.Opacity > 1 || !m.Diffuse.RGB.Finite()) {
			t.Errorf("material %+v", m)
		}
	})
}
