// Package shadow holds the geometry of shadows, apart from any way to draw them.
package shadow

import (
	"math"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

// guard is the number of texels around a layer's useful area that the filter may read.
const guard = 8

// Layer is one square depth picture from a light (Williams 1978).
type Layer struct {
	WorldToLight, Projection vmath.Mat4d
	// Texel is the width of a texel in the world, at a clip-space w of 1.
	Texel float64
}

// WorldToClip returns the whole transform.
func (l *Layer) WorldToClip() vmath.Mat4d { return l.Projection.Mul(l.WorldToLight) }

// NearOverFar returns the ratio of a perspective layer's planes, and 1 for a parallel one.
func (l *Layer) NearOverFar() float64 {
	if l.Projection[11] == 0 {
		return 1
	}
	return (l.Projection[10] + 1) / (l.Projection[10] - 1)
}

// texelAt returns the width of a texel where p is.
func (l *Layer) texelAt(p vmath.Vec3d) float64 {
	return l.Texel * math.Abs(l.WorldToClip().Row(3).Dot(p.Extend(1)))
}

// lens makes layers for one light and scene.
type lens struct {
	stage.Beam
	bounds vmath.Box
	size   int
	// near and far bound the distance from a positional light to the casters.
	near, far float64
}

func newLens(st *stage.Stage, beam stage.Beam, size int) lens {
	l := lens{Beam: beam, bounds: st.List.Bounds(), size: size}
	position := beam.Position.XYZ()
	for corner := range 8 {
		l.far = max(l.far, 1.01*l.bounds.Corner(corner).Sub(position).Len())
	}
	nearest := position.Max(l.bounds.Min).Min(l.bounds.Max)
	// In the corner of a wide layer, depth is little more than a third of distance.
	l.near = max(nearest.Sub(position).Len()/3, l.far*1e-4)
	return l
}

// facing returns the view from origin along forward.
func facing(origin, forward vmath.Vec3d) vmath.Mat4d {
	turn, _ := vmath.LookAt(vmath.Vec3d{}, forward, forward.Cross(forward.Perpendicular())) // a perpendicular up cannot fail
	return turn.Mul(vmath.Translate(origin.Scale(-1)))
}

// sunView returns a directional light's view, from the middle of the scene.
func (l *lens) sunView() vmath.Mat4d { return facing(l.bounds.Center(), l.Position.XYZ().Scale(-1)) }

// parallel returns a directional light's layer over a square of its view.
func (l *lens) parallel(x, y, half float64) Layer {
	depth := 0.51 * l.bounds.Size().Len()
	projection, _ := vmath.Ortho(x-half, x+half, y-half, y+half, -depth, depth) // callers give a real size
	return Layer{l.sunView(), projection, 2 * half / float64(l.size)}
}

// cone returns a positional light's layer along an axis, as wide as slope each way.
func (l *lens) cone(axis vmath.Vec3d, slope float64) Layer {
	slope = l.padded(max(slope, 1e-6))
	edge := slope * l.near
	projection, _ := vmath.Frustum(-edge, edge, -edge, edge, l.near, l.far) // near is above 0 and below far
	return Layer{facing(l.Position.XYZ(), axis), projection, 2 * slope / float64(l.size)}
}

// coneAround returns the axis and slope of the cone that holds a sphere; the slope is infinite from inside it.
func (l *lens) coneAround(center vmath.Vec3d, radius float64) (axis vmath.Vec3d, slope float64) {
	offset := center.Sub(l.Position.XYZ())
	return offset.Unit(), radius / math.Sqrt(max(offset.Dot(offset)-radius*radius, 0))
}

func (l *lens) padded(half float64) float64 { return half * float64(l.size) / float64(l.size-2*guard) }
