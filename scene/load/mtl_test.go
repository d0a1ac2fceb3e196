package load

import (
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene"
)

// loadMaterial loads a triangle in the material that the statements describe, beside three images.
func loadMaterial(t *testing.T, statements string) (*scene.Material, []string) {
	t.Helper()
	dir := t.TempDir()
	for name, bgra := range map[string]string{"grey é.tga": "\xc9\xc9\xc9\xff", "normal.tga": "\xff\x80\x80\xff", "Textures/leaf.tga": "\x00\xff\x00\x80"} {
		testkit.Write(t, dir, name, "\x00\x00\x02\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x01\x00\x20\x08"+bgra)
	}
	testkit.Write(t, dir, "first.mtl", "newmtl other\n")
	testkit.Write(t, dir, "second.mtl", "newmtl a\n"+statements)
	result := mustLoad(t, testkit.Write(t, dir, "a.obj", "mtllib first.mtl SECOND.mtl\nusemtl a\nvt 0 0\n"+triangleOBJ+"f 1/1 2/1 3/1\n"))
	return result.parts()[0].Material, result.Warnings
}

func TestMTLMaps(t *testing.T) {
	for statements, want := range map[string][]scene.Role{
		"map_Bump -bm 0.5 normal.tga":                     {scene.RoleNormal},
		"bump grey \xe9.tga":                              {scene.RoleBump},
		`map_Kd "..\art\Grey é.TGA"`:                      {scene.RoleColor},
		"map_Kd leaf.tga\nmap_d /home/else/leaf.tga":      {scene.RoleColor},
		"map_Ks leaf.tga\nmap_Ns leaf.tga\nnorm leaf.tga": {scene.RoleSpecular, scene.RoleNormal, scene.RoleGlossiness},
	} {
		m, warnings := loadMaterial(t, statements)
		if !slices.EqualFunc(m.Textures, want, func(got scene.Texture, role scene.Role) bool { return got.Role == role }) || len(warnings) > 0 {
			t.Errorf("%q: %+v, warnings %q", statements, m.Textures, warnings)
		}
	}
	m, _ := loadMaterial(t, "Pr 0.25\nmap_d -o 0.5 leaf.tga\nmap_Pm -imfchan b normal.tga")
	if d, pm := m.Textures[0], m.Textures[1]; d.Channel != scene.Alpha || d.Offset != [2]float64{0.5, 0} || pm.Channel != scene.Blue || *m.Metallic != 1 || *m.Roughness != 0.25 {
		t.Errorf("material %+v", m)
	}
}

func TestMTLMirrorsAndGlass(t *testing.T) {
	var black scene.Color
	for statements, want := range map[string][2]scene.Color{
		"illum 5\nKd 0.01\nKs 0.95":                {scene.Gray(0.95), black},
		"illum 7\nKd 0.01\nNi 1.5\nTf 0.9":         {black, scene.Gray(0.9)},
		"illum 3\nKd 0.01\nKs 1":                   {},
		"illum 6\nKd 0.8\nKs 1\nNi 1.45\nTf 1 1 1": {},
	} {
		if m, _ := loadMaterial(t, statements); [2]scene.Color{m.Reflection, m.Transmission} != want {
			t.Errorf("%q: %+v", statements, m)
		}
	}
}

func TestMissingTexturesShareOneWarning(t *testing.T) {
	m, warnings := loadMaterial(t, "map_Kd gone.png\nmap_Ks lost.png\nnorm normal.tga")
	if len(m.Textures) != 1 || len(warnings) != 1 || !strings.Contains(warnings[0], `second.mtl:2: texture not found: "gone.png", "lost.png"`) {
		t.Errorf("textures %v, warnings %q", m.Textures, warnings)
	}
}
