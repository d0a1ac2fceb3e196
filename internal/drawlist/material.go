package drawlist

import "github.com/gnomon/gnomon/scene"

// defaultMaterials dress the parts that come without a material.
type defaultMaterials struct{ clay, ink, vertexColors, classic scene.Material }

func newDefaultMaterials() *defaultMaterials {
	plain := func(name string, color scene.Color, specular float32) scene.Material {
		material := *scene.NewMaterial()
		material.Name, material.Ambient, material.Diffuse = name, color, color
		material.Specular, material.Shininess = scene.Gray(specular), 48
		return material
	}
	return &defaultMaterials{
		clay:         plain("clay", scene.Hex(0xa3b4c9), 0.3),
		ink:          plain("ink", scene.Hex(0x47638a), 0),
		vertexColors: plain("vertex colours", scene.Gray(1), 0.04),
		classic:      *scene.NewMaterial(),
	}
}

func (d *defaultMaterials) suiting(mesh *scene.Mesh, classic bool) *scene.Material {
	switch {
	case len(mesh.Colors) > 0:
		return &d.vertexColors
	case classic:
		return &d.classic
	case mesh.Primitive != scene.Triangles:
		return &d.ink
	}
	return &d.clay
}

// Supplied reports whether the list, not the scene, provided the material.
func (l *List) Supplied(m *scene.Material) bool {
	return m == &l.defaults.clay || m == &l.defaults.ink || m == &l.defaults.vertexColors || m == &l.defaults.classic
}

// StudioMaterial returns a copy of the material that a part with none has under the studio rig.
func StudioMaterial(mesh *scene.Mesh) *scene.Material {
	return new(*newDefaultMaterials().suiting(mesh, false))
}
