package spatial

import (
	"slices"

	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// fewObjects is how many are cheaper to test than to divide.
const fewObjects = 8

// Culler finds which of a set of boxes touch a view volume, through one of several trees.
type Culler struct {
	boxes []vmath.Box
	root  *region
	// Visible is the result of the last Cull, and Tests the boxes and planes that it tested.
	Visible []bool
	Tests   int

	frustum Frustum
	corners [8]vmath.Vec3d
}

// region is a node of any of the trees.
type region struct {
	// box holds all that is here and below. In a BSP tree there is a plane instead, with the first child behind it.
	box      vmath.Box
	plane    *vmath.Vec4d
	objects  []uint32
	children []*region
}

// NewCuller builds a tree over the boxes.
func NewCuller(kind scene.Culling, boxes []vmath.Box) *Culler {
	c, all := &Culler{boxes: boxes, Visible: make([]bool, len(boxes))}, meshing.Sequence(len(boxes))
	switch kind {
	case scene.CullingBVH:
		c.root = c.hierarchy(all)
	case scene.CullingKDTree:
		c.root = c.cells(all, c.around(all), c.medianCells)
	case scene.CullingOctree:
		c.root = c.cells(all, c.around(all), octants)
	case scene.CullingBSP:
		c.root = c.partition(all, 0)
	}
	return c
}

// Cull marks the boxes that may touch the volume that a matrix takes to the clip cube.
func (c *Culler) Cull(toClip vmath.Mat4d) {
	c.frustum, c.Tests = FrustumOf(toClip), 0
	fromClip, _ := toClip.Inverse()
	for i := range c.corners {
		c.corners[i] = fromClip.Point(vmath.Box{Min: vmath.Vec3d{-1, -1, -1}, Max: vmath.Vec3d{1, 1, 1}}.Corner(i))
	}
	for i := range c.Visible {
		c.Visible[i] = c.root == nil
	}
	if c.root != nil {
		c.walk(c.root, false)
	}
}

// walk tests nothing more below a region that is wholly inside.
func (c *Culler) walk(r *region, inside bool) {
	if !inside && r.plane == nil {
		if c.Tests++; !c.frustum.Touches(&r.box) {
			return
		}
		inside = c.frustum.Holds(&r.box)
	}
	for _, object := range r.objects {
		if c.Visible[object] = inside || c.frustum.Touches(&c.boxes[object]); !inside {
			c.Tests++
		}
	}
	for side, child := range r.children {
		if inside || r.plane == nil || c.reaches(r.plane, side) {
			c.walk(child, inside)
		}
	}
}

// reaches reports whether any of the view volume is behind a plane, for side 0, or before it.
func (c *Culler) reaches(plane *vmath.Vec4d, side int) bool {
	c.Tests++
	return slices.ContainsFunc(c.corners[:], func(p vmath.Vec3d) bool { return plane.Dot(p.Extend(1))*float64(2*side-1) >= 0 })
}
