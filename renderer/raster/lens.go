package raster

import (
	"image"

	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/scene/vmath"
)

// guardBand is how many pixels from the picture's corner a vertex may lie and not be clipped.
// It keeps every product of two fixed-point lengths within 64 bits.
const guardBand = 1 << 20

// lens takes points to the screen: x and y in pixels and z in nearness, all times w. Nearness runs
// from 0 at the far plane to 1 at the near one, which is the way that suits floating point (Reed 2015).
type lens struct {
	toScreen vmath.Mat4d
	// planes bound what is drawn: the four sides of the guard band, and then two that limit depth.
	planes [6]vmath.Vec4d
}

const nearPlane, farPlane = 4, 5

func newLens(toClip vmath.Mat4d, width, height int) lens {
	across, down := float64(width)/2, float64(height)/2
	l := lens{toScreen: vmath.Mat4d{0: across, 5: -down, 10: -0.5, 12: across, 13: down, 14: 0.5, 15: 1}.Mul(toClip)}
	l.planes = [6]vmath.Vec4d{{1, 0, 0, guardBand}, {-1, 0, 0, guardBand}, {0, 1, 0, guardBand}, {0, -1, 0, guardBand}, nearPlane: {0, 0, -1, 1}, farPlane: {0, 0, 1, 0}}
	l.carryPlanes(&l.toScreen)
	return l
}

// of returns the lens for the points that a matrix takes to this one's.
func (l lens) of(m *vmath.Mat4d) lens {
	l.toScreen = l.toScreen.Mul(*m)
	l.carryPlanes(m)
	return l
}

func (l *lens) carryPlanes(m *vmath.Mat4d) {
	transposed := m.Transpose()
	for i, plane := range l.planes {
		l.planes[i] = transposed.Apply(plane)
	}
}

// volume returns the space that is seen in a part of the picture.
func (l *lens) volume(area image.Rectangle) spatial.Frustum {
	x, y, w := l.toScreen.Row(0), l.toScreen.Row(1), l.toScreen.Row(3)
	beyond := func(row vmath.Vec4d, limit int) vmath.Vec4d { return row.Add(w.Scale(-float64(limit))) }
	return spatial.Frustum{beyond(x, area.Min.X), beyond(x, area.Max.X).Scale(-1), beyond(y, area.Min.Y), beyond(y, area.Max.Y).Scale(-1), l.planes[nearPlane], l.planes[farPlane]}
}

// holds reports whether nothing in the box needs clipping.
func (l *lens) holds(b *vmath.Box) bool {
	for _, plane := range l.planes {
		if !(plane[3]-b.Support(plane.XYZ().Scale(-1)) > 0) {
			return false
		}
	}
	return true
}

// outcode has a bit for each plane that a point is beyond.
func (l *lens) outcode(x, y, z, w float64) (code uint8) {
	for i := range l.planes {
		if p := &l.planes[i]; !(p[0]*x+p[1]*y+p[2]*z+p[3]*w >= 0) {
			code |= 1 << i
		}
	}
	return code
}

// point is a place on the screen, in fixed point, and its nearness.
type point struct {
	x, y int32
	z    float32
}

// project snaps a point that lies within the planes.
func (l *lens) project(x, y, z, w float64) point {
	m := &l.toScreen
	scale := 1 / (m[3]*x + m[7]*y + m[11]*z + m[15]*w)
	return point{
		snap((m[0]*x + m[4]*y + m[8]*z + m[12]*w) * scale),
		snap((m[1]*x + m[5]*y + m[9]*z + m[13]*w) * scale),
		float32((m[2]*x + m[6]*y + m[10]*z + m[14]*w) * scale),
	}
}

// snap rounds to fixed point. What rounding has left far outside the guard band, or made no number, goes to its edge.
func snap(v float64) int32 {
	const limit = 1.5 * guardBand
	if !(v > -limit) {
		v = -limit
	} else if v > limit {
		v = limit
	}
	return int32(v*pixel+(limit*pixel+0.5)) - limit*pixel
}
