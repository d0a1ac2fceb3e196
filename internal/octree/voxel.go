package octree

import (
	"errors"
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// maxCrossings bounds the memory and time spent on one mesh.
const maxCrossings = 1 << 24

// Of returns the cells whose centres a closed mesh winds around. The affine matrix takes the mesh to cells.
func Of(mesh *scene.Mesh, toCells vmath.Mat4d, depth int) (Tree, error) {
	points := make([]vmath.Vec3d, len(mesh.Positions))
	for i, p := range mesh.Positions {
		if points[i] = toCells.Point(p.F64()); !points[i].F32().Finite() {
			return Tree{}, errors.New("it is too large beside the solid's cells")
		}
	}
	g := grid{size: 1 << depth, stride: (1<<depth + 63) / 64}
	for corners := range slices.Chunk(mesh.Indices, 3) {
		if g.scan([3]vmath.Vec3d{points[corners[0]], points[corners[1]], points[corners[2]]}); len(g.crossings) > maxCrossings {
			return Tree{}, errors.New("it has too many layers of surface; lower the depth")
		}
	}
	g.fill()
	return g.tree(cube{size: g.size}), nil
}

// grid is a bit for each cell, in columns along z.
type grid struct {
	size, stride int
	bits         []uint64
	crossings    []crossing
}

// crossing is where a column passes through a triangle. From the top bit down, so that they
// sort, it has the column, the first cell beyond, and a bit for the way the triangle faces.
type crossing uint32

const cellBits = MaxDepth + 1

func (c crossing) column() int { return int(c >> (cellBits + 1)) }
func (c crossing) cell() int   { return int(c>>1) & (1<<cellBits - 1) }
func (c crossing) sign() int   { return int(c&1)*2 - 1 }

// cellFrom returns the first cell whose centre is at or past a coordinate.
func (g *grid) cellFrom(coordinate float64) int {
	return int(max(0, min(math.Ceil(coordinate-0.5), float64(g.size))))
}

// scan converts a triangle line by line. Spans are half open, and an edge is always followed
// from its lower end, so of two triangles that share it exactly one takes a column that meets it.
func (g *grid) scan(t [3]vmath.Vec3d) {
	for y, end := g.cellFrom(min(t[0][1], t[1][1], t[2][1])), g.cellFrom(max(t[0][1], t[1][1], t[2][1])); y < end; y++ {
		var ends [2]vmath.Vec3d // on the edge that rises, and the one that falls
		for i := range t {
			low, high, falls := t[i], t[(i+1)%3], 0
			if low[1] > high[1] {
				low, high, falls = high, low, 1
			}
			if g.cellFrom(low[1]) <= y && y < g.cellFrom(high[1]) {
				ends[falls] = low.Lerp(high, (float64(y)+0.5-low[1])/(high[1]-low[1]))
			}
		}
		left, right, facing := ends[0], ends[1], 0
		if left[0] > right[0] {
			left, right, facing = right, left, 1
		}
		slope := (right[2] - left[2]) / (right[0] - left[0])
		for x, end := g.cellFrom(left[0]), g.cellFrom(right[0]); x < end; x++ {
			z := g.cellFrom(left[2] + slope*(float64(x)+0.5-left[0]))
			g.crossings = append(g.crossings, crossing(((y*g.size+x)<<cellBits|z)<<1|facing))
		}
	}
}

// fill sets the cells whose winding number is not zero. It is zero again at the end of each column.
func (g *grid) fill() {
	g.bits = make([]uint64, g.size*g.size*g.stride)
	slices.Sort(g.crossings)
	winding, from := 0, 0
	for _, c := range g.crossings {
		for z := from; winding != 0 && z < c.cell(); z = z&^63 + 64 {
			g.bits[c.column()*g.stride+z/64] |= ones(c.cell()-z) << (z % 64)
		}
		winding, from = winding+c.sign(), c.cell()
	}
}

// ones returns a word with its lowest n bits set; all of them from 64 on.
func ones(n int) uint64 { return 1<<n - 1 }

func (g *grid) tree(c cube) Tree {
	if c.size <= 64 {
		if full, uniform := g.uniform(c); uniform {
			return Tree{full: full}
		}
	}
	var children [8]Tree
	for octant := range children {
		children[octant] = g.tree(c.octant(octant))
	}
	return join(children)
}

// uniform tests a cube whose columns each lie within one word.
func (g *grid) uniform(c cube) (full, uniform bool) {
	word, mask := c.corner[2]/64, ones(c.size)<<(c.corner[2]%64)
	first := g.bits[(c.corner[1]*g.size+c.corner[0])*g.stride+word] & mask
	if first != 0 && first != mask {
		return false, false
	}
	for y := c.corner[1]; y < c.corner[1]+c.size; y++ {
		for x := c.corner[0]; x < c.corner[0]+c.size; x++ {
			if g.bits[(y*g.size+x)*g.stride+word]&mask != first {
				return false, false
			}
		}
	}
	return first != 0, true
}
