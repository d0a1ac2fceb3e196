// Package clip cuts lines and polygons to rectangles, to the view volume and to one another.
package clip

import "github.com/gnomon/gnomon/scene/vmath"

// Point is a place in a plane.
type Point [2]float64

// CohenSutherland2D returns the part of the segment ab within the rectangle from low to high, edges included.
func CohenSutherland2D(a, b, low, high Point) (from, to Point, ok bool) {
	p, q, ok := CohenSutherland3D(vmath.Vec3d{a[0], a[1]}, vmath.Vec3d{b[0], b[1]},
		vmath.Box{Min: vmath.Vec3d{low[0], low[1]}, Max: vmath.Vec3d{high[0], high[1]}})
	return Point{p[0], p[1]}, Point{q[0], q[1]}, ok
}

// CohenSutherland3D returns the part of the segment ab within the box, faces included.
func CohenSutherland3D(a, b vmath.Vec3d, box vmath.Box) (from, to vmath.Vec3d, ok bool) {
	if !b.Sub(a).Finite() || box.Empty() {
		return a, b, false
	}
	for {
		switch codeA, codeB := regionCode(a, &box), regionCode(b, &box); {
		case codeA|codeB == 0:
			return a, b, true
		case codeA&codeB != 0:
			return a, b, false
		case codeA != 0:
			a = ontoFace(a, b, codeA, &box)
		default:
			b = ontoFace(b, a, codeB, &box)
		}
	}
}

// regionCode has two bits an axis: below the box, and above it.
func regionCode(p vmath.Vec3d, box *vmath.Box) (code uint8) {
	for axis, v := range p {
		if v < box.Min[axis] {
			code |= 1 << (2 * axis)
		} else if v > box.Max[axis] {
			code |= 2 << (2 * axis)
		}
	}
	return code
}

// ontoFace moves p toward q, as far as the first face that it is beyond.
func ontoFace(p, q vmath.Vec3d, code uint8, box *vmath.Box) vmath.Vec3d {
	axis := 0
	for ; code&3 == 0; code >>= 2 {
		axis++
	}
	face := box.Min[axis]
	if code&2 != 0 {
		face = box.Max[axis]
	}
	// Rounding may not carry it past either end, or a face could be crossed again for ever.
	moved := p.Lerp(q, (face-p[axis])/(q[axis]-p[axis])).Max(p.Min(q)).Min(p.Max(q))
	moved[axis] = face
	return moved
}

// CohenSutherlandClip returns the part of a segment in clip space that is within the view volume,
// −w ≤ x, y, z ≤ w, as shares of the way from a to b.
func CohenSutherlandClip(a, b vmath.Vec4d) (from, to float64, ok bool) {
	from, to = 0, 1
	for face := range 6 {
		sign := float64(1 - face%2*2)
		switch insideA, insideB := a[3]+sign*a[face/2], b[3]+sign*b[face/2]; {
		case insideA >= 0 && insideB >= 0:
		case insideA >= 0:
			to = min(to, insideA/(insideA-insideB))
		case insideB >= 0:
			from = max(from, insideA/(insideA-insideB))
		default:
			return 0, 0, false
		}
	}
	return from, to, from <= to
}
