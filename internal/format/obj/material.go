package obj

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// material is what an MTL file states, from which dress derives what is drawn.
type material struct {
	scene.Material
	hasAmbient, hasDiffuse, hasDissolve bool
	illumination                        int
	filter                              scene.Color
	maps                                [scene.RoleGlossiness + 1]*textureMap

	plain, textured *scene.Material
}

func newMaterial(name string) *material {
	m := &material{Material: *scene.NewMaterial(), illumination: 2, filter: scene.Gray(1)}
	m.Name = name
	return m
}

// dress returns the mesh in the material, which may be nil. Textures go only on a mesh that has coordinates for them.
func (m *material) dress(mesh *scene.Mesh) scene.Part {
	if m == nil {
		return scene.Part{Mesh: mesh}
	}
	if m.plain == nil {
		m.plain, m.textured = m.derive(nil), m.derive(m.textures())
	}
	if len(m.textured.Textures) == 0 || len(mesh.UVs) == 0 {
		return scene.Part{Mesh: mesh, Material: m.plain}
	}
	return scene.Part{Mesh: mesh, Material: m.textured}
}

func (m *material) derive(textures []scene.Texture) *scene.Material {
	derived := m.Material
	var black scene.Color
	if m.maps[scene.RoleColor] != nil && m.Diffuse == black {
		derived.Diffuse = scene.NewMaterial().Diffuse
	}
	derived.Textures = textures
	for _, texture := range textures {
		m.reveal(&derived, texture.Role)
	}
	if !m.hasAmbient {
		derived.Ambient = derived.Diffuse
	}
	m.addOptics(&derived)
	// An exponent below 1 spreads the highlight over everything, which no author means.
	if m.illumination < 2 || derived.Shininess < 1 {
		derived.Specular = black
	}
	return &derived
}

// reveal lets a map show where the value that it multiplies is zero or absent.
func (m *material) reveal(derived *scene.Material, role scene.Role) {
	var black scene.Color
	switch {
	case role == scene.RoleColor && (!m.hasDiffuse || m.Diffuse == black):
		derived.Diffuse = scene.Gray(1)
	case role == scene.RoleSpecular && m.Specular == black:
		derived.Specular = scene.Gray(1)
	case role == scene.RoleEmission && m.Emission == black:
		derived.Emission = scene.Gray(1)
	case role == scene.RoleOpacity && m.Opacity == 0:
		derived.Opacity = 1
	case role == scene.RoleGlossiness && m.Shininess == 0:
		derived.Shininess = 250
	case role == scene.RoleMetallic && (m.Metallic == nil || *m.Metallic == 0):
		derived.Metallic = new(1.0)
	case role == scene.RoleRoughness && (m.Roughness == nil || *m.Roughness == 0):
		derived.Roughness = new(1.0)
	}
}

// addOptics makes mirrors and glass. Exporters give these illumination models to plain materials too, so more is asked for.
func (m *material) addOptics(derived *scene.Material) {
	brightest := func(c vmath.Vec3) float32 { return max(c[0], c[1], c[2]) }
	isMatt := brightest(derived.Diffuse.RGB) > 0.2
	switch model := m.illumination; {
	case isMatt || model < 4 || model > 7:
	case model == 5 && brightest(m.Specular.RGB) > 0.5:
		derived.Reflection = m.Specular
	case model >= 6 && m.IOR > 1 && m.Opacity == 1 && brightest(m.filter.RGB) > 0.5:
		derived.Transmission = m.filter
	}
}
