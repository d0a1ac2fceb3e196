package spatial

import (
	"math"

	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Octree divides space in eight wherever it is crowded (Glassner 1984).
type Octree struct {
	box  vmath.Box
	root octant
}

type octant struct {
	// children is nil in a leaf. They are numbered as a box's corners are.
	children   *[8]octant
	primitives []uint32
}

// NewOctree builds an octree.
func NewOctree(bounds []Bounds) *Octree {
	o := new(Octree)
	if len(bounds) > 0 {
		var pad vmath.Vec3d
		o.box, pad = padded(bounds)
		o.root.primitives = meshing.Sequence(len(bounds))
		o.root.divide(bounds, o.box, pad, 64)
	}
	return o
}

func childBox(box vmath.Box, child int) vmath.Box {
	return vmath.EmptyBox().Grow(box.Center()).Grow(box.Corner(child))
}

// divide stops once primitives have been copied into growth times as many octants.
func (o *octant) divide(bounds []Bounds, box vmath.Box, pad vmath.Vec3d, growth float64) {
	const few = 10
	if len(o.primitives) <= few || box.Size().Len() < 64*pad.Len() {
		return
	}
	children, center, total := new([8]octant), box.Center(), 0
	for _, primitive := range o.primitives {
		// Bit i of each mask says whether it reaches below, or above, the centre on axis i.
		below, above := 0, 0
		for axis := range 3 {
			if float64(bounds[primitive].Min[axis]) <= center[axis]+pad[axis] {
				below |= 1 << axis
			}
			if float64(bounds[primitive].Max[axis]) >= center[axis]-pad[axis] {
				above |= 1 << axis
			}
		}
		for child := range children {
			if child&above|^child&below == 7 {
				children[child].primitives, total = append(children[child].primitives, primitive), total+1
			}
		}
	}
	if growth *= float64(len(o.primitives)) / float64(total); growth < 1 {
		return
	}
	*o = octant{children: children}
	for child := range children {
		children[child].divide(bounds, childBox(box, child), pad, growth)
	}
}

// Walk implements Index.
func (o *Octree) Walk(along *Ray, visitor Visitor) bool {
	ray := byAxis(along)
	enter, leave := ray.within(&o.box)
	return enter <= leave && o.root.walk(&ray, visitor, o.box.Center(), o.box.Size().Scale(0.25), enter, leave)
}

// walk takes the children in the order in which the ray crosses the three middle planes.
func (o *octant) walk(ray *axisRay, visitor Visitor, center, quarter vmath.Vec3d, enter, leave float64) bool {
	if o.children == nil {
		return len(o.primitives) > 0 && visitor.Visit(o.primitives)
	}
	child, crossings := 0, center.Sub(ray.origin).Mul(ray.inverse)
	for axis, crossing := range crossings {
		if crossed := crossing <= enter; crossed == (ray.inverse[axis] > 0) {
			child |= 1 << axis
		}
		if crossing <= enter {
			crossings[axis] = math.Inf(1)
		}
	}
	for enter <= min(leave, ray.Far) {
		axis := earliest(&crossings)
		offset := vmath.Vec3d{float64(child&1*2 - 1), float64(child&2 - 1), float64(child>>1&2 - 1)}.Mul(quarter)
		if o.children[child].walk(ray, visitor, center.Add(offset), quarter.Scale(0.5), enter, min(leave, crossings[axis])) {
			return true
		}
		enter, crossings[axis] = crossings[axis], math.Inf(1)
		child ^= 1 << axis
	}
	return false
}
