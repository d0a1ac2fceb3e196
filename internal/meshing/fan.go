package meshing

import (
	"slices"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/scene/vmath"
)

// fan divides the triangles around one vertex after another into smooth sectors.
type fan struct {
	geometry    *Geometry
	leastCosine float64
	// normals collects the normal of each sector found.
	normals []vmath.Vec3

	blades []blade
	// keys holds a sorting key in the high half of each entry and a blade in the low.
	keys []uint64
}

// blade is a triangle as one of its corners sees it.
type blade struct {
	normal, weighted fast.Vec[float64]
	next, previous   uint32
	group            uint32
	// parent leads to the first blade of the sector (union-find).
	parent uint32
}

// divide writes each corner's sector, counted from 0, and returns how many there are.
func (f *fan) divide(corners, sectors []uint32) int {
	f.gather(corners)
	f.joinAcrossEdges()
	if f.geometry.Smoothing != nil {
		f.joinGroups()
	}
	count := 0
	for i := range f.blades {
		if root := f.root(uint32(i)); root == uint32(i) {
			sectors[i] = uint32(count)
			count++
		} else {
			sectors[i] = sectors[root]
			f.blades[root].weighted = f.blades[root].weighted.Add(f.blades[i].weighted)
		}
	}
	for i := range f.blades {
		if b := &f.blades[i]; b.parent == uint32(i) {
			normal := vmath.Vec3{0, 1, 0} // Slivers with no area need some normal.
			if mean := b.weighted.Unit(); !mean.IsZero() {
				mean.Store(&normal)
			} else if !b.normal.IsZero() {
				b.normal.Store(&normal)
			}
			f.normals = append(f.normals, normal)
		}
	}
	return count
}

func (f *fan) gather(corners []uint32) {
	g := f.geometry
	f.blades = f.blades[:0]
	for i, corner := range corners {
		first := corner - corner%3
		next, previous := g.Indices[first+(corner+1)%3], g.Indices[first+(corner+2)%3]
		apex := fast.Widen(&g.Positions[g.Indices[corner]])
		out, back := fast.Widen(&g.Positions[next]).Sub(apex), fast.Widen(&g.Positions[previous]).Sub(apex)
		normal := out.Cross(back)
		area, lengths := normal.Len(), out.Len()*back.Len()
		weight := cornerWeight(float32(area/lengths), float32(out.Dot(back)/lengths))
		f.blades = append(f.blades, blade{
			normal: normal.Unit(), weighted: normal.Scale(float64(weight)),
			next: next, previous: previous, group: g.group(int(corner / 3)), parent: uint32(i),
		})
	}
}

func (f *fan) sortBy(key func(*blade) uint32) {
	f.keys = f.keys[:0]
	for i := range f.blades {
		f.keys = append(f.keys, uint64(key(&f.blades[i]))<<32|uint64(i))
	}
	slices.Sort(f.keys)
}

// joinAcrossEdges joins the blades that share an edge which is no crease.
func (f *fan) joinAcrossEdges() {
	const mostOnAnEdge = 8
	f.sortBy(func(b *blade) uint32 { return b.previous })
	for i := range f.blades {
		b := &f.blades[i]
		first, _ := slices.BinarySearch(f.keys, uint64(b.next)<<32)
		for _, key := range f.keys[first:min(first+mostOnAnEdge, len(f.keys))] {
			other := &f.blades[uint32(key)]
			if other.previous != b.next {
				break
			}
			// A sliver with no normal joins one neighbour only, lest it bridge a crease.
			if b.group == ByCrease && other.group == ByCrease && b.normal.Dot(other.normal) >= f.leastCosine || b.normal.IsZero() {
				f.join(uint32(i), uint32(key))
			}
		}
	}
}

// joinGroups joins the blades of each smoothing group.
func (f *fan) joinGroups() {
	f.sortBy(func(b *blade) uint32 { return b.group })
	for i := 1; i < len(f.keys); i++ {
		if group := f.keys[i] >> 32; group == f.keys[i-1]>>32 && group != Faceted && group != ByCrease {
			f.join(uint32(f.keys[i]), uint32(f.keys[i-1]))
		}
	}
}

func (f *fan) root(i uint32) uint32 {
	for f.blades[i].parent != i {
		f.blades[i].parent = f.blades[f.blades[i].parent].parent
		i = f.blades[i].parent
	}
	return i
}

func (f *fan) join(i, j uint32) {
	i, j = f.root(i), f.root(j)
	f.blades[max(i, j)].parent = min(i, j)
}
