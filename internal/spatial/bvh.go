package spatial

import (
	"math"
	"sync"
	"sync/atomic"

	"github.com/gnomon/gnomon/internal/meshing"
)

const (
	bins       = 12
	maxDepth   = 60
	forkAbove  = 4096 // primitives that are worth another goroutine
	slabMargin = 1 + 1e-12
)

// BVH is a bounding volume hierarchy, split by the surface area heuristic (MacDonald and Booth 1990) over bins (Wald 2007).
type BVH struct {
	nodes []bvhNode
	order []uint32
}

// bvhNode is 32 bytes. A leaf holds count primitives from first; otherwise its children are nodes first and first + 1.
type bvhNode struct {
	Bounds
	first uint32
	// countAndAxis is the count times 4, plus the axis along which the children lie.
	countAndAxis uint32
}

type bvhBuilder struct {
	*BVH
	bounds   []Bounds
	leafSize int
	used     atomic.Uint32
	workers  sync.WaitGroup
}

// NewBVH builds a hierarchy on every core. It reorders the bounds. Dear primitives want small leaves.
func NewBVH(bounds []Bounds, leafSize int) *BVH {
	b := bvhBuilder{BVH: &BVH{make([]bvhNode, 2*len(bounds)), meshing.Sequence(len(bounds))}, bounds: bounds, leafSize: leafSize}
	if len(bounds) > 0 {
		b.used.Store(1)
		b.build(0, 0, len(bounds), 0)
		b.workers.Wait()
	}
	b.nodes = b.nodes[:b.used.Load()]
	return b.BVH
}

func (b *bvhBuilder) build(index uint32, start, end, depth int) {
	node := &b.nodes[index]
	node.Bounds = emptyBounds()
	for i := start; i < end; i++ {
		node.add(&b.bounds[i])
	}
	if end-start <= b.leafSize || depth == maxDepth {
		node.first, node.countAndAxis = uint32(start), uint32(end-start)<<2
		return
	}
	axis, middle := b.split(&node.Bounds, start, end)
	node.first, node.countAndAxis = b.used.Add(2)-2, uint32(axis)
	if first := node.first; end-start > forkAbove {
		b.workers.Go(func() { b.build(first, start, middle, depth+1) })
	} else {
		b.build(first, start, middle, depth+1)
	}
	b.build(node.first+1, middle, end, depth+1)
}

// split partitions along the longest axis of the centres, where the two sides' areas times counts are least.
func (b *bvhBuilder) split(whole *Bounds, start, end int) (axis, middle int) {
	bounds, order := b.bounds[start:end], b.order[start:end]
	size := whole.Max.Sub(whole.Min)
	for i := range size {
		if size[i] > size[axis] {
			axis = i
		}
	}
	low, scale := 2*whole.Min[axis], bins*0.4999/size[axis]
	binOf := func(of *Bounds) int { return min(max(int((of.Min[axis]+of.Max[axis]-low)*scale), 0), bins-1) }
	var boxes [bins]Bounds
	var counts [bins]int
	for i := range boxes {
		boxes[i] = emptyBounds()
	}
	for i := range bounds {
		bin := binOf(&bounds[i])
		boxes[bin].add(&bounds[i])
		counts[bin]++
	}
	cut := cheapestCut(&boxes, &counts, len(bounds))
	if cut == 0 { // all the centres are in one bin
		return axis, (start + end) / 2
	}
	for i := range bounds {
		if binOf(&bounds[i]) < cut {
			bounds[i], bounds[middle], order[i], order[middle] = bounds[middle], bounds[i], order[middle], order[i]
			middle++
		}
	}
	return axis, start + middle
}

func cheapestCut(boxes *[bins]Bounds, counts *[bins]int, total int) (cut int) {
	var rightAreas [bins]float64
	side := emptyBounds()
	for i := bins - 1; i > 0; i-- {
		side.add(&boxes[i])
		rightAreas[i] = side.halfArea()
	}
	side = emptyBounds()
	least, left := math.Inf(1), 0
	for i := 1; i < bins; i++ {
		side.add(&boxes[i-1])
		left += counts[i-1]
		if cost := side.halfArea()*float64(left) + rightAreas[i]*float64(total-left); left > 0 && left < total && cost < least {
			least, cut = cost, i
		}
	}
	return cut
}

// Walk implements Index.
func (b *BVH) Walk(ray *Ray, visitor Visitor) bool {
	if len(b.nodes) == 0 {
		return false
	}
	ox, oy, oz, ix, iy, iz := ray.Origin.X, ray.Origin.Y, ray.Origin.Z, inverse(ray.Direction.X), inverse(ray.Direction.Y), inverse(ray.Direction.Z)
	backward := uint32(math.Float64bits(ix)>>63 | math.Float64bits(iy)>>63<<1 | math.Float64bits(iz)>>63<<2)
	var stack [64]uint32
	for top := 1; top > 0; {
		top--
		node := &b.nodes[stack[top&63]]
		enter, leave := slab(node.Min[0], node.Max[0], ox, ix, ray.Near, ray.Far)
		enter, leave = slab(node.Min[1], node.Max[1], oy, iy, enter, leave)
		if enter, leave = slab(node.Min[2], node.Max[2], oz, iz, enter, leave); enter > leave*slabMargin {
			continue
		}
		if count := node.countAndAxis >> 2; count == 0 {
			nearer := backward >> (node.countAndAxis & 3) & 1
			stack[top&63], stack[(top+1)&63] = node.first+1-nearer, node.first+nearer
			top += 2
		} else if visitor.Visit(b.order[node.first : node.first+count]) {
			return true
		}
	}
	return false
}

func slab(low, high float32, origin, inverse, enter, leave float64) (float64, float64) {
	a, b := (float64(low)-origin)*inverse, (float64(high)-origin)*inverse
	if inverse < 0 {
		a, b = b, a
	}
	if a > enter {
		enter = a
	}
	if b < leave {
		leave = b
	}
	return enter, leave
}
