package stage

import (
	"image"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Coverage is how much a surface hides what is behind it.
type Coverage uint8

// The kinds of coverage, from cheapest to dearest.
const (
	Opaque Coverage = iota
	Cutout
	Blended
)

// Surface is a batch with its material settled.
type Surface struct {
	*drawlist.Batch
	// Shading is never auto.
	Shading                              scene.Shading
	Coverage                             Coverage
	Ambient, Diffuse, Specular, Emission vmath.Vec3
	Opacity                              float32
	// A fragment stays if its alpha compares with Cutoff as Test asks.
	Test   scene.Comparison
	Cutoff float32
	// Texture is nil if the material has none that the mesh can carry.
	Texture *scene.Texture
}

// Casts reports whether the surface throws shadows.
func (s *Surface) Casts() bool { return s.Mesh.Primitive == scene.Triangles && s.Opacity > 0 }

func (st *Stage) setSurfaces() {
	st.Surfaces = st.Surfaces[:0]
	for i := range st.List.Batches {
		st.Surfaces = append(st.Surfaces, st.surfaceOf(&st.List.Batches[i]))
	}
}

func (st *Stage) surfaceOf(batch *drawlist.Batch) Surface {
	m := batch.Material
	s := Surface{
		Batch: batch, Shading: st.shadingOf(batch), Opacity: float32(m.Opacity),
		Ambient: st.Color(m.Ambient), Diffuse: st.Color(m.Diffuse), Specular: st.Color(m.Specular), Emission: st.Color(m.Emission),
	}
	if len(m.Textures) > 0 && m.Textures[0].Image != nil && len(batch.Mesh.UVs) > 0 {
		s.Texture = &m.Textures[0]
		s.Coverage = st.coverageOf(s.Texture.Image)
	}
	s.settleAlpha()
	return s
}

// settleAlpha starts from the coverage of the texture alone.
func (s *Surface) settleAlpha() {
	m := s.Material
	switch {
	case m.AlphaMode == scene.AlphaOpaque:
		s.Coverage, s.Opacity = Opaque, 1
	case m.AlphaMode == scene.AlphaMask:
		s.Coverage = Cutout
	case m.Opacity < 1 || s.Translucent || m.AlphaMode == scene.AlphaBlend && s.Coverage != Opaque:
		s.Coverage = Blended
	case m.AlphaTest != nil:
		s.Coverage = Cutout
	}
	s.Test, s.Cutoff = scene.Always, 0.5
	if m.AlphaTest != nil && s.Coverage != Opaque {
		s.Test, s.Cutoff = m.AlphaFunc, float32(*m.AlphaTest)
	} else if s.Coverage == Cutout {
		s.Test = m.AlphaFunc
	}
	if m.Blend != nil || m.Glass != nil {
		s.Coverage = Blended
	}
}

// ShadowOpacity returns the share of light that the surface stops, but for its texture and vertex colours.
func (s *Surface) ShadowOpacity() float32 {
	if s.Coverage != Blended {
		return 1
	}
	glass := s.Material.Glass
	if glass == nil {
		return s.Opacity
	}
	// Over the disc of a sphere, (1 − Nz)^m averages 2/((m + 1)(m + 2)).
	rim := 2 / ((glass.Exponent + 1) * (glass.Exponent + 2))
	return s.Opacity * float32(1-glass.KMax+(glass.KMax-glass.KMin)*rim)
}

func (st *Stage) shadingOf(batch *drawlist.Batch) scene.Shading {
	shading, hasNormals := st.Settings.Shading, len(batch.Mesh.Normals) > 0
	switch {
	case shading == scene.ShadingUnlit, batch.Mesh.Primitive != scene.Triangles && !hasNormals:
		return scene.ShadingUnlit
	case shading == scene.ShadingAuto, batch.Mesh.Primitive != scene.Triangles:
		return scene.ShadingPhong
	case shading == scene.ShadingGouraud && !hasNormals:
		return scene.ShadingFlat
	}
	return shading
}

// coverageOf takes an image whose alpha is all or nothing, but for thin edges, as a cut-out.
func (st *Stage) coverageOf(img *image.NRGBA) Coverage {
	if coverage, known := st.imageCoverage[img]; known {
		return coverage
	}
	var clear, partial int
	for y := range img.Rect.Dy() {
		row := img.Pix[y*img.Stride:][:4*img.Rect.Dx()]
		for i := 3; i < len(row); i += 4 {
			if row[i] < 8 {
				clear++
			} else if row[i] < 248 {
				partial++
			}
		}
	}
	coverage := Opaque
	if partial > clear/8 {
		coverage = Blended
	} else if clear > 0 {
		coverage = Cutout
	}
	st.imageCoverage[img] = coverage
	return coverage
}

func (st *Stage) forgetUnusedImages() {
	kept := map[*image.NRGBA]Coverage{}
	for i := range st.List.Batches {
		for _, texture := range st.List.Batches[i].Material.Textures {
			if coverage, known := st.imageCoverage[texture.Image]; known {
				kept[texture.Image] = coverage
			}
		}
	}
	st.imageCoverage = kept
}
