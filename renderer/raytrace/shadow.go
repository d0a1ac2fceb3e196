package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Arriving casts a shadow ray, which each transparent surface on the way dims.
func (t *tracer) Arriving(light int, f *shade.Fragment) vmath.Vec3 {
	origin, source := t.shadowOrigin(f), t.EyeLights[light].Position
	toward := source.XYZ().Sub(origin.Scale(source[3]))
	p := path{Ray: spatial.Ray{Origin: origin, Direction: toward.Unit(), Far: math.MaxFloat64}, bounces: 1}
	if source[3] != 0 {
		p.Far = toward.Len()
	}
	for left := (vmath.Vec3{1, 1, 1}); max(left[0], left[1], left[2]) > faintest; {
		h, found, blocked := t.cast(p.Ray, shadowing)
		if blocked {
			break
		}
		if !found {
			return left
		}
		if b := &t.blocker; t.examine(&p, &h, b) {
			left = left.Mul(vmath.Vec3{1, 1, 1}.Lerp(b.Transmission, b.Alpha))
		}
		p.Near = h.t + t.gap
	}
	return vmath.Vec3{}
}

// shadowOrigin lifts the point to the smooth surface that a triangle stands for, or the
// facets would shadow one another along the terminator (Hanika 2021).
func (t *tracer) shadowOrigin(f *shade.Fragment) vmath.Vec3d {
	origin := f.Position.Add(f.Face.F64().Scale(t.gap))
	if t.shading == nil || t.shading.quadric != nil || len(f.Mesh.Normals) == 0 {
		return origin
	}
	for i, vertex := range f.Corners {
		n := f.Placement.Normal(f.Mesh.Normals[vertex]).F64()
		if n.Dot(f.Face.F64()) < 0 {
			n = n.Scale(-1)
		}
		if below := f.Placement.Position(vertex).Sub(f.Position).Dot(n); below > 0 {
			origin = origin.Add(n.Scale(below * float64(f.Weights[i])))
		}
	}
	return origin
}
