// Package spatial finds what lies in a volume or on a ray.
package spatial

import "github.com/gnomon/gnomon/scene/vmath"

// Frustum is six planes that face inward.
type Frustum [6]vmath.Vec4d

// FrustumOf returns the volume that a matrix takes to the clip cube (Gribb and Hartmann 2001).
func FrustumOf(toClip vmath.Mat4d) Frustum {
	var f Frustum
	w := toClip.Row(3)
	for axis := range 3 {
		row := toClip.Row(axis)
		f[2*axis], f[2*axis+1] = w.Add(row), w.Add(row.Scale(-1))
	}
	return f
}

// Touches is false only if the box is surely outside.
func (f *Frustum) Touches(box *vmath.Box) bool {
	for i := range f {
		if farthest(&f[i], box) < 0 {
			return false
		}
	}
	return true
}

// farthest returns a plane's value at the corner of the box that lies most to its front.
func farthest(plane *vmath.Vec4d, box *vmath.Box) float64 {
	value := plane[3]
	for axis, d := range plane[:3] {
		if d > 0 {
			value += d * box.Max[axis]
		} else {
			value += d * box.Min[axis]
		}
	}
	return value
}

// Holds reports whether all of the box is inside.
func (f *Frustum) Holds(box *vmath.Box) bool {
	inverted := vmath.Box{Min: box.Max, Max: box.Min}
	return f.Touches(&inverted)
}

// Clip returns the tightest box around what the frustum and a box share, in another frame. The frustum's
// corners are numbered as a box's are. Every corner of the shared solid is the end of
// an edge of one, cut by the planes of the other.
func (f *Frustum) Clip(corners *[8]vmath.Vec3d, box vmath.Box, frame *vmath.Mat4d) vmath.Box {
	shared := vmath.EmptyBox()
	if box.Empty() {
		return shared
	}
	var sides Frustum
	for axis := range 3 {
		sides[2*axis][axis], sides[2*axis][3] = 1, -box.Min[axis]
		sides[2*axis+1][axis], sides[2*axis+1][3] = -1, box.Max[axis]
	}
	for from := range 8 {
		for bit := 1; bit < 8; bit *= 2 {
			if from&bit == 0 {
				shared = f.growBySegment(shared, frame, box.Corner(from), box.Corner(from|bit))
				shared = sides.growBySegment(shared, frame, corners[from], corners[from|bit])
			}
		}
	}
	return shared
}

// growBySegment grows box by the part of a segment that is inside (Cyrus and Beck 1978).
func (f *Frustum) growBySegment(box vmath.Box, frame *vmath.Mat4d, a, b vmath.Vec3d) vmath.Box {
	enter, leave := 0.0, 1.0
	for i := range f {
		atA, atB := f[i].Dot(a.Extend(1)), f[i].Dot(b.Extend(1))
		switch {
		case atA < 0 && atB < 0:
			return box
		case atA < 0:
			enter = max(enter, atA/(atA-atB))
		case atB < 0:
			leave = min(leave, atA/(atA-atB))
		}
	}
	if enter > leave+1e-9 { // a flat box is entered and left at once
		return box
	}
	return box.Grow(frame.Point(a.Lerp(b, enter))).Grow(frame.Point(a.Lerp(b, leave)))
}

// TouchesShadow is false only if the box, and the shadow that a light makes of it, are surely outside.
func (f *Frustum) TouchesShadow(box *vmath.Box, light vmath.Vec4d) bool {
	for i := range f {
		if farthest(&f[i], box) < 0 && f[i].Dot(light) >= 0 {
			return false
		}
	}
	return true
}
