package section

import (
	"cmp"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// edge is a segment in the plane's own axes, lower end first.
type edge struct {
	low, high vmath.Vec3d
	winding   int
}

func (e *edge) xAt(y float64) float64 {
	return e.low[0] + (e.high[0]-e.low[0])*(y-e.low[1])/(e.high[1]-e.low[1])
}

// capOf fills the closed loops of an outline with trapezoids, a level at a time. That
// needs no order among the segments, and leaves holes open however they nest.
func capOf(outline []segment, plane vmath.Vec4d) *scene.Mesh {
	normal := plane.XYZ().Unit()
	right := normal.Perpendicular()
	origin, up := normal.Scale(-plane[3]/plane.XYZ().Len()), normal.Cross(right)
	edges, levels := flatten(closedLoops(bridged(outline)), right, up)
	mesh := new(scene.Mesh)
	addTrapezoid := func(left, far *edge, bottom, top float64) {
		first := uint32(len(mesh.Positions))
		for _, p := range [4][2]float64{{left.xAt(bottom), bottom}, {far.xAt(bottom), bottom}, {far.xAt(top), top}, {left.xAt(top), top}} {
			mesh.Positions = append(mesh.Positions, origin.Add(right.Scale(p[0])).Add(up.Scale(p[1])).F32())
			mesh.Normals = append(mesh.Normals, normal.F32())
		}
		mesh.Indices = append(mesh.Indices, first, first+1, first+2, first, first+2, first+3)
	}
	var active []edge
	for i := 1; i < len(levels); i++ {
		bottom, top := levels[i-1], levels[i]
		active = slices.DeleteFunc(active, func(e edge) bool { return e.high[1] <= bottom })
		for ; len(edges) > 0 && edges[0].low[1] <= bottom; edges = edges[1:] {
			active = append(active, edges[0])
		}
		slices.SortFunc(active, func(a, b edge) int { return cmp.Compare(a.xAt((bottom+top)/2), b.xAt((bottom+top)/2)) })
		eachSpan(active, func(left, far *edge) { addTrapezoid(left, far, bottom, top) })
	}
	return mesh
}

// eachSpan goes by winding number, so that solids may overlap; or, if a mesh is wound at random, by parity.
func eachSpan(crossings []edge, fill func(left, right *edge)) {
	total := 0
	for i := range crossings {
		total += crossings[i].winding
	}
	start, depth := 0, 0
	for i := range crossings {
		if depth += crossings[i].winding; total != 0 {
			depth = (i + 1) % 2
		}
		if depth == 0 {
			fill(&crossings[start], &crossings[i])
			start = i + 1
		}
	}
}

// flatten returns the edges that are not level, from the lowest, and the distinct levels of their ends.
func flatten(outline []segment, right, up vmath.Vec3d) (edges []edge, levels []float64) {
	for _, s := range outline {
		a, b := s[0].F64(), s[1].F64()
		e := edge{vmath.Vec3d{a.Dot(right), a.Dot(up)}, vmath.Vec3d{b.Dot(right), b.Dot(up)}, 1}
		if e.low[1] > e.high[1] {
			e = edge{e.high, e.low, -1}
		}
		if e.low[1] < e.high[1] {
			edges, levels = append(edges, e), append(levels, e.low[1], e.high[1])
		}
	}
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Compare(a.low[1], b.low[1]) })
	slices.Sort(levels)
	return edges, slices.Compact(levels)
}

// closedLoops unravels the outline from every loose end, so that an open sheet gets no cap.
func closedLoops(outline []segment) (loops []segment) {
	meeting := make(map[vmath.Vec3][]int, len(outline))
	for i, s := range outline {
		meeting[s[0]], meeting[s[1]] = append(meeting[s[0]], i), append(meeting[s[1]], i)
	}
	dropped := make([]bool, len(outline))
	for _, s := range outline {
		for _, end := range s {
			for len(meeting[end]) == 1 {
				i := meeting[end][0]
				dropped[i], meeting[end] = true, nil
				if outline[i][0] == end {
					end = outline[i][1]
				} else {
					end = outline[i][0]
				}
				meeting[end] = slices.DeleteFunc(meeting[end], func(j int) bool { return j == i })
			}
		}
	}
	for i, s := range outline {
		if !dropped[i] {
			loops = append(loops, s)
		}
	}
	return loops
}

// bridged joins loose ends that nearly meet. Tessellated CAD faces seldom share their edges exactly.
func bridged(outline []segment) []segment {
	balance, bounds := map[vmath.Vec3]int{}, vmath.EmptyBox()
	for _, s := range outline {
		balance[s[0]]--
		balance[s[1]]++
		bounds = bounds.Grow(s[0].F64()).Grow(s[1].F64())
	}
	var ends, starts []vmath.Vec3
	for _, s := range outline {
		if balance[s[0]] == -1 {
			starts = append(starts, s[0])
		}
		if balance[s[1]] == 1 {
			ends = append(ends, s[1])
		}
	}
	gap := float32(5e-3 * bounds.Size().Len())
	if len(ends) > 4096 { // a soup, not a solid with a few cracks
		return outline
	}
	for _, end := range ends {
		nearest, distance := -1, gap
		for i, start := range starts {
			if d := start.Sub(end).Len(); d < distance {
				nearest, distance = i, d
			}
		}
		if nearest >= 0 {
			outline, starts = append(outline, segment{end, starts[nearest]}), slices.Delete(starts, nearest, nearest+1)
		}
	}
	return outline
}
