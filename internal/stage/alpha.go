package stage

import (
	"image"
	"maps"

	"github.com/gnomon/gnomon/internal/texel"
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

type imageChannel struct {
	image   *image.NRGBA
	channel scene.Channel
}

func (st *Stage) textureCoverage(s *Surface) (coverage Coverage) {
	if s.Material.AlphaMode == scene.AlphaOpaque || s.Material.AlphaMode == scene.AlphaMask {
		return Opaque // it has been decided, so the images need not be read
	}
	for i := range s.Layers {
		if channel, does := s.Layers[i].AffectsAlpha(); does {
			key := imageChannel{s.Layers[i].Image, channel}
			if _, known := st.coverages[key]; !known {
				st.coverages[key] = key.coverage()
			}
			if coverage = max(coverage, st.coverages[key]); s.Layers[i].WrapU == scene.WrapBorder || s.Layers[i].WrapV == scene.WrapBorder {
				coverage = max(coverage, Cutout)
			}
		}
	}
	return coverage
}

// coverage takes an alpha that is all or nothing, but for thin edges, as a cut-out.
func (c imageChannel) coverage() Coverage {
	var clear, partial int
	for y := range c.image.Rect.Dy() {
		row := c.image.Pix[y*c.image.Stride:][:4*c.image.Rect.Dx()]
		for i := int(c.channel); i < len(row); i += 4 {
			if row[i] < 8 {
				clear++
			} else if row[i] < 248 {
				partial++
			}
		}
	}
	switch {
	case partial > clear/8:
		return Blended
	case clear > 0:
		return Cutout
	}
	return Opaque
}

func (st *Stage) forgetUnusedImages() {
	if st.coverages == nil {
		st.coverages = map[imageChannel]Coverage{}
	}
	used := st.List.Images()
	maps.DeleteFunc(st.coverages, func(key imageChannel, _ Coverage) bool { return !used[key.image] })
}

func (s *Surface) settleAlpha(ofTextures Coverage) {
	m := s.Material
	switch s.Coverage = ofTextures; {
	case m.AlphaMode == scene.AlphaOpaque:
		s.Opacity = 1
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

// ShadowOpacity returns the share of light that the surface stops, but for its textures and vertex colours.
func (s *Surface) ShadowOpacity() float32 {
	// Refracted light is bent and tinted, so only half of it is taken to arrive.
	opacity := 1 - min((s.Transmission[0]+s.Transmission[1]+s.Transmission[2])/6, 1)
	if s.Coverage == Blended {
		opacity *= s.Opacity
	}
	if glass := s.Material.Glass; glass != nil {
		// Over the disc of a sphere, (1 − Nz)^m averages 2/((m + 1)(m + 2)).
		rim := 2 / ((glass.Exponent + 1) * (glass.Exponent + 2))
		opacity *= float32(1 - glass.KMax + (glass.KMax-glass.KMin)*rim)
	}
	return opacity
}

// CastsPartly reports whether the surface's shadow may be lighter than a full one.
func (s *Surface) CastsPartly() bool { return s.Coverage == Blended || s.ShadowOpacity() < 1 }

// Passes reports whether value compares with reference as the test asks.
func Passes(test scene.Comparison, value, reference float32) bool {
	switch {
	case value < reference:
		return test&scene.Less != 0
	case value > reference:
		return test&scene.Greater != 0
	}
	return test&scene.Equal != 0
}

// CoverageAt returns what textures, vertex colours and the alpha test leave of the
// surface, at the point of a triangle where its second and third corners weigh u and v.
func (s *Surface) CoverageAt(corners *[3]uint32, u, v float32) float32 {
	if s.Coverage == Opaque {
		return 1
	}
	weights, alpha := [3]float32{1 - u - v, u, v}, float32(1)
	for i := 0; s.Translucent && i < 3; i++ {
		alpha -= weights[i] * (1 - float32(s.Mesh.Colors[corners[i]][3])/255)
	}
	site, texels := s.SiteAt(corners, weights), texel.Plain()
	for i := range s.Layers {
		if _, does := s.Layers[i].AffectsAlpha(); does {
			texels.Apply(&s.Layers[i], texel.Nearest(s.Layers[i].Texture, s.Layers[i].Coordinates(&site)))
		}
	}
	switch alpha = texels.Alpha(alpha * s.Opacity); {
	case !Passes(s.Test, alpha, s.Cutoff):
		return 0
	case s.Coverage == Cutout:
		return 1
	}
	return alpha / s.Opacity
}

// SiteAt interpolates what the mappings need within a triangle, all but the line of sight.
func (s *Surface) SiteAt(corners *[3]uint32, weights [3]float32) (site texel.Site) {
	mesh := s.Mesh
	blend := func(uvs []vmath.Vec2) (uv vmath.Vec2) {
		for i := 0; len(uvs) > 0 && i < 3; i++ {
			uv[0], uv[1] = uv[0]+weights[i]*uvs[corners[i]][0], uv[1]+weights[i]*uvs[corners[i]][1]
		}
		return uv
	}
	site.UV, site.UV2, site.Half = blend(mesh.UVs), blend(mesh.UVs2), s.Space.Half
	if site.Half == (vmath.Vec3{}) {
		return site
	}
	a, b, c := mesh.Positions[corners[0]], mesh.Positions[corners[1]], mesh.Positions[corners[2]]
	normal := b.Sub(a).F64().Cross(c.Sub(a).F64())
	if n := mesh.Normals; len(n) > 0 {
		normal = n[corners[0]].Scale(weights[0]).Add(n[corners[1]].Scale(weights[1])).Add(n[corners[2]].Scale(weights[2])).F64()
	}
	toSpace := s.Space.FromMesh.F64()
	site.Position = toSpace.Point(a.Scale(weights[0]).Add(b.Scale(weights[1])).Add(c.Scale(weights[2])).F64()).F32()
	site.Normal = toSpace.Normal(normal).F32()
	return site
}
