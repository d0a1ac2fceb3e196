package vector

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene/vmath"
)

// grid finds the points, segments or triangles that are near a place on the page.
type grid struct {
	origin  vmath.Vec3d
	perUnit float64
	size    [2]int
	// The members of cell i are members[starts[i]:starts[i+1]], in rising order.
	starts  []int
	members []int32
}

func newGrid(count int, shape func(i int) []vmath.Vec3d) *grid {
	bounds, length := vmath.EmptyBox(), 0.0
	for i := range count {
		points := shape(i)
		for _, p := range points {
			bounds = bounds.Grow(p)
		}
		length += span(points[0], points[len(points)-1])
	}
	g := &grid{size: [2]int{1, 1}}
	if size := bounds.Size(); count > 0 {
		// About a shape a cell, but not so fine that long shapes each fill many.
		side := max(max(size[0], size[1])/math.Sqrt(float64(count)), length/float64(8*count), hair)
		g.origin, g.perUnit, g.size = bounds.Min, 1/side, [2]int{int(size[0]/side) + 1, int(size[1]/side) + 1}
	}
	g.starts = make([]int, g.size[0]*g.size[1]+1)
	for i := range count {
		g.eachCell(shape(i), 0, func(cell int) { g.starts[cell]++ })
	}
	for cell := 1; cell < len(g.starts); cell++ {
		g.starts[cell] += g.starts[cell-1]
	}
	g.members = make([]int32, g.starts[len(g.starts)-1])
	for i := count - 1; i >= 0; i-- {
		g.eachCell(shape(i), 0, func(cell int) {
			g.starts[cell]--
			g.members[g.starts[cell]] = int32(i)
		})
	}
	return g
}

func (g *grid) cell(i int) []int32 { return g.members[g.starts[i]:g.starts[i+1]] }

func (g *grid) index(axis int, at float64) int {
	return min(max(int((at-g.origin[axis])*g.perUnit), 0), g.size[axis]-1)
}

// eachCell visits the cells within a margin of a convex shape, and few others.
func (g *grid) eachCell(shape []vmath.Vec3d, margin float64, visit func(cell int)) {
	margin += hair
	low, high := shape[0], shape[0]
	for _, p := range shape[1:] {
		low[0], low[1], high[0], high[1] = min(low[0], p[0]), min(low[1], p[1]), max(high[0], p[0]), max(high[1], p[1])
	}
	first, last := g.index(1, low[1]-margin), g.index(1, high[1]+margin)
	for row := first; row <= last; row++ {
		left, right := low[0], high[0]
		if last-first > 2 {
			left, right = extentInBand(shape, g.origin[1]+float64(row)/g.perUnit-margin, g.origin[1]+float64(row+1)/g.perUnit+margin)
		}
		for column, end := g.index(0, left-margin), g.index(0, right+margin); left <= right && column <= end; column++ {
			visit(row*g.size[0] + column)
		}
	}
}

func extentInBand(shape []vmath.Vec3d, top, bottom float64) (left, right float64) {
	left, right = math.MaxFloat32, -math.MaxFloat32
	for i, a := range shape {
		b := shape[(i+1)%len(shape)]
		if part := whole().where(a[1]-top, b[1]-top).where(bottom-a[1], bottom-b[1]); !part.empty() {
			from, to := a[0]+part.from*(b[0]-a[0]), a[0]+part.to*(b[0]-a[0])
			left, right = min(left, from, to), max(right, from, to)
		}
	}
	return left, right
}

// around returns, in the buffer, the members that may be within a margin of a shape, some more than once.
func (g *grid) around(buffer []int32, shape []vmath.Vec3d, margin float64) []int32 {
	buffer = buffer[:0]
	g.eachCell(shape, margin, func(cell int) { buffer = append(buffer, g.cell(cell)...) })
	return buffer
}

// near is around, but in rising order and with no repeats.
func (g *grid) near(buffer []int32, shape []vmath.Vec3d, margin float64) []int32 {
	buffer = g.around(buffer, shape, margin)
	slices.Sort(buffer)
	return slices.Compact(buffer)
}
