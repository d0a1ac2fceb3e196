package clip

import (
	"cmp"
	"math"
	"slices"
)

// Region is any number of polygons with holes. Its outer contours have a positive area and its
// holes a negative one. They may touch themselves and each other, but not cross.
type Region [][]Point

// Area returns the area, less that of the holes.
func (r Region) Area() (area float64) {
	r.eachEdge(func(a, b Point) { area += turn(r[0][0], a, b) / 2 })
	return area
}

// Contains reports whether p is inside, by the even-odd rule.
func (r Region) Contains(p Point) (inside bool) {
	r.eachEdge(func(a, b Point) {
		if (a[1] > p[1]) != (b[1] > p[1]) && (turn(a, b, p) > 0) == (b[1] > a[1]) {
			inside = !inside
		}
	})
	return inside
}

func (r Region) eachEdge(visit func(a, b Point)) {
	for _, contour := range r {
		for i, p := range contour {
			visit(p, contour[(i+1)%len(contour)])
		}
	}
}

// turn is twice the signed area of a triangle.
func turn(a, b, c Point) float64 { return (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0]) }

func between(a, b Point, share float64) Point {
	return Point{a[0] + share*(b[0]-a[0]), a[1] + share*(b[1]-a[1])}
}

// arc is a stretch of boundary with its region on the left.
type arc struct{ from, to Point }

// junction is a place where the other boundary meets an edge.
type junction struct {
	edge  int
	along float64
	at    Point
}

// WeilerAtherton (1977) divides the subject into what is inside the window and what is outside.
// Both boundaries are cut where they meet, and the pieces are traced along one and then the other.
// Each arc is judged by itself, not by counting entries and exits, which shared edges would upset.
func WeilerAtherton(subject, window Region) (inside, outside Region) {
	ours, theirs := cutAtJunctions(subject, window)
	var in, out []arc
	shared := make([]bool, len(theirs))
	for _, a := range ours {
		same, opposite := slices.Index(theirs, a), slices.Index(theirs, arc{a.to, a.from})
		if twin := max(same, opposite); twin >= 0 {
			shared[twin] = true
		}
		if same >= 0 || opposite < 0 && window.Contains(between(a.from, a.to, 0.5)) {
			in = append(in, a)
		} else {
			out = append(out, a)
		}
	}
	for i, a := range theirs {
		if !shared[i] && subject.Contains(between(a.from, a.to, 0.5)) {
			in, out = append(in, a), append(out, arc{a.to, a.from})
		}
	}
	return trace(in), trace(out)
}

func cutAtJunctions(subject, window Region) (ours, theirs []arc) {
	size := 0.0
	collect := func(r Region) (arcs []arc) {
		r.eachEdge(func(a, b Point) { arcs, size = append(arcs, arc{a, b}), max(size, math.Abs(a[0]), math.Abs(a[1])) })
		return arcs
	}
	ours, theirs = collect(subject), collect(window)
	tolerance := 1e-11 * size
	weld(theirs, ours, tolerance)
	var onOurs, onTheirs []junction
	for i, a := range ours {
		for j, b := range theirs {
			if a.apartFrom(b, tolerance) {
				continue
			}
			aFrom, aTo, bFrom, bTo := b.side(a.from, tolerance), b.side(a.to, tolerance), a.side(b.from, tolerance), a.side(b.to, tolerance)
			if aFrom*aTo < 0 && bFrom*bTo < 0 {
				at := between(a.from, a.to, aFrom/(aFrom-aTo))
				onOurs, onTheirs = a.meet(onOurs, i, at), b.meet(onTheirs, j, at)
			}
			if bFrom == 0 {
				onOurs = a.meet(onOurs, i, b.from)
			}
			if aFrom == 0 {
				onTheirs = b.meet(onTheirs, j, a.from)
			}
		}
	}
	return cutArcs(ours, onOurs), cutArcs(theirs, onTheirs)
}

// weld moves the ends of arcs onto any of the fixed ones' that they all but touch.
func weld(arcs, fixed []arc, tolerance float64) {
	for i := range arcs {
		for _, end := range [2]*Point{&arcs[i].from, &arcs[i].to} {
			if j := slices.IndexFunc(fixed, func(f arc) bool {
				return math.Abs(f.from[0]-end[0]) <= 2*tolerance && math.Abs(f.from[1]-end[1]) <= 2*tolerance
			}); j >= 0 {
				*end = fixed[j].from
			}
		}
	}
}

func (a arc) apartFrom(b arc, tolerance float64) bool {
	for axis := range 2 {
		if min(a.from[axis], a.to[axis]) > max(b.from[axis], b.to[axis])+tolerance ||
			min(b.from[axis], b.to[axis]) > max(a.from[axis], a.to[axis])+tolerance {
			return true
		}
	}
	return false
}

// side is positive on the arc's left, and 0 within the tolerance of its line.
func (a arc) side(p Point, tolerance float64) float64 {
	if area := turn(a.from, a.to, p); math.Abs(area) > tolerance*(math.Abs(a.to[0]-a.from[0])+math.Abs(a.to[1]-a.from[1])) {
		return area
	}
	return 0
}

// meet adds a junction, if it lies between the arc's ends.
func (a arc) meet(junctions []junction, edge int, at Point) []junction {
	x, y := a.to[0]-a.from[0], a.to[1]-a.from[1]
	if along := ((at[0]-a.from[0])*x + (at[1]-a.from[1])*y) / (x*x + y*y); along > 0 && along < 1 {
		return append(junctions, junction{edge, along, at})
	}
	return junctions
}

func cutArcs(edges []arc, junctions []junction) []arc {
	slices.SortFunc(junctions, func(a, b junction) int { return cmp.Or(a.edge-b.edge, cmp.Compare(a.along, b.along)) })
	arcs := make([]arc, 0, len(edges)+len(junctions))
	for i, rest := range edges {
		for ; len(junctions) > 0 && junctions[0].edge == i; junctions = junctions[1:] {
			arcs, rest.from = append(arcs, arc{rest.from, junctions[0].at}), junctions[0].at
		}
		arcs = append(arcs, rest)
	}
	return slices.DeleteFunc(arcs, func(a arc) bool { return a.from == a.to })
}
