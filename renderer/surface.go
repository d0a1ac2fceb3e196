//go:build cgo

package renderer

import (
	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// shade draws a run lit and textured.
func (q *queue) shade(d *device, st *stage.Stage, r run) {
	s := r.surface
	if d.dressed == s && r.sifted { // the next instance of a crowd
		q.submit(d, st, r)
		return
	}
	program := d.use(shadingVariant(d.lit, st, s))
	if program == nil {
		return
	}
	d.dressed = s
	setFinish(program, s)
	program.SetFloat("slack", r.slack)
	q.setCoverage(st, program, s)
	d.bindLayers(st, program, s)
	q.submit(d, st, r)
}

func setFinish(program *glutil.Program, s *stage.Surface) {
	emission, glow := s.Emission, vmath.Vec3{}
	if s.Glows() {
		emission, glow = glow, emission
	}
	program.SetVec3("emissionColor", emission)
	program.SetVec3("glowColor", glow)
	program.SetVec3("ambientColor", s.Ambient)
	program.SetVec3("diffuseColor", s.Diffuse)
	program.SetVec3("specularColor", s.Specular)
	program.SetFloat("shininess", s.Shininess)
	program.SetVec2("metallicRoughness", vmath.Vec2{s.Metallic, s.Roughness})
	program.SetFloat("facetSize", float32(s.Facet))
	if s.Mirrors() {
		program.SetVec3("reflectionColor", s.Reflection)
		program.SetVec3("transmissionColor", s.Transmission)
		program.SetFloat("refractiveIndex", float32(s.Material.IOR))
	}
	if glass := s.Material.Glass; glass != nil {
		program.SetVec3("glass", vmath.Vec3d{glass.KMin, glass.KMax, glass.Exponent}.F32())
	}
}

// useCover readies a program whose fragment shader needs to know only where a surface is.
func (q *queue) useCover(d *device, st *stage.Stage, s *stage.Surface, v variant) *glutil.Program {
	v.addCoverage(st, s)
	density := s.ShadowOpacity()
	if s.Coverage != stage.Opaque {
		v.addTextures(s)
	}
	if s.Coverage == stage.Blended {
		density /= s.Opacity // which the shader's alpha holds already
	}
	program := d.use(v)
	if program == nil {
		return nil
	}
	q.setCoverage(st, program, s)
	program.SetFloat("shadowDensity", density)
	if v.textures > 0 {
		d.bindLayers(st, program, s)
	}
	return program
}

// cover draws a run with such a program.
func (q *queue) cover(d *device, st *stage.Stage, r run, v variant) {
	if q.useCover(d, st, r.surface, v) != nil {
		q.submit(d, st, r)
	}
}

func (v *variant) addCoverage(st *stage.Stage, s *stage.Surface) {
	v.vertex = "surface.vert"
	v.options |= withPoints.when(s.Mesh.Primitive == scene.Points) | withTriangles.when(s.Mesh.Primitive == scene.Triangles)
	if needsRibbons(st, s) {
		v.options |= withRibbons | withStipple.when(s.Stippled())
	}
	if s.Coverage != stage.Opaque {
		v.options |= withVertexColors.when(s.Translucent) | withAlphaTest.when(s.Test != scene.Always) | withBlending.when(s.Coverage == stage.Blended)
	}
}

func (v *variant) addTextures(s *stage.Surface) {
	v.textures = len(s.Layers)
	for i := range s.Layers {
		layer := &s.Layers[i]
		v.recipes[i] = recipe{layer.Role, layer.Combine, layer.Mapping, layer.Via, tapsFor(layer)}
		if layer.Mapping > scene.MappingUV2 {
			v.options |= withGeneratedCoordinates | withNormals.when(len(s.Mesh.Normals) > 0)
		}
	}
}

func shadingVariant(lit variant, st *stage.Stage, s *stage.Surface) variant {
	v, pbr := lit, s.Shading == scene.ShadingPBR
	if s.Shading == scene.ShadingUnlit {
		v = variant{options: withUnlit | lit.options&(withClassicColor|withAnyFog|withLocalViewer|withTwoSided)}
	}
	if s.Mesh.Primitive != scene.Triangles {
		v.casters, v.layers = 0, 0
	}
	if s.Coverage == stage.Blended {
		v.options &^= withOcclusion // which was found for what lies behind
	}
	v.fragment = "surface.frag"
	v.addCoverage(st, s)
	v.addTextures(s)
	if debug := st.Settings.Debug; !st.Inspector.IsGuide(s.Material) {
		v.options |= withNormalView.when(debug == scene.DebugNormals) | withUVView.when(debug == scene.DebugUVs) | withDepthView.when(debug == scene.DebugDepth)
	}
	v.options |= withBackTint.when(st.Settings.BackTint && s.Mesh.Primitive == scene.Triangles) |
		withNormals.when(len(s.Mesh.Normals) > 0 && v.options&withRibbons == 0) |
		withVertexColors.when(len(s.Mesh.Colors) > 0) |
		withGlass.when(s.Material.Glass != nil) |
		withGouraud.when(s.Shading == scene.ShadingGouraud) |
		withFlat.when(s.Shading == scene.ShadingFlat) |
		withPBR.when(pbr) |
		withSpecularWorkflow.when(pbr && s.Material.SpecularWorkflow) |
		withPanorama.when(pbr && st.Environment.Intensity > 0) |
		withRelief.when(s.Has(scene.RoleNormal) || s.Has(scene.RoleBump)) |
		withMirrors.when(s.Mirrors()) |
		withToneMapping.when(st.ToneMaps(s.Shading))
	return v
}

func (q *queue) setCoverage(st *stage.Stage, program *glutil.Program, s *stage.Surface) {
	program.SetMat4("projection", q.projection)
	program.SetFloat("opacity", s.Opacity)
	program.SetVec4("alphaTest", vmath.Vec4{float32(s.Test & scene.Less), float32(s.Test & scene.Equal), float32(s.Test & scene.Greater), s.Cutoff})
	if s.Mesh.Primitive != scene.Triangles {
		setStroke(st, program, s)
	}
}
