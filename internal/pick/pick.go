// Package pick finds what lies under the cursor. It builds no index, so it costs
// nothing until it is asked, and then one pass over the meshes that the ray meets.
package pick

import (
	"math"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// grain is the number of primitives that one core takes at a time.
const grain = 1 << 15

// Ray is a line of sight. Points and lines have no area, so they count as hit
// within Radius of it, which grows by Spread for each unit of distance.
type Ray struct {
	// Direction has length 1.
	Origin, Direction      vmath.Vec3d
	Length, Radius, Spread float64
}

// Through returns the ray from the near to the far plane at x, y (−1 to 1, y up).
// Slack is its radius, in the units of y.
func Through(view *camera.View, x, y, slack float64) Ray {
	origin, direction := view.Ray(x, y)
	end := view.PointAt(x, y, view.Far)
	length := end.Sub(origin).Len()
	near := view.PointAt(x, y+slack, view.Near).Sub(origin).Len()
	far := view.PointAt(x, y+slack, view.Far).Sub(end).Len()
	return Ray{origin, direction, length, near, (far - near) / length}
}

// Hit is a point on a primitive.
type Hit struct {
	Item *drawlist.Item
	// Primitive counts the triangles, lines or points of the item's mesh.
	Primitive int
	Point     vmath.Vec3d
	// Distance is measured along the ray.
	Distance float64
}

// Nearest returns the first thing that the ray meets, from either side.
func Nearest(list *drawlist.List, ray Ray) (Hit, bool) {
	frame := ray.frame()
	var searches []search
	for i := range list.Items {
		item := &list.Items[i]
		toRay := frame.Mul(item.World)
		if !ray.meets(list.MeshBounds(item.Mesh).Transform(toRay)) {
			continue
		}
		for start, count := 0, item.Mesh.Count(); start < count; start += grain {
			searches = append(searches, newSearch(item, &ray, toRay, start, min(count, start+grain)))
		}
	}
	if len(searches) == 0 {
		return Hit{}, false
	}
	parallel.Each(len(searches), func(i int) { searches[i].run() })
	best := &searches[0]
	for i := range searches {
		if searches[i].nearest[2] < best.nearest[2] {
			best = &searches[i]
		}
	}
	if best.nearest[2] > ray.Length {
		return Hit{}, false
	}
	toWorld, _ := frame.Inverse()
	return Hit{best.item, best.primitive, toWorld.Point(best.nearest), best.nearest[2]}, true
}

// frame returns the rigid move from the world to ray space, where the ray is the +Z axis.
func (r *Ray) frame() vmath.Mat4d {
	x := r.Direction.Perpendicular()
	frame := vmath.Identity()
	for row, axis := range [3]vmath.Vec3d{x, r.Direction.Cross(x), r.Direction} {
		frame[row], frame[row+4], frame[row+8], frame[row+12] = axis[0], axis[1], axis[2], -axis.Dot(r.Origin)
	}
	return frame
}

func (r *Ray) radiusAt(distance float64) float64 { return r.Radius + r.Spread*distance }

// meets reports whether the ray may touch a box in ray space.
func (r *Ray) meets(box vmath.Box) bool {
	radius := r.radiusAt(box.Max[2])
	reach := vmath.Box{Min: vmath.Vec3d{-radius, -radius, 0}, Max: vmath.Vec3d{radius, radius, r.Length}}
	return !box.Intersect(reach).Empty()
}

// search looks through a run of one item's primitives.
type search struct {
	item       *drawlist.Item
	ray        *Ray
	start, end int
	// planes are ray space's x, y and z in the mesh's own space. Unlike the ray
	// itself they can be carried there when the item's matrix has no inverse.
	planes [3]vmath.Vec4d

	primitive int
	nearest   vmath.Vec3d
}

func newSearch(item *drawlist.Item, ray *Ray, toRay vmath.Mat4d, start, end int) search {
	return search{
		item: item, ray: ray, start: start, end: end,
		planes:  [3]vmath.Vec4d{toRay.Row(0), toRay.Row(1), toRay.Row(2)},
		nearest: vmath.Vec3d{2: math.Inf(1)},
	}
}

func (s *search) run() {
	switch mesh := s.item.Mesh; mesh.Primitive {
	case scene.Triangles:
		s.triangles(mesh)
	case scene.Lines:
		s.lines(mesh)
	case scene.Points:
		s.points(mesh)
	}
}
