package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Arriving casts a shadow ray, which each transparent surface on the way dims.
func (t *tracer) Arriving(light int, f *shade.Fragment) vmath.Vec3 {
	source, p := &t.EyeLights[light].Position, path{bounces: 1}
	p.Origin = t.shadowOrigin(f)
	toward := fast.XYZ(source).Sub(p.Origin.Scale(source[3]))
	length := toward.Len()
	if p.Direction, p.Far = toward.Scale(1/length), length; source[3] == 0 {
		p.Far = math.MaxFloat64
	}
	for left := fast.All(1); left.X+left.Y+left.Z > faintest; {
		found, blocked := t.cast(&p.Ray, shadowing)
		if blocked {
			break
		}
		if !found {
			return left.F32()
		}
		if in, b := &t.instances[t.nearest.instance], &t.blocker; in.Coverage == stage.Opaque {
			left = left.Mul(fast.Widen(&in.Transmission))
		} else if t.examine(&p, &t.nearest, b) {
			left = left.Mul(fast.All(1).Lerp(fast.Widen(&b.Transmission), float64(b.Alpha)))
		}
		p.Near = t.nearest.t + t.gap
	}
	return vmath.Vec3{}
}

// shadowOrigin lifts the point to the smooth surface that a triangle stands for, or the
// facets would shadow one another along the terminator (Hanika 2021).
func (t *tracer) shadowOrigin(f *shade.Fragment) fast.V {
	position, face := fast.Load(&f.Position), fast.Widen(&f.Face)
	origin := position.Add(face.Scale(t.gap))
	if t.shading == nil || t.shading.quadric != nil || f.Flat || len(f.Mesh.Normals) == 0 {
		return origin
	}
	for i, vertex := range &f.Corners {
		n := f.TurnNormal(fast.Widen(&f.Mesh.Normals[vertex]))
		if n.Dot(face) < 0 {
			n = n.Scale(-1)
		}
		if below := f.Vertex(vertex).Sub(position).Dot(n); below > 0 {
			origin = origin.Add(n.Scale(below * float64(f.Weights[i])))
		}
	}
	return origin
}
