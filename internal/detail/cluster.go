package detail

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// cluster merges the vertices in each cell of a grid (Rossignac and Borrel 1993). All in a cell
// get one position, so nothing cracks; but only those that an edge joins share their other
// attributes, so creases and texture seams stay.
func cluster(mesh *scene.Mesh, corner vmath.Vec3d, cell float64) *scene.Mesh {
	cells, centers := cellsOf(mesh.Positions, corner, cell)
	groups := forest(meshing.Sequence(len(cells)))
	var kept []uint32
	seen := map[[3]uint32]bool{}
	for i := 0; i < len(mesh.Indices); i += 3 {
		a, b, c := mesh.Indices[i], mesh.Indices[i+1], mesh.Indices[i+2]
		if key := [3]uint32{cells[a], cells[b], cells[c]}; key[0] == key[1] || key[1] == key[2] || key[2] == key[0] {
			groups.joinIf(key[0] == key[1], a, b)
			groups.joinIf(key[1] == key[2], b, c)
			groups.joinIf(key[2] == key[0], c, a)
		} else if key = lowestFirst(key); !seen[key] {
			seen[key], kept = true, append(kept, a, b, c)
		}
	}
	simple := &scene.Mesh{Indices: kept}
	// Vertices are numbered as the triangles first use them, which suits the cache. A number is stored plus 1.
	numbers := make([]uint32, len(cells))
	for i, vertex := range kept {
		root := groups.root(vertex)
		if numbers[root] == 0 {
			simple.Positions = append(simple.Positions, centers[cells[root]])
			simple.UVs, simple.UVs2, simple.Colors = borrow(simple.UVs, mesh.UVs, root), borrow(simple.UVs2, mesh.UVs2, root), borrow(simple.Colors, mesh.Colors, root)
			numbers[root] = uint32(len(simple.Positions))
		}
		kept[i] = numbers[root] - 1
	}
	if len(mesh.Normals) > 0 {
		simple.Normals = meanNormals(mesh.Normals, groups, numbers, len(simple.Positions))
	}
	return simple
}

// cellsOf numbers the cells that hold a vertex, and returns each vertex's and the mean of each.
func cellsOf(positions []vmath.Vec3, corner vmath.Vec3d, cell float64) (cells []uint32, centers []vmath.Vec3) {
	var sums []fast.V
	var counts []float64
	cells, numbers := make([]uint32, len(positions)), map[uint64]uint32{}
	for i := range positions {
		p := fast.Widen(&positions[i])
		at := p.Sub(fast.Load(&corner)).Scale(1 / cell)
		key := uint64(math.Abs(at.X))<<42 | uint64(math.Abs(at.Y))<<21 | uint64(math.Abs(at.Z))
		number, known := numbers[key]
		if !known {
			number, numbers[key] = uint32(len(sums)), uint32(len(sums))
			sums, counts = append(sums, fast.V{}), append(counts, 0)
		}
		cells[i], sums[number], counts[number] = number, sums[number].Add(p), counts[number]+1
	}
	centers = make([]vmath.Vec3, len(sums))
	for i, sum := range sums {
		sum.Scale(1 / counts[i]).Store(&centers[i])
	}
	return cells, centers
}

func meanNormals(normals []vmath.Vec3, groups forest, numbers []uint32, count int) []vmath.Vec3 {
	means := make([]vmath.Vec3, count)
	for vertex := range normals {
		if number := numbers[groups.root(uint32(vertex))]; number > 0 {
			fast.Load(&means[number-1]).Add(fast.Load(&normals[vertex])).Store(&means[number-1])
		}
	}
	for i := range means {
		fast.Load(&means[i]).Unit().Store(&means[i])
	}
	return means
}

func borrow[T any](to, from []T, vertex uint32) []T {
	if len(from) == 0 {
		return nil
	}
	return append(to, from[vertex])
}

// lowestFirst turns a triangle, keeping its winding.
func lowestFirst(t [3]uint32) [3]uint32 {
	for t[0] > t[1] || t[0] > t[2] {
		t = [3]uint32{t[1], t[2], t[0]}
	}
	return t
}

// forest is a union–find structure: each element's parent.
type forest []uint32

func (f forest) root(i uint32) uint32 {
	for f[i] != i {
		f[i] = f[f[i]]
		i = f[i]
	}
	return i
}

func (f forest) joinIf(condition bool, a, b uint32) {
	if condition {
		f[f.root(a)] = f.root(b)
	}
}
