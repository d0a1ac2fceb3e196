package stage

import (
	"github.com/gnomon/gnomon/internal/texel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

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

// CoverageAt returns what the texture, vertex colours and alpha test leave of the
// surface, at the point of a triangle where its second and third corners weigh u and v.
func (s *Surface) CoverageAt(corners *[3]uint32, u, v float32) float32 {
	if s.Coverage == Opaque {
		return 1
	}
	var uv vmath.Vec2
	alpha := float32(1)
	for i, weight := range [3]float32{1 - u - v, u, v} {
		if s.Translucent {
			alpha -= weight * (1 - float32(s.Mesh.Colors[corners[i]][3])/255)
		}
		if s.Texture != nil {
			uv[0], uv[1] = uv[0]+weight*s.Mesh.UVs[corners[i]][0], uv[1]+weight*s.Mesh.UVs[corners[i]][1]
		}
	}
	if s.Texture != nil {
		alpha *= float32(texel.Nearest(s.Texture, uv)[3]) / 255
	}
	switch {
	case !Passes(s.Test, alpha*s.Opacity, s.Cutoff):
		return 0
	case s.Coverage == Cutout:
		return 1
	}
	return alpha
}
