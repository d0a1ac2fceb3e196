package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/scene/vmath"
)

// examine fills in the fragment at a hit, and reports whether it passes the alpha test.
func (t *tracer) examine(p *path, h *hit, f *shade.Fragment) bool {
	in := &t.instances[h.instance]
	if f.Placement, f.Sight = in.Placement, (vmath.Vec3{}); p.bounces > 0 {
		f.Sight = p.Direction.Unit().F32()
	}
	if in.quadric != nil {
		return t.examineQuadric(p, h, in, f)
	}
	f.Corners = [3]uint32(in.Mesh.Indices[3*h.triangle:])
	f.Weights = vmath.Vec3d{1 - h.u - h.v, h.u, h.v}.F32()
	if len(in.Layers) > 0 {
		a := in.Position(f.Corners[0])
		ab, ac := in.Position(f.Corners[1]).Sub(a), in.Position(f.Corners[2]).Sub(a)
		normal := ab.Cross(ac)
		weigh := func(step vmath.Vec3d) vmath.Vec3 {
			u, v := step.Cross(ac).Dot(normal)/normal.Dot(normal), ab.Cross(step).Dot(normal)/normal.Dot(normal)
			return vmath.Vec3d{-u - v, u, v}.F32()
		}
		across, up := t.footprint(p, h.t, normal)
		f.PerX, f.PerY = weigh(across), weigh(up)
	}
	return t.Examine(f)
}

func (t *tracer) examineQuadric(p *path, h *hit, in *instance, f *shade.Fragment) bool {
	point := in.toMesh.Point(p.At(h.t))
	at := shade.Exact{Points: [3]vmath.Vec3d{point, point, point}, Normal: in.quadric.Form.Apply(point.Extend(1)).XYZ().Unit().F32()}
	if len(in.Layers) > 0 {
		at.UVs[0] = in.quadric.UV(point)
		across, up := t.footprint(p, h.t, in.Normal(at.Normal).F64())
		for i, step := range [2]vmath.Vec3d{across, up} {
			at.Points[i+1] = point.Add(in.toMesh.Direction(step))
			at.UVs[i+1] = in.quadric.UV(at.Points[i+1])
			at.UVs[i+1][0] -= float32(math.Round(float64(at.UVs[i+1][0] - at.UVs[0][0]))) // across the seam
		}
	}
	return t.ExamineExact(f, &at)
}

// footprint returns the steps along a surface to where the next two pixels' rays meet it.
// A bounced ray is taken to go on spreading as it did from the camera (Amanatides 1984).
func (t *tracer) footprint(p *path, distance float64, normal vmath.Vec3d) (across, up vmath.Vec3d) {
	width := 1 / t.PixelsPerUnit()
	if !t.View.Parallel {
		width *= t.depthAlong(p, distance)
	}
	across, up = vmath.Vec3d{1, 0, 0}, vmath.Vec3d{0, 1, 0}
	if p.bounces > 0 {
		across = p.Direction.Perpendicular()
		up = p.Direction.Unit().Cross(across)
	}
	onSurface := func(step vmath.Vec3d) vmath.Vec3d {
		return step.Sub(p.Direction.Scale(step.Dot(normal) / p.Direction.Dot(normal))).Scale(width)
	}
	return onSurface(across), onSurface(up)
}
