package meshing

import (
	"math"
	"math/bits"
	"slices"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Welder numbers distinct positions in the order it meets them.
type Welder struct {
	// Positions holds each distinct position once.
	Positions []vmath.Vec3
	// slots is an open-addressed hash table of indices plus one.
	slots []uint32
	shift int
}

// Reset empties the welder and makes room for at most n positions.
func (w *Welder) Reset(n int) {
	width := bits.Len(uint(n + n/4))
	w.slots, w.shift = slices.Grow(w.slots[:0], 1<<width)[:1<<width], 64-width
	clear(w.slots)
	w.Positions = slices.Grow(w.Positions[:0], n)
}

// Index returns the number of a position.
func (w *Welder) Index(x, y, z float32) uint32 {
	// Bits are compared, so that NaN equals itself. Adding zero turns -0 into 0.
	x, y, z = x+0, y+0, z+0
	xBits, yBits, zBits := math.Float32bits(x), math.Float32bits(y), math.Float32bits(z)
	hash := (uint64(xBits)<<32|uint64(yBits))*0x9e3779b97f4a7c15 + uint64(zBits)*0xd6e8feb86659fd93
	hash = (hash ^ hash>>32) * 0xc2b2ae3d27d4eb4f
	for slot := hash >> (w.shift & 63); ; slot = (slot + 1) & uint64(len(w.slots)-1) {
		entry := w.slots[slot]
		if entry == 0 {
			index := len(w.Positions)
			w.Positions, w.slots[slot] = w.Positions[:index+1], uint32(index+1)
			fast.Vec[float32]{X: x, Y: y, Z: z}.Store(&w.Positions[index])
			return uint32(index)
		}
		p := &w.Positions[entry-1]
		if (math.Float32bits(p[0])^xBits)|(math.Float32bits(p[1])^yBits)|(math.Float32bits(p[2])^zBits) == 0 {
			return entry - 1
		}
	}
}

// weldSeams joins vertices that lie in one place, so that normals are smooth across seams. Only a
// vertex on a border can have a twin that matters, and those are few: around any other, each
// neighbour comes once before it and once after, so the differences of their indices add up to zero.
func (g *Geometry) weldSeams() {
	balance := Array[uint32](len(g.Positions))
	for rest := g.Indices; len(rest) >= 3; rest = rest[3:] {
		a, b, c := rest[0], rest[1], rest[2]
		a2, b2, c2 := scramble(a), scramble(b), scramble(c)
		balance[a] += b2 - c2
		balance[b] += c2 - a2
		balance[c] += a2 - b2
	}
	border := 0
	for _, sum := range balance {
		if sum != 0 {
			border++
		}
	}
	var welder Welder
	welder.Reset(border)
	firsts, twin := make([]uint32, 0, border), balance
	hasTwin := newVertexSet(len(g.Positions))
	for vertex, sum := range balance {
		if sum == 0 {
			continue
		}
		p := &g.Positions[vertex]
		if index := welder.Index(p[0], p[1], p[2]); int(index) < len(firsts) {
			twin[vertex] = firsts[index]
			hasTwin.add(uint32(vertex))
		} else {
			firsts = append(firsts, uint32(vertex))
		}
	}
	if len(firsts) == border {
		return
	}
	g.UVs.detach(g)
	g.Colors.detach(g)
	parallel.Ranges(len(g.Indices), 4*grain, func(start, end int) {
		indices := g.Indices[start:end]
		for i, vertex := range indices {
			if hasTwin.has(vertex) {
				indices[i] = twin[vertex]
			}
		}
	})
}

// scramble keeps the regular numbering of a grid from cancelling by chance.
func scramble(index uint32) uint32 {
	index *= 0x9e3779b1
	return index ^ index>>15
}
