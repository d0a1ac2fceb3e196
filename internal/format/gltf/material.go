package gltf

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// materialFor returns a primitive's material, or the specification's default. That is white, in which
// lines and points would vanish, so they get none and are drawn as any bare model's are.
func (r *reader) materialFor(from place, p *primitive) *scene.Material {
	if p.Material == nil && or(p.Mode, modeTriangles) < modeTriangles {
		return nil
	}
	index, source := or(p.Material, -1), new(material)
	if p.Material != nil {
		source = lookUp(r, from, "materials", r.Materials, index)
	}
	if source != nil && r.materials[index] == nil {
		r.materials[index] = r.material(place{list: "materials", index: index}, source)
	}
	return r.materials[index]
}

func (r *reader) material(at place, source *material) *scene.Material {
	m := scene.NewMaterial()
	m.Name, m.Shading = source.Name, scene.ShadingPBR
	if !source.DoubleSided {
		m.Cull = scene.CullBack
	}
	switch source.AlphaMode {
	case "", "OPAQUE":
		m.AlphaMode = scene.AlphaOpaque
	case "MASK":
		m.AlphaMode, m.AlphaTest = scene.AlphaMask, new(or(source.AlphaCutoff, 0.5))
	case "BLEND":
		m.AlphaMode = scene.AlphaBlend
	default:
		r.fail(at, "alphaMode is %q, not OPAQUE, MASK or BLEND", source.AlphaMode)
	}
	pbr, extensions := &source.PBRMetallicRoughness, &source.Extensions
	switch {
	case extensions.Unlit != nil:
		m.Shading = scene.ShadingUnlit
		r.setBaseColor(at, m, pbr.BaseColorFactor, pbr.BaseColorTexture)
		return m
	case extensions.SpecularGlossiness != nil:
		r.setSpecularGlossiness(at, m, extensions.SpecularGlossiness)
	default:
		r.setBaseColor(at, m, pbr.BaseColorFactor, pbr.BaseColorTexture)
		m.Metallic, m.Roughness = new(saturate(or(pbr.MetallicFactor, 1))), new(saturate(or(pbr.RoughnessFactor, 1)))
		r.addTexture(at, m, pbr.MetallicRoughnessTexture, scene.Texture{Role: scene.RoleMetallicRoughness})
	}
	m.Emission.RGB = vmath.Vec3(source.EmissiveFactor).Scale(or(extensions.Emission.EmissiveStrength, 1))
	r.addTexture(at, m, source.EmissiveTexture, scene.Texture{Role: scene.RoleEmission})
	r.addTexture(at, m, source.NormalTexture, scene.Texture{Role: scene.RoleNormal})
	r.addTexture(at, m, source.OcclusionTexture, scene.Texture{Role: scene.RoleOcclusion})
	return m
}

func (r *reader) setBaseColor(at place, m *scene.Material, factor *[4]float32, info *textureInfo) {
	color := vmath.Vec4(or(factor, [4]float32{1, 1, 1, 1}))
	m.Diffuse.RGB, m.Ambient.RGB, m.Opacity = color.XYZ(), color.XYZ(), saturate(float64(color[3]))
	r.addTexture(at, m, info, scene.Texture{Role: scene.RoleColor})
}

func (r *reader) setSpecularGlossiness(at place, m *scene.Material, source *specularGlossiness) {
	r.setBaseColor(at, m, source.DiffuseFactor, source.DiffuseTexture)
	m.SpecularWorkflow, m.Specular.RGB = true, or(source.SpecularFactor, [3]float32{1, 1, 1})
	m.Roughness = new(1 - saturate(or(source.GlossinessFactor, 1)))
	r.addTexture(at, m, source.SpecularGlossinessTexture, scene.Texture{Role: scene.RoleSpecular})
	r.addTexture(at, m, source.SpecularGlossinessTexture, scene.Texture{Role: scene.RoleGlossiness, Channel: scene.Alpha})
}

func saturate(v float64) float64 { return min(max(v, 0), 1) }
