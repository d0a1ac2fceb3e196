package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/scene"
)

// The parts of a quadric, which a hit has in place of a triangle's number.
const (
	curvedPart = iota
	bottomCap
	topCap
)

// meetQuadric solves for both roots in the way that cancels nothing, from the ray's closest approach to the origin.
func (m *meshProbe) meetQuadric() bool {
	if q := m.in.quadric; q.CapUV != nil && (m.meetCap(bottomCap, q.Clip.Min[1]) || m.meetCap(topCap, q.Clip.Max[1])) {
		return true
	}
	form, d := &m.in.quadric.Form, m.ray.Direction
	start := -m.ray.Origin.Dot(d) / d.Dot(d)
	o := m.ray.At(start)
	a, b, c := d.Dot(fast.Direction(form, d)), d.Dot(fast.Point(form, o)), valueAt(m.in.quadric, o)
	if b*b < a*c {
		return false
	}
	k := -(b + math.Copysign(math.Sqrt(b*b-a*c), b))
	return m.offerRoot(start+k/a, k+b < 0) || m.offerRoot(start+c/k, k+b > 0)
}

func (m *meshProbe) offerRoot(t float64, outside bool) bool {
	p, low, high := m.ray.At(t), &m.in.quadric.Clip.Min, &m.in.quadric.Clip.Max
	return p.X >= low[0] && p.X <= high[0] && p.Y >= low[1] && p.Y <= high[1] && p.Z >= low[2] && p.Z <= high[2] && m.offer(t, curvedPart, 0, 0, outside)
}

func (m *meshProbe) meetCap(part uint32, level float64) bool {
	q, t := m.in.quadric, (level-m.ray.Origin.Y)/m.ray.Direction.Y
	p := m.ray.At(t)
	return valueAt(q, p)*q.Form[0] < 0 && m.offer(t, part, 0, 0, normalAt(q, part, p).Dot(m.ray.Direction) < 0)
}

func valueAt(q *scene.Quadric, p fast.V) float64 {
	return p.Dot(fast.Point(&q.Form, p)) + q.Form[3]*p.X + q.Form[7]*p.Y + q.Form[11]*p.Z + q.Form[15]
}

// normalAt relies on the sign of the x² term, which is negative for a solid that is inside out.
func normalAt(q *scene.Quadric, part uint32, p fast.V) fast.V {
	switch part {
	case bottomCap:
		return fast.V{Y: math.Copysign(1, -q.Form[0])}
	case topCap:
		return fast.V{Y: math.Copysign(1, q.Form[0])}
	}
	return fast.Point(&q.Form, p).Unit()
}
