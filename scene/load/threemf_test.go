package load

import (
	"archive/zip"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// zipModel packs a model part, and the other parts that follow it as names and contents.
func zipModel(model string, others ...string) string {
	var data strings.Builder
	archive := zip.NewWriter(&data)
	for part := range slices.Chunk(append(others, "3D/3dmodel.model", model), 2) {
		entry, _ := archive.Create(part[0]) // Writing to memory cannot fail.
		_, _ = entry.Write([]byte(part[1]))
	}
	_ = archive.Close()
	return data.String()
}

const assembly3MF = `<?xml version="1.0"?><!-- <model unit="none"> -->
<model unit='centimeter'><resources>
<basematerials id="1"><base name="R &amp; D >" displaycolor="#FF000033"/></basematerials>
<m:colorgroup id="2"><m:color color="#00FF00"/><m:color color="#0000ff"/></m:colorgroup>
<m:texture2d id="5" path="/3D/a%20b.tga" tilestyleu="mirror"/><m:texture2dgroup id="6" texid="5"><m:tex2coord u="0.5" v="1"/></m:texture2dgroup>
<object id="3" pid="1" pindex="0"><mesh><vertices><vertex x="0" y="0" z="0"/><vertex x = "1" y="0" z="0"/><vertex z="0" y="1" x="0"/></vertices>
<triangles><triangle v1="0" v2="1" v3="2"/><triangle v1="0" v2="1" v3="2" pid="2" p1="0" p2="1"/><triangle v1="0" v2="1" v3="2" pid="6" p1="0"/></triangles></mesh></object>
<object id="4"><components><component objectid="3" transform="0 1 0 -1 0 0 0 0 1 0 0 2"/></components></object>
</resources><build><item objectid="4"/></build></model>`

func Test3MFComponentsUnitsAndProperties(t *testing.T) {
	const pixel = "\x00\x00\x03\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x01\x00\x08\x00\xff"
	result := loadText(t, "a.3mf", zipModel(assembly3MF, "3D/A B.tga", pixel))
	node := result.Scene.Nodes[0].Children[0].Children[0]
	if len(node.Parts) != 3 || len(result.Warnings) > 0 {
		t.Fatalf("parts %v, warnings %q", node.Parts, result.Warnings)
	}
	base, colored, textured := node.Parts[0], node.Parts[1], node.Parts[2]
	if got := node.Local().Point(base.Mesh.Positions[1].F64()); got != (vmath.Vec3d{0, 10, 20}) {
		t.Errorf("the second vertex is at %v", got)
	}
	if m := base.Material; m.Name != "R & D >" || m.Diffuse != scene.Hex(0xff0000) || m.Opacity != 0.2 || base.Mesh.Colors != nil {
		t.Errorf("base material %+v", m)
	}
	if want := [][4]uint8{{0, 255, 0, 255}, {0, 0, 255, 255}, {0, 255, 0, 255}}; !slices.Equal(colored.Mesh.Colors, want) {
		t.Errorf("colours %v", colored.Mesh.Colors)
	}
	if textured.Material.Textures[0].WrapU != scene.WrapMirror || textured.Mesh.UVs[0] != (vmath.Vec2{0.5, 1}) {
		t.Errorf("texture %+v at %v", textured.Material.Textures, textured.Mesh.UVs)
	}
}
