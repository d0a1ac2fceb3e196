package spatial

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// Grid is a uniform grid, walked by 3D DDA (Fujimoto 1986; Amanatides and Woo 1987).
type Grid struct {
	box    vmath.Box
	cell   vmath.Vec3d
	counts [3]int
	// Cell i holds primitives[starts[i]:starts[i+1]].
	starts, primitives []uint32
}

// NewGrid makes about three cells a primitive, or fewer if large primitives would each fill too many.
func NewGrid(bounds []Bounds) *Grid {
	g := new(Grid)
	if len(bounds) == 0 {
		return g
	}
	var pad vmath.Vec3d
	g.box, pad = padded(bounds)
	size := g.box.Size()
	// A flat set gets cells as if it were a hundredth as thick as it is long.
	solid := size.Max(vmath.Vec3d{1, 1, 1}.Scale(size.Len() / 100))
	for side := math.Cbrt(solid[0] * solid[1] * solid[2] / float64(3*len(bounds))); ; side *= 1.5 {
		for axis := range 3 {
			g.counts[axis] = min(max(int(size[axis]/side), 1), 512)
			g.cell[axis] = size[axis] / float64(g.counts[axis])
		}
		if g.references(bounds, pad) <= 32*len(bounds) {
			break
		}
	}
	g.starts = make([]uint32, g.counts[0]*g.counts[1]*g.counts[2]+1)
	g.eachReference(bounds, pad, func(cell int, _ uint32) { g.starts[cell]++ })
	for i := 1; i < len(g.starts); i++ {
		g.starts[i] += g.starts[i-1]
	}
	g.primitives = make([]uint32, g.starts[len(g.starts)-1])
	g.eachReference(bounds, pad, func(cell int, primitive uint32) {
		g.starts[cell]--
		g.primitives[g.starts[cell]] = primitive
	})
	return g
}

func (g *Grid) cellOf(p vmath.Vec3d) (cell [3]int) {
	for axis := range cell {
		cell[axis] = min(max(int((p[axis]-g.box.Min[axis])/g.cell[axis]), 0), g.counts[axis]-1)
	}
	return cell
}

func (g *Grid) cellsOf(b *Bounds, pad vmath.Vec3d) (low, high [3]int) {
	return g.cellOf(b.Min.F64().Sub(pad)), g.cellOf(b.Max.F64().Add(pad))
}

func (g *Grid) references(bounds []Bounds, pad vmath.Vec3d) (total int) {
	for i := range bounds {
		low, high := g.cellsOf(&bounds[i], pad)
		total += (high[0] - low[0] + 1) * (high[1] - low[1] + 1) * (high[2] - low[2] + 1)
	}
	return total
}

func (g *Grid) eachReference(bounds []Bounds, pad vmath.Vec3d, visit func(cell int, primitive uint32)) {
	for i := range bounds {
		low, high := g.cellsOf(&bounds[i], pad)
		for z := low[2]; z <= high[2]; z++ {
			for y := low[1]; y <= high[1]; y++ {
				for x := low[0]; x <= high[0]; x++ {
					visit((z*g.counts[1]+y)*g.counts[0]+x, uint32(i))
				}
			}
		}
	}
}

// Walk implements Index.
func (g *Grid) Walk(along *Ray, visitor Visitor) bool {
	ray := byAxis(along)
	inverse := &ray.inverse
	enter, leave := ray.within(&g.box)
	if len(g.starts) == 0 || !(enter <= leave) {
		return false
	}
	cell := g.cellOf(ray.origin.Add(ray.direction.Scale(enter)))
	var step [3]int
	var next vmath.Vec3d // where the ray crosses into the next cell, on each axis
	for axis := range 3 {
		ahead := 1 - int(math.Float64bits(inverse[axis])>>63)
		step[axis], next[axis] = 2*ahead-1, (g.box.Min[axis]+float64(cell[axis]+ahead)*g.cell[axis]-ray.origin[axis])*inverse[axis]
	}
	for {
		i := (cell[2]*g.counts[1]+cell[1])*g.counts[0] + cell[0]
		if g.starts[i] < g.starts[i+1] && visitor.Visit(g.primitives[g.starts[i]:g.starts[i+1]]) {
			return true
		}
		axis := earliest(&next)
		if cell[axis] += step[axis]; next[axis] > ray.Far || cell[axis] < 0 || cell[axis] == g.counts[axis] {
			return false
		}
		next[axis] += g.cell[axis] * math.Abs(inverse[axis])
	}
}

func earliest(times *vmath.Vec3d) (axis int) {
	if times[1] < times[0] {
		axis = 1
	}
	if times[2] < times[axis] {
		axis = 2
	}
	return axis
}
