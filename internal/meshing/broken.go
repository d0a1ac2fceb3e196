package meshing

import (
	"slices"
	"sync/atomic"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Dropped counts the primitives that were left out.
type Dropped struct {
	NotFinite, Degenerate int
	// First is the number of the first of them, from 1.
	First int
}

// finite relies on x·0 being 0 for every number but NaN and the infinities.
func finite(p *vmath.Vec3) bool { return p[0]*0+p[1]*0+p[2]*0 == 0 }

func coincide(a, b *vmath.Vec3) bool { return a[0] == b[0] && a[1] == b[1] && a[2] == b[2] }

// DropBroken removes a mesh's broken primitives as Build does, and leaves its vertices alone.
func DropBroken(mesh *scene.Mesh) Dropped {
	g := Geometry{Primitive: mesh.Primitive, Positions: mesh.Positions, Indices: mesh.Indices, PartEnds: []int{mesh.Count()}}
	dropped := g.dropBroken()
	mesh.Indices = g.Indices
	return dropped
}

// dropBroken removes what is not finite, and triangles with two corners in one place.
// Three distinct corners in a line stay, since such a sliver often closes a crack.
func (g *Geometry) dropBroken() Dropped {
	corners := g.Primitive.Corners()
	var someNotFinite atomic.Bool
	parallel.Ranges(len(g.Positions), grain, func(start, end int) {
		for i := start; i < end; i++ {
			if !finite(&g.Positions[i]) {
				someNotFinite.Store(true)
			}
		}
	})
	var notFinite, degenerate atomic.Int64
	parallel.Ranges(g.count(), grain, func(start, end int) {
		positions, indices, mayBeNotFinite := g.Positions, g.Indices, someNotFinite.Load()
		for i := start * corners; i < end*corners; i += corners {
			a, b, c := &positions[indices[i]], &positions[indices[i+corners>>1]], &positions[indices[i+corners-1]]
			if mayBeNotFinite && (!finite(a) || !finite(b) || !finite(c)) {
				notFinite.Add(1)
				indices[i] = None
			} else if g.Primitive == scene.Triangles && (coincide(a, b) || coincide(b, c) || coincide(c, a)) {
				degenerate.Add(1)
				indices[i] = None
			}
		}
	})
	dropped := Dropped{NotFinite: int(notFinite.Load()), Degenerate: int(degenerate.Load())}
	if dropped != (Dropped{}) {
		dropped.First = slices.Index(g.Indices, None)/corners + 1
		g.removeMarked()
	}
	return dropped
}

// removeMarked removes the primitives whose first index is None.
func (g *Geometry) removeMarked() {
	corners := g.Primitive.Corners()
	var marked []int
	start := 0
	for part, end := range g.PartEnds {
		for i := start; i < end; i++ {
			if g.Indices[i*corners] == None {
				marked = append(marked, i)
			}
		}
		start, g.PartEnds[part] = end, end-len(marked)
	}
	for _, indices := range []*[]uint32{&g.Indices, &g.Normals.Indices, &g.UVs.Indices, &g.Colors.Indices} {
		*indices = without(*indices, marked, corners)
	}
	g.Smoothing = without(g.Smoothing, marked, 1)
}

// without removes, in place, the marked records of the given width.
func without(values []uint32, marked []int, width int) []uint32 {
	if values == nil {
		return nil
	}
	kept := marked[0] * width
	for i, record := range marked {
		end := len(values)
		if i+1 < len(marked) {
			end = marked[i+1] * width
		}
		kept += copy(values[kept:], values[(record+1)*width:end])
	}
	return values[:kept]
}
