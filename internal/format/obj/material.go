package obj

import (
	"image"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// material is what an MTL file states, from which dress derives what is drawn.
type material struct {
	scene.Material
	hasAmbient, hasDiffuse, hasDissolve bool
	illumination                        int
	diffuseMap                          textureMap
	image                               *image.NRGBA

	plain, textured *scene.Material
}

func newMaterial(name string) *material {
	m := &material{Material: *scene.NewMaterial(), illumination: 2}
	m.Name = name
	return m
}

// dress returns the mesh in the material, which may be nil. The texture goes only on a mesh that has coordinates for it.
func (m *material) dress(mesh *scene.Mesh) scene.Part {
	if m == nil {
		return scene.Part{Mesh: mesh}
	}
	if m.plain == nil {
		m.plain, m.textured = m.derive(nil), m.derive(m.image)
	}
	if m.image == nil || len(mesh.UVs) == 0 {
		return scene.Part{Mesh: mesh, Material: m.plain}
	}
	if offset, scale := m.diffuseMap.offset, m.diffuseMap.scale; offset != (vmath.Vec3d{}) || scale != (vmath.Vec3d{1, 1, 1}) {
		for i, uv := range mesh.UVs {
			mesh.UVs[i] = format.UV(offset[0]+scale[0]*float64(uv[0]), offset[1]+scale[1]*float64(uv[1]))
		}
	}
	return scene.Part{Mesh: mesh, Material: m.textured}
}

func (m *material) derive(picture *image.NRGBA) *scene.Material {
	derived := m.Material
	var black scene.Color
	if m.diffuseMap.image.Name != "" && (!m.hasDiffuse || m.Diffuse == black) {
		derived.Diffuse = scene.NewMaterial().Diffuse
		if picture != nil {
			derived.Diffuse = scene.Gray(1)
		}
	}
	if !m.hasAmbient {
		derived.Ambient = derived.Diffuse
	}
	// An exponent below 1 spreads the highlight over everything, which no author means.
	if m.illumination < 2 || m.Shininess < 1 {
		derived.Specular = black
	}
	if picture != nil {
		texture := scene.Texture{Image: picture}
		if m.diffuseMap.clamp {
			texture.WrapU, texture.WrapV = scene.WrapClamp, scene.WrapClamp
		}
		derived.Textures = []scene.Texture{texture}
	}
	return &derived
}
