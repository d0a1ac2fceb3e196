package visibility

import (
	"cmp"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	candidates   = 5    // faces tried as a node's plane; Fuchs found five enough
	jury         = 48   // faces that each is tried on
	splitCost    = 6    // a split is as bad as this much imbalance
	parallelFrom = 2000 // faces that are worth a goroutine
)

// BSP builds a binary space partition (Fuchs, Kedem and Naylor 1980) and walks it from back to front.
// The polygons may share memory with the triangles. An error is a *LimitError.
func BSP(triangles []Triangle) (Order, error) {
	if err := exceeded(len(triangles), 0, 0); err != nil {
		return Order{}, err
	}
	faces, grain := facesOf(triangles)
	b := partitioner{grain: grain}
	root := b.build(faces)
	order := Order{Splits: int(b.splits.Load()), Tests: int(b.tests.Load())}
	if err := exceeded(len(triangles), order.Splits, order.Tests); err != nil {
		return Order{}, err
	}
	order.Polygons = make([]Polygon, 0, len(faces)+order.Splits)
	root.walk(&order, 1)
	return order, nil
}

// bspNode holds the faces in a plane. After projection the eye is on the near side of every plane.
type bspNode struct {
	faces     []face
	near, far *bspNode
}

func (n *bspNode) walk(order *Order, depth int) {
	if n == nil {
		return
	}
	order.Nodes++
	order.Depth = max(order.Depth, depth)
	n.far.walk(order, depth+1)
	for _, f := range n.faces {
		order.Polygons = append(order.Polygons, f.Polygon)
	}
	n.near.walk(order, depth+1)
}

type partitioner struct {
	grain         vmath.Vec3d
	splits, tests atomic.Int64
}

func (b *partitioner) build(faces []face) *bspNode {
	if len(faces) == 0 || b.splits.Load() > maxSplits || b.tests.Load() > maxTests {
		return nil
	}
	if len(faces) == 1 {
		return &bspNode{faces: faces}
	}
	near, within, far := b.partition(faces, b.choose(faces))
	slices.SortFunc(within, func(p, q face) int { return cmp.Compare(q.Source, p.Source) })
	node := &bspNode{faces: within}
	if min(len(near), len(far)) < parallelFrom {
		node.near, node.far = b.build(near), b.build(far)
		return node
	}
	var other sync.WaitGroup
	other.Go(func() { node.near = b.build(near) })
	node.far = b.build(far)
	other.Wait()
	return node
}

// partition deals the faces about a plane, reusing their memory for the near ones.
func (b *partitioner) partition(faces []face, by *plane) (near, within, far []face) {
	near = faces[:0]
	splits := 0
	for _, f := range faces {
		switch where := by.side(f.Points); {
		case where == 0 || f.plane == by:
			within = append(within, f)
		case where == nearSide:
			near = append(near, f)
		case where == farSide:
			far = append(far, f)
		default:
			nearPart, farPart := f.split(by)
			near, far = append(near, nearPart), append(far, farPart)
			splits++
		}
	}
	b.splits.Add(int64(splits))
	b.tests.Add(int64(len(faces)))
	return near, within, far
}

// choose picks a plane that splits few faces and parts the rest evenly. On a convex
// surface no face's plane parts anything, and the tree would be a list that takes
// quadratic time to build; so for many faces the planes square to the axes compete too.
func (b *partitioner) choose(faces []face) *plane {
	var best *plane
	least := math.MaxInt
	tried := min(candidates, len(faces))
	for i := range tried {
		p := faces[(2*i+1)*len(faces)/(2*tried)].plane
		if cost, _ := judge(p, faces); cost < least {
			best, least = p, cost
		}
	}
	for axis := 0; axis < 3 && len(faces) > jury; axis++ {
		p := b.median(faces, axis)
		if cost, parts := judge(p, faces); parts && cost < least {
			best, least = p, cost
		}
	}
	return best
}

// median is the plane square to an axis that has half of the jury on each side.
func (b *partitioner) median(faces []face, axis int) *plane {
	var places [jury]float64
	for i := range places {
		places[i] = faces[i*len(faces)/jury].Points[0][axis]
	}
	slices.Sort(places[:])
	p := plane{3: -places[jury/2] / b.grain[axis]}
	p[axis] = 1 / b.grain[axis]
	return &p
}

// judge tries a plane on a jury of the faces, and says whether it leaves a good share wholly on each side.
func judge(p *plane, faces []face) (cost int, parts bool) {
	var count [bothSides + 1]int
	n := min(jury, len(faces))
	for i := range n {
		count[p.side(faces[i*len(faces)/n].Points)]++
	}
	fewer, more := min(count[nearSide], count[farSide]), max(count[nearSide], count[farSide])
	return splitCost*count[bothSides] + more - fewer, fewer > n/4
}
