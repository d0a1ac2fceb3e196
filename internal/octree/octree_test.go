package octree

import (
	"maps"
	"math/rand/v2"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

type voxels map[[3]int]bool

func cellsOf(c cube, keep func(cell [3]int) bool) voxels {
	cells := voxels{}
	for i := range c.size * c.size * c.size {
		if cell := [3]int{c.corner[0] + i%c.size, c.corner[1] + i/c.size%c.size, c.corner[2] + i/c.size/c.size}; keep(cell) {
			cells[cell] = true
		}
	}
	return cells
}

func (t Tree) holds(cell [3]int, depth int) bool {
	for bit := depth - 1; t.children != nil; bit-- {
		t = t.children[cell[0]>>bit&1|cell[1]>>bit&1<<1|cell[2]>>bit&1<<2]
	}
	return t.full
}

func randomTree(random *rand.Rand, depth int) Tree {
	if depth == 0 || random.IntN(4) == 0 {
		return Tree{full: random.IntN(2) == 0}
	}
	var children [8]Tree
	for i := range children {
		children[i] = randomTree(random, depth-1)
	}
	return join(children)
}

func TestOperationsMatchVoxelSets(t *testing.T) {
	const depth = 4
	random, whole := rand.New(rand.NewPCG(1, 2)), cube{size: 1 << depth}
	for range 40 {
		a, b := randomTree(random, depth), randomTree(random, depth)
		union, intersection, difference := Union(a, b), Intersection(a, b), Difference(a, b)
		wrong := cellsOf(whole, func(c [3]int) bool {
			inA, inB := a.holds(c, depth), b.holds(c, depth)
			return union.holds(c, depth) != (inA || inB) || intersection.holds(c, depth) != (inA && inB) || difference.holds(c, depth) != (inA && !inB)
		})
		if len(wrong) > 0 || !Difference(a, a).empty() || !Union(a, Difference(Tree{full: true}, a)).full {
			t.Fatalf("%d cells are wrong, or a result is not merged into a leaf", len(wrong))
		}
	}
}

func TestFacesMatchVoxelNeighbours(t *testing.T) {
	const depth = 4
	random := rand.New(rand.NewPCG(3, 4))
	for range 30 {
		tree, want, got := randomTree(random, depth), map[Face]int{}, map[Face]int{}
		cells := cellsOf(cube{size: 1 << depth}, func(c [3]int) bool { return tree.holds(c, depth) })
		for cell := range cells {
			for i := range 6 {
				axis, side, beside, corner := i/2, i%2, cell, cell
				beside[axis] += 2*side - 1
				if corner[axis] += side; !cells[beside] {
					want[Face{corner, 1, axis, side == 1}]++
				}
			}
		}
		tree.Faces(depth, func(f Face) {
			for i := range f.Size * f.Size {
				corner := f.Corner
				corner[(f.Axis+1)%3] += i % f.Size
				corner[(f.Axis+2)%3] += i / f.Size
				got[Face{corner, 1, f.Axis, f.Upper}]++
			}
		})
		if !maps.Equal(got, want) {
			t.Fatalf("got %d faces, want %d", len(got), len(want))
		}
	}
}

// The first octahedron has its vertices and edges on columns of centres, where a careless scan leaks.
func TestOctahedraMatchTheirInequality(t *testing.T) {
	mesh := &scene.Mesh{
		Positions: []vmath.Vec3{{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}},
		Indices:   []uint32{0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 0, 4, 1, 0, 5, 2, 1, 5, 3, 2, 5, 0, 3, 5},
	}
	random := rand.New(rand.NewPCG(5, 6))
	point := func(size float64) vmath.Vec3d {
		return vmath.Vec3d{random.Float64(), random.Float64(), random.Float64()}.Scale(size)
	}
	for i, depth := range []int{4, 1, 2, 3, 4, 5, 5, 5, 6, 7} {
		place := vmath.Translate(vmath.Vec3d{8.5, 8.5, 8.25}).Mul(vmath.Scale(vmath.Vec3d{6, 6, 6}))
		if size := float64(int(1) << depth); i > 0 {
			place = vmath.Translate(point(size)).Mul(vmath.Euler(point(360)).Matrix()).Mul(vmath.Scale(point(size)))
		}
		tree, err := Of(mesh, place, depth)
		inverse, _ := place.Inverse()
		wrong := cellsOf(cube{size: 1 << depth}, func(c [3]int) bool {
			p := inverse.Point(vmath.Vec3d{float64(c[0]) + 0.5, float64(c[1]) + 0.5, float64(c[2]) + 0.5})
			return tree.holds(c, depth) != (p.Max(p.Scale(-1)).Dot(vmath.Vec3d{1, 1, 1}) < 1)
		})
		if err != nil || len(wrong) > 0 {
			t.Errorf("case %d: %d cells are wrong; error %v", i, len(wrong), err)
		}
	}
}
