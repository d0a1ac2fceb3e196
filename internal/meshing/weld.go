package meshing

import (
	"math"
	"math/bits"
	"slices"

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
	// Bits are compared, so that NaN equals itself; only -0 needs care.
	key := func(v float32) uint64 {
		if v == 0 {
			return 0
		}
		return uint64(math.Float32bits(v))
	}
	high, low := bits.Mul64(key(x)<<32|key(y)^0x9e3779b97f4a7c15, key(z)*0xd6e8feb86659fd93^0xc2b2ae3d27d4eb4f)
	for slot := (high ^ low) * 0x9e3779b97f4a7c15 >> w.shift; ; slot = (slot + 1) & uint64(len(w.slots)-1) {
		entry := w.slots[slot]
		if entry == 0 {
			w.Positions = append(w.Positions, vmath.Vec3{x, y, z})
			w.slots[slot] = uint32(len(w.Positions))
			return w.slots[slot] - 1
		}
		if p := &w.Positions[entry-1]; key(p[0]) == key(x) && key(p[1]) == key(y) && key(p[2]) == key(z) {
			return entry - 1
		}
	}
}

// weldSeams joins vertices that lie in one place, so that normals are smooth across seams. Only a
// vertex on a border can have a twin that matters, and those are few: around any other, each
// neighbour comes once before it and once after, so the differences of their indices add up to zero.
func (g *Geometry) weldSeams() {
	balance := make([]uint32, len(g.Positions))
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
	for vertex, sum := range balance {
		twin[vertex] = uint32(vertex)
		if sum == 0 {
			continue
		}
		p := &g.Positions[vertex]
		if index := welder.Index(p[0], p[1], p[2]); int(index) < len(firsts) {
			twin[vertex] = firsts[index]
		} else {
			firsts = append(firsts, uint32(vertex))
		}
	}
	if len(firsts) < border {
		g.UVs.detach(g)
		g.Colors.detach(g)
		renumber(g.Indices, twin)
	}
}

// scramble keeps the regular numbering of a grid from cancelling by chance.
func scramble(index uint32) uint32 {
	index *= 0x9e3779b1
	return index ^ index>>15
}

func renumber(indices, numbers []uint32) {
	parallel.Ranges(len(indices), 4*grain, func(start, end int) {
		for i, index := range indices[start:end] {
			indices[start+i] = numbers[index]
		}
	})
}
