//go:build cgo

package renderer

import (
	"math"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// shade draws a run lit and textured.
func (q *queue) shade(d *device, st *stage.Stage, r run) {
	s := r.surface
	program := d.use(shadingVariant(d.lit, s))
	if program == nil {
		return
	}
	program.SetVec3("ambientColor", s.Ambient)
	program.SetVec3("diffuseColor", s.Diffuse)
	program.SetVec3("specularColor", s.Specular)
	program.SetVec3("emissionColor", s.Emission)
	program.SetFloat("shininess", float32(s.Material.Shininess))
	program.SetFloat("facetSize", float32(s.Facet))
	if glass := s.Material.Glass; glass != nil {
		program.SetVec3("glass", vmath.Vec3d{glass.KMin, glass.KMax, glass.Exponent}.F32())
	}
	q.setCoverage(d, st, program, s)
	q.submit(d, r)
}

// useCover readies a program whose fragment shader needs to know only where a surface is.
func (q *queue) useCover(d *device, st *stage.Stage, s *stage.Surface, v variant) *glutil.Program {
	v.vertex, v.options = "surface.vert", v.options|coverageOptions(s)
	program := d.use(v)
	if program != nil {
		q.setCoverage(d, st, program, s)
		program.SetFloat("shadowDensity", s.ShadowOpacity()/s.Opacity)
	}
	return program
}

// cover draws a run with such a program.
func (q *queue) cover(d *device, st *stage.Stage, r run, v variant) {
	if q.useCover(d, st, r.surface, v) != nil {
		q.submit(d, r)
	}
}

func coverageOptions(s *stage.Surface) option {
	options := withPoints.when(s.Mesh.Primitive == scene.Points)
	if s.Coverage != stage.Opaque {
		options |= withTexture.when(s.Texture != nil) | withVertexColors.when(s.Translucent) |
			withAlphaTest.when(s.Test != scene.Always) | withBlending.when(s.Coverage == stage.Blended)
	}
	return options
}

func shadingVariant(lit variant, s *stage.Surface) variant {
	v := lit
	if s.Shading == scene.ShadingUnlit {
		v = variant{options: withUnlit | lit.options&(withClassicColor|withAnyFog)}
	}
	if s.Mesh.Primitive != scene.Triangles {
		v.casters, v.layers = 0, 0
	}
	v.vertex, v.fragment = "surface.vert", "surface.frag"
	v.options |= coverageOptions(s) |
		withTriangles.when(s.Mesh.Primitive == scene.Triangles) |
		withNormals.when(len(s.Mesh.Normals) > 0) |
		withTexture.when(s.Texture != nil) |
		withVertexColors.when(len(s.Mesh.Colors) > 0) |
		withGlass.when(s.Material.Glass != nil) |
		withGouraud.when(s.Shading == scene.ShadingGouraud) |
		withFlat.when(s.Shading == scene.ShadingFlat)
	return v
}

func (q *queue) setCoverage(d *device, st *stage.Stage, program *glutil.Program, s *stage.Surface) {
	program.SetMat4("projection", q.projection)
	program.SetFloat("opacity", s.Opacity)
	program.SetVec4("alphaTest", vmath.Vec4{float32(s.Test & scene.Less), float32(s.Test & scene.Equal), float32(s.Test & scene.Greater), s.Cutoff})
	if s.Texture != nil {
		d.bindTexture(colorUnit, s.Texture, st.Linear())
	}
	if s.Mesh.Primitive == scene.Points {
		program.SetVec3("pointSize", pointSize(st, s.Mesh))
	}
}

// pointSize makes the points of a scanned surface just close its gaps, and a few lone points into dots.
func pointSize(st *stage.Stage, mesh *scene.Mesh) vmath.Vec3 {
	spacing := 1.3 * st.List.MeshBounds(mesh).Size().Len() / math.Sqrt(float64(mesh.Count()))
	height := float64(st.Height)
	least := max(1.5, height/500)
	if spacing == 0 {
		least = max(least, height/90)
	}
	return vmath.Vec3d{spacing * math.Abs(st.View.Projection[5]) * height / 2, least, max(least, 3, height/90)}.F32()
}
