package clip

import (
	"cmp"
	"math"
	"slices"
)

// Unite joins regions that do not overlap, by removing the edges that they share. Vertices move to multiples of step.
func Unite(regions []Region, step float64) Region {
	snap := func(p Point) Point { return Point{math.Round(p[0]/step) * step, math.Round(p[1]/step) * step} }
	var arcs []arc
	surplus := map[arc]int{}
	for _, region := range regions {
		region.eachEdge(func(a, b Point) {
			a, b = snap(a), snap(b)
			arcs = append(arcs, arc{a, b})
			surplus[arc{a, b}]++
			surplus[arc{b, a}]--
		})
	}
	return trace(slices.DeleteFunc(arcs, func(a arc) bool {
		surplus[a]--
		return surplus[a] < 0
	}))
}

func startOrder(a arc, p Point) int {
	if a.from[0] != p[0] {
		return cmp.Compare(a.from[0], p[0])
	}
	return cmp.Compare(a.from[1], p[1])
}

// trace follows arcs into closed contours.
func trace(arcs []arc) (region Region) {
	slices.SortFunc(arcs, func(a, b arc) int { return startOrder(a, b.from) })
	used, points := make([]bool, len(arcs)), make([]Point, 0, len(arcs))
	for first := range arcs {
		start := len(points)
		for i := first; i >= 0 && !used[i]; i = leftmost(arcs, used, i, first) {
			used[i], points = true, append(points, arcs[i].from)
		}
		if len(points)-start >= 3 {
			region = append(region, slices.Clip(points[start:]))
		}
	}
	return region
}

// leftmost returns the next arc, or −1. Turning left keeps apart the pieces that touch at a point.
func leftmost(arcs []arc, used []bool, current, first int) int {
	a, best := arcs[current], -1
	bend := func(i int) float64 {
		to := arcs[i].to
		return math.Atan2(turn(a.from, a.to, to), (a.to[0]-a.from[0])*(to[0]-a.to[0])+(a.to[1]-a.from[1])*(to[1]-a.to[1]))
	}
	i, _ := slices.BinarySearchFunc(arcs, a.to, startOrder)
	for ; i < len(arcs) && arcs[i].from == a.to; i++ {
		if (!used[i] || i == first) && (best < 0 || bend(i) > bend(best)) {
			best = i
		}
	}
	return best
}
