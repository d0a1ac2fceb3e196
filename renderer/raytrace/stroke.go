package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// strokes are the lines and points. Their widths are in pixels, so they are met on the
// screen, and only by the camera's rays.
type strokes struct {
	*shade.Shader
	list  []stroke
	index spatial.Index
}

type stroke struct {
	*shade.Placement
	corners [2]uint32
	ends    [2]strokeEnd
	radius  float64
	// stippleStart is the pixels of its strip that come before it.
	stippleStart float64
}

// strokeEnd is a point on the screen.
type strokeEnd struct {
	pixel vmath.Vec3d
	// share is how far along the whole line it is, where the near plane has cut that short.
	depth, w, share float64
}

func (s *strokes) set(sh *shade.Shader) {
	s.Shader, s.list = sh, s.list[:0]
	for i := range sh.Placements {
		p, line := &sh.Placements[i], 0
		switch indices := p.Mesh.Indices; p.Mesh.Primitive {
		case scene.Lines:
			sh.EachStippleStart(p.Mesh, &sh.List.Items[i].World, func(start float64) {
				s.add(stroke{Placement: p, corners: [2]uint32(indices[2*line:]), radius: sh.LineWidth(p.Surface) / 2, stippleStart: start})
				line++
			})
		case scene.Points:
			nominal, least, most := sh.PointSize(p.Surface)
			for _, vertex := range indices {
				w := sh.View.Projection.Row(3).Dot(p.Position(vertex).Extend(1))
				s.add(stroke{Placement: p, corners: [2]uint32{vertex, vertex}, radius: min(max(nominal*p.ToEye.Row(0).XYZ().Len()/w, least), most) / 2})
			}
		}
	}
	bounds := make([]spatial.Bounds, len(s.list))
	for i, k := range s.list {
		reach := vmath.Vec3d{k.radius, k.radius, 1}
		bounds[i] = spatial.BoundsAround(vmath.Box{Min: k.ends[0].pixel.Min(k.ends[1].pixel).Sub(reach), Max: k.ends[0].pixel.Max(k.ends[1].pixel).Add(reach)})
	}
	s.index = spatial.NewBVH(bounds, 4)
}

func (s *strokes) add(k stroke) {
	a, b, near := k.Position(k.corners[0]), k.Position(k.corners[1]), s.View.Near
	if -a[2] < near && -b[2] < near {
		return
	}
	for i, share := range [2]float64{0, 1} {
		if -a.Lerp(b, share)[2] < near {
			share = (near + a[2]) / (a[2] - b[2])
		}
		point := a.Lerp(b, share)
		clip := s.View.Projection.Apply(point.Extend(1))
		k.ends[i] = strokeEnd{s.pixelOf(clip), -point[2], clip[3], share}
	}
	s.list = append(s.list, k)
}

func (s *strokes) pixelOf(clip vmath.Vec4d) vmath.Vec3d {
	return vmath.Vec3d{clip[0] / clip[3] * float64(s.Width) / 2, clip[1] / clip[3] * float64(s.Height) / 2, 0}
}

type strokeProbe struct {
	*strokes
	ray         spatial.Ray
	near, depth float64
	nearest     uint32
	share       float64
}

// cast sets the fragment to the nearest stroke before limit on one of the camera's rays, and returns its distance.
func (p *strokeProbe) cast(s *strokes, sight spatial.Ray, limit float64, f *shade.Fragment) (distance float64, found bool) {
	pixel := s.pixelOf(s.View.Projection.Apply(sight.At(1).F64().Extend(1)))
	depthAt := func(t float64) float64 { return -sight.At(t).Z }
	*p = strokeProbe{s, spatial.Ray{Origin: fast.Load(&pixel), Direction: fast.V{Z: 1}, Far: 1}, depthAt(sight.Near), depthAt(min(limit, sight.Far)), math.MaxUint32, 0}
	if s.index.Walk(&p.ray, p); p.nearest == math.MaxUint32 {
		return 0, false
	}
	k := &s.list[p.nearest]
	*f = shade.Fragment{Placement: k.Placement, Corners: [3]uint32{k.corners[0], k.corners[1], k.corners[1]}, Weights: vmath.Vec3d{1 - p.share, p.share}.F32()}
	return (p.depth + sight.Origin.Z) / -sight.Direction.Z, true
}

func (p *strokeProbe) Visit(candidates []uint32) bool {
	for _, i := range candidates {
		k := &p.list[i]
		a, b := &k.ends[0], &k.ends[1]
		run, offset := b.pixel.Sub(a.pixel), p.ray.Origin.F64().Sub(a.pixel)
		along := offset.Dot(run) / max(run.Dot(run), 1e-12)
		// As in the GL back end, only wide solid lines have round ends.
		if k.Mesh.Primitive == scene.Lines && (k.Stippled() || k.radius == 0.5) && !k.inked(along, run) {
			continue
		}
		if along = min(max(along, 0), 1); offset.Sub(run.Scale(along)).Len() > k.radius {
			continue
		}
		inSpace := along / b.w / ((1-along)/a.w + along/b.w)
		depth := a.depth + inSpace*(b.depth-a.depth)
		if depth > p.View.Far {
			continue
		}
		depth = max(depth-p.StrokeLift(2*k.radius)*(a.w+inSpace*(b.w-a.w)), p.View.Near)
		if depth >= p.near && (depth < p.depth || depth == p.depth && i < p.nearest) {
			p.depth, p.nearest, p.share = depth, i, a.share+inSpace*(b.share-a.share)
		}
	}
	return false
}

func (k *stroke) inked(along float64, run vmath.Vec3d) bool {
	pixels := k.stippleStart + along*max(math.Abs(run[0]), math.Abs(run[1]))
	return along >= 0 && along < 1 && (!k.Stippled() || k.Material.Stipple>>(int(pixels)/max(k.Material.StippleFactor, 1)&15)&1 == 1)
}
