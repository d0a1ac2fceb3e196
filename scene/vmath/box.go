package vmath

import "math"

// Box is an axis-aligned box.
type Box struct{ Min, Max Vec3d }

// EmptyBox returns the box that holds nothing, to be grown.
func EmptyBox() Box {
	inf := math.Inf(1)
	return Box{Vec3d{inf, inf, inf}, Vec3d{-inf, -inf, -inf}}
}

// Empty reports whether the box holds no point.
func (b Box) Empty() bool { return b.Min[0] > b.Max[0] || b.Min[1] > b.Max[1] || b.Min[2] > b.Max[2] }

// Grow returns the box around b and p.
func (b Box) Grow(p Vec3d) Box { return Box{b.Min.Min(p), b.Max.Max(p)} }

// Union returns the box around b and c.
func (b Box) Union(c Box) Box { return Box{b.Min.Min(c.Min), b.Max.Max(c.Max)} }

// Intersect returns what b and c share, which may be empty.
func (b Box) Intersect(c Box) Box { return Box{b.Min.Max(c.Min), b.Max.Min(c.Max)} }

// Contains reports whether p is in or on the box.
func (b Box) Contains(p Vec3d) bool { return b.Grow(p) == b }

// Center returns the middle.
func (b Box) Center() Vec3d { return b.Min.Add(b.Max).Scale(0.5) }

// Size returns the length of each side.
func (b Box) Size() Vec3d { return b.Max.Sub(b.Min) }

// Corner returns corner i of 8: bits 0, 1 and 2 choose the maximum x, y and z.
func (b Box) Corner(i int) Vec3d {
	corner := b.Min
	for axis := range corner {
		if i>>axis&1 == 1 {
			corner[axis] = b.Max[axis]
		}
	}
	return corner
}

// Support returns the largest direction · p over the points p of the box.
func (b Box) Support(direction Vec3d) float64 {
	sum := 0.0
	for axis, d := range direction {
		if d > 0 {
			sum += d * b.Max[axis]
		} else {
			sum += d * b.Min[axis]
		}
	}
	return sum
}

// Transform returns the box around b moved by the affine matrix m (Arvo 1990).
func (b Box) Transform(m Mat4d) Box {
	if b.Empty() {
		return b
	}
	var moved Box
	for axis := range 3 {
		row := m.Row(axis)
		moved.Min[axis] = row[3] - b.Support(row.XYZ().Scale(-1))
		moved.Max[axis] = row[3] + b.Support(row.XYZ())
	}
	return moved
}
