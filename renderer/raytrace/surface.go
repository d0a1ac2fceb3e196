package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/scene/vmath"
)

// examine fills in the fragment at a hit, and reports whether it passes the alpha test.
func (t *tracer) examine(p *path, h *hit, f *shade.Fragment) bool {
	in := &t.instances[h.instance]
	var sight fast.V
	if f.Placement = in.Placement; p.bounces > 0 {
		sight = p.Direction
	}
	if sight.Store(&f.Sight); in.quadric != nil {
		return t.examineQuadric(p, h, in, f)
	}
	f.Corners = [3]uint32(in.Mesh.Indices[3*h.triangle:])
	fast.V{X: 1 - h.u - h.v, Y: h.u, Z: h.v}.Store(&f.Weights)
	if len(in.Layers) > 0 {
		a := in.Vertex(f.Corners[0])
		ab, ac := in.Vertex(f.Corners[1]).Sub(a), in.Vertex(f.Corners[2]).Sub(a)
		normal := ab.Cross(ac)
		weigh := func(step fast.V) vmath.Vec3 {
			u, v := step.Cross(ac).Dot(normal)/normal.Dot(normal), ab.Cross(step).Dot(normal)/normal.Dot(normal)
			return vmath.Vec3d{-u - v, u, v}.F32()
		}
		across, up := t.footprint(p, h.t, normal)
		f.PerX, f.PerY = weigh(across), weigh(up)
	}
	return t.Examine(f)
}

func (t *tracer) examineQuadric(p *path, h *hit, in *instance, f *shade.Fragment) bool {
	point := fast.Point(&in.toMesh, p.At(h.t))
	normal, uvAt := normalAt(in.quadric, h.triangle, point), in.quadric.UV
	if h.triangle != curvedPart {
		uvAt = in.quadric.CapUV
	}
	var at shade.Exact
	point.Store64(&at.Points[0])
	if normal.Store(&at.Normal); len(in.Layers) > 0 {
		at.UVs[0] = uvAt(at.Points[0])
		across, up := t.footprint(p, h.t, in.TurnNormal(normal))
		for i, step := range [2]fast.V{across, up} {
			at.Points[i+1] = point.Add(fast.Direction(&in.toMesh, step)).F64()
			at.UVs[i+1] = uvAt(at.Points[i+1])
			at.UVs[i+1][0] -= float32(math.Round(float64(at.UVs[i+1][0] - at.UVs[0][0]))) // across the seam
		}
	}
	return t.ExamineExact(f, &at)
}

// footprint returns the steps along a surface to where the next two pixels' rays meet it.
// A bounced ray is taken to go on spreading as it did from the camera (Amanatides 1984).
func (t *tracer) footprint(p *path, distance float64, normal fast.V) (across, up fast.V) {
	width := 1 / t.PixelsPerUnit()
	if !t.View.Parallel {
		width *= t.depthAlong(p, distance)
	}
	across, up = fast.V{X: 1}, fast.V{Y: 1}
	if p.bounces > 0 {
		across = fast.Load(new(p.Direction.F64().Perpendicular()))
		up = p.Direction.Unit().Cross(across)
	}
	onSurface := func(step fast.V) fast.V {
		return step.Sub(p.Direction.Scale(step.Dot(normal) / p.Direction.Dot(normal))).Scale(width)
	}
	return onSurface(across), onSurface(up)
}
