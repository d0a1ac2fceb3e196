package spatial

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Bounds is a box in 32 bits.
type Bounds struct{ Min, Max vmath.Vec3 }

func emptyBounds() Bounds {
	const far = math.MaxFloat32
	return Bounds{vmath.Vec3{far, far, far}, vmath.Vec3{-far, -far, -far}}
}

// BoundsAround rounds a box outward.
func BoundsAround(box vmath.Box) Bounds {
	b := Bounds{box.Min.F32(), box.Max.F32()}
	for axis := range 3 {
		b.Min[axis], b.Max[axis] = math.Nextafter32(b.Min[axis], -math.MaxFloat32), math.Nextafter32(b.Max[axis], math.MaxFloat32)
	}
	return b
}

func (b *Bounds) add(other *Bounds) {
	for axis := range 3 {
		if v := other.Min[axis]; v < b.Min[axis] {
			b.Min[axis] = v
		}
		if v := other.Max[axis]; v > b.Max[axis] {
			b.Max[axis] = v
		}
	}
}

// Box converts to 64 bits.
func (b *Bounds) Box() vmath.Box { return vmath.Box{Min: b.Min.F64(), Max: b.Max.F64()} }

func (b *Bounds) halfArea() float64 {
	x, y, z := float64(b.Max[0]-b.Min[0]), float64(b.Max[1]-b.Min[1]), float64(b.Max[2]-b.Min[2])
	return x*y + y*z + z*x
}

// padded returns the box around all the bounds, a little larger so that none of its sides is 0.
func padded(all []Bounds) (box vmath.Box, pad vmath.Vec3d) {
	whole := emptyBounds()
	for i := range all {
		whole.add(&all[i])
	}
	box = whole.Box()
	pad = vmath.Vec3d{1, 1, 1}.Scale(1e-6*box.Size().Len() + 1e-9*box.Center().Len() + 1e-30)
	return vmath.Box{Min: box.Min.Sub(pad.Scale(2)), Max: box.Max.Add(pad.Scale(2))}, pad
}

// Ray is the points Origin + t·Direction for t from Near to Far.
type Ray struct {
	Origin, Direction fast.V
	Near, Far         float64
}

// At returns the point at t.
func (r *Ray) At(t float64) fast.V { return r.Origin.Add(r.Direction.Scale(t)) }

// inverse has no infinities, which would make NaN of a ray that lies in a box's side.
func inverse(d float64) float64 {
	if math.Abs(d) > 1e-150 {
		return 1 / d
	}
	return 1e150
}

// axisRay is a ray whose axes can be indexed.
type axisRay struct {
	*Ray
	origin, direction, inverse vmath.Vec3d
}

func byAxis(ray *Ray) axisRay {
	o, d := ray.Origin, ray.Direction
	return axisRay{ray, vmath.Vec3d{o.X, o.Y, o.Z}, vmath.Vec3d{d.X, d.Y, d.Z}, vmath.Vec3d{inverse(d.X), inverse(d.Y), inverse(d.Z)}}
}

// within returns the part of the ray that is in the box, by slabs (Kay and Kajiya 1986).
func (r *axisRay) within(box *vmath.Box) (enter, leave float64) {
	enter, leave = r.Near, r.Far
	for axis := range 3 {
		a, b := (box.Min[axis]-r.origin[axis])*r.inverse[axis], (box.Max[axis]-r.origin[axis])*r.inverse[axis]
		enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
	}
	return enter, leave
}

// Visitor tests a ray against primitives.
type Visitor interface {
	// Visit may shorten the ray, and returns true to end the walk. It may be shown a primitive more than once.
	Visit(primitives []uint32) (done bool)
}

// Index spares a ray most of a set of primitives.
type Index interface {
	// Walk shows the visitor, roughly nearest first, every primitive whose bounds the ray
	// meets. It reports whether the visitor ended the walk.
	Walk(ray *Ray, visitor Visitor) bool
}
