// Package polygon cuts polygons, concave ones too, into triangles.
package polygon

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene/vmath"
)

// maxTests bounds the work on one polygon; whatever is left after it becomes a fan.
const maxTests = 100_000_000

type point struct{ x, y float64 }

// turn is twice the signed area of abc: positive if it turns anticlockwise.
func turn(a, b, c point) float64 { return (b.x-a.x)*(c.y-a.y) - (b.y-a.y)*(c.x-a.x) }

// Triangulator keeps its memory from one polygon to the next. The zero value is ready.
type Triangulator struct {
	points         []point
	previous, next []int
	reflex         []int
	triangles      []int
	tests          int
}

// Triangulate returns len(outline)-2 triangles that wind as the outline does, as three indices into
// it each; they are valid until the next call. The outline may touch itself, as one with a bridge to
// a hole does. The method is ear clipping (Meisters 1975).
func (t *Triangulator) Triangulate(outline []vmath.Vec3) []int {
	t.triangles, t.tests = t.triangles[:0], 0
	if len(outline) < 3 {
		return nil
	}
	t.project(outline)
	t.link()
	corner, misses := 1, 0
	for left := len(outline); left > 2; {
		// A polygon that crosses itself may have no ear; then any corner goes.
		if left > 3 && misses < left && t.tests < maxTests && !t.isEar(corner) {
			corner, misses = t.next[corner], misses+1
			continue
		}
		before, after := t.previous[corner], t.next[corner]
		t.triangles = append(t.triangles, before, corner, after)
		t.next[before], t.previous[after], t.next[corner] = after, before, -1
		corner, misses, left = after, 0, left-1
	}
	return t.triangles
}

// project drops the axis nearest the normal (Newell's method), so that the outline runs anticlockwise.
func (t *Triangulator) project(outline []vmath.Vec3) {
	var normal vmath.Vec3d
	first := outline[0].F64()
	from := outline[1].F64().Sub(first)
	for _, p := range outline[2:] {
		to := p.F64().Sub(first)
		normal, from = normal.Add(from.Cross(to)), to
	}
	axis := 0
	for other := range normal {
		if math.Abs(normal[other]) > math.Abs(normal[axis]) {
			axis = other
		}
	}
	u, v := (axis+1)%3, (axis+2)%3
	if normal[axis] < 0 {
		u, v = v, u
	}
	t.points = t.points[:0]
	for _, p := range outline {
		t.points = append(t.points, point{float64(p[u]), float64(p[v])})
	}
}

func (t *Triangulator) link() {
	n := len(t.points)
	t.previous, t.next = slices.Grow(t.previous[:0], n)[:n], slices.Grow(t.next[:0], n)[:n]
	t.reflex = t.reflex[:0]
	before := n - 1
	for i := range n {
		t.previous[i], t.next[before], before = before, i, i
	}
	for i, p := range t.points {
		if turn(t.points[t.previous[i]], p, t.points[t.next[i]]) <= 0 {
			t.reflex = append(t.reflex, i)
		}
	}
}

// isEar reports whether the corner is convex and its triangle empty. Only a corner that is not convex can intrude.
func (t *Triangulator) isEar(corner int) bool {
	t.tests++
	a, b, c := t.points[t.previous[corner]], t.points[corner], t.points[t.next[corner]]
	if turn(a, b, c) <= 0 {
		return a == b || b == c
	}
	for _, i := range t.reflex {
		t.tests++
		p := t.points[i]
		if t.next[i] >= 0 && turn(c, a, p) >= 0 && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && p != a && p != b && p != c {
			return false
		}
	}
	return true
}
