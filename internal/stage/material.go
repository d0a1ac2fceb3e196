package stage

import (
	"cmp"
	"math"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Finish is a material's numbers, converted if need be to the shading that will use them.
type Finish struct {
	Ambient, Diffuse, Specular, Emission vmath.Vec3
	Reflection, Transmission             vmath.Vec3
	Shininess, Metallic, Roughness       float32
}

func physicallyBased(m *scene.Material) bool {
	return m.Shading == scene.ShadingPBR || m.Shading == scene.ShadingAuto && (m.Metallic != nil || m.Roughness != nil)
}

func (st *Stage) finishOf(m *scene.Material, shading scene.Shading) Finish {
	f := Finish{
		Ambient: st.Color(m.Ambient), Diffuse: st.Color(m.Diffuse), Specular: st.Color(m.Specular), Emission: st.Color(m.Emission),
		Reflection: st.Color(m.Reflection), Transmission: st.Color(m.Transmission), Shininess: float32(m.Shininess),
	}
	// Blinn's exponent n matches a microfacet width α where n = 2/α² − 2 (Walter et al. 2007), and α is roughness squared.
	roughness := math.Pow(2/(m.Shininess+2), 0.25)
	f.Metallic, f.Roughness = float32(*cmp.Or(m.Metallic, new(0.0))), float32(*cmp.Or(m.Roughness, &roughness))
	if physicallyBased(m) && shading != scene.ShadingPBR {
		f.Shininess = min(max(2/max(f.Roughness*f.Roughness*f.Roughness*f.Roughness, 1e-4)-2, 2), 256)
		if !m.SpecularWorkflow {
			f.Specular = vmath.Vec3{0.4, 0.4, 0.4}.Lerp(f.Diffuse, f.Metallic).Scale(1 - f.Roughness)
		}
	}
	return f
}

func (st *Stage) shadingOf(batch *drawlist.Batch) scene.Shading {
	shading, mesh := cmp.Or(st.Settings.Shading, batch.Material.Shading), batch.Mesh
	if st.Inspector.IsGuide(batch.Material) {
		return scene.ShadingUnlit
	}
	if shading == scene.ShadingAuto {
		if shading = scene.ShadingPhong; physicallyBased(batch.Material) {
			shading = scene.ShadingPBR
		}
	}
	switch faceless, hasNormals := mesh.Primitive != scene.Triangles, len(mesh.Normals) > 0; {
	case faceless && !hasNormals, mesh.Primitive == scene.Lines:
		return scene.ShadingUnlit
	case faceless && (shading == scene.ShadingGouraud || shading == scene.ShadingFlat):
		return scene.ShadingPhong
	case shading == scene.ShadingGouraud && !hasNormals:
		return scene.ShadingFlat
	}
	return shading
}

// ToneMaps reports whether light shaded in this way goes through Khronos PBR Neutral.
func (st *Stage) ToneMaps(shading scene.Shading) bool {
	if st.Settings.ToneMapping != scene.ToneAuto || shading == scene.ShadingUnlit {
		return st.Settings.ToneMapping == scene.ToneNeutral && shading != scene.ShadingUnlit
	}
	return st.Linear() && (shading == scene.ShadingPBR || st.Environment.Custom)
}
