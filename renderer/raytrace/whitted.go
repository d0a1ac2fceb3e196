package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	// faintest is the share of a pixel below which a ray is not worth following.
	faintest = 1.0 / 1024
	// deepest bounds the recursion through mirrors and transparent layers together.
	deepest = 256
)

// path is a ray and its history.
type path struct {
	spatial.Ray
	// level counts the bounces and the transparent layers.
	bounces, level int
	// weight is its share of the pixel, and travelled the depth that the fog gave its origin.
	weight    float32
	travelled float64
	// mirrored is whether any bounce was a reflection.
	mirrored bool
}

// tracer follows paths. It belongs to one goroutine.
type tracer struct {
	probe
	strokeProbe strokeProbe
	// x, y is the place in the picture, from −1 to 1.
	x, y float64
	// fragments has one for each level of the recursion, and blocker is the shadow rays'.
	fragments [deepest + 1]shade.Fragment
	blocker   shade.Fragment
	// shading is the instance whose fragment is being lit; nil for the ground.
	shading *instance
}

// trace returns the premultiplied colour along a path.
// It uses the path up.
func (t *tracer) trace(p *path) vmath.Vec4 {
	f := &t.fragments[p.level]
	for p.level < deepest && p.weight > faintest {
		in, distance, covered := t.meet(p, f)
		if math.IsInf(distance, 1) {
			break
		}
		p.Near = distance + t.gap
		if !covered {
			continue
		}
		color := t.light(p, in, distance, f)
		if f.Coverage != stage.Blended {
			return t.Blend(f.Surface, color, vmath.Vec4{})
		}
		if f.Material.Blend == nil {
			p.weight *= 1 - f.Alpha
		}
		p.level++
		return t.Blend(f.Surface, color, t.trace(p))
	}
	return t.escape(p, f)
}

// meet examines the nearest surface or stroke on a path; the distance is infinite if there is none.
func (t *tracer) meet(p *path, f *shade.Fragment) (in *instance, distance float64, covered bool) {
	why := bouncing
	if p.bounces == 0 {
		why = seeing
	}
	found, _ := t.cast(&p.Ray, why)
	h := &t.nearest
	if why == seeing && len(t.strokes.list) > 0 {
		if distance, found := t.strokeProbe.cast(&t.strokes, p.Ray, h.t, f); found {
			return nil, distance, t.Examine(f)
		}
	}
	if !found {
		return nil, h.t, false
	}
	return &t.instances[h.instance], h.t, t.examine(p, h, f)
}

// light is local + Ks·reflected + Kt·transmitted, in fog.
func (t *tracer) light(p *path, in *instance, distance float64, f *shade.Fragment) vmath.Vec4 {
	t.shading = in
	color := t.Shown(f, t.Local(f, t))
	depth := t.depthAlong(p, distance)
	if f.Mirrors() && p.bounces < t.Settings.RayDepth {
		incoming, n, ratio := p.Direction.Unit(), fast.Widen(&f.Normal), f.Material.IOR
		if f.Front {
			ratio = 1 / ratio
		}
		if n.Dot(incoming) > 0 { // near an outline, a smoothed normal may face away
			n = fast.Widen(&f.Face)
		}
		color = color.Add(t.bounce(p, f, depth, shade.Reflect(incoming, n), &f.Reflection)).Add(t.bounce(p, f, depth, shade.Refract(incoming, n, ratio), &f.Transmission))
	}
	clarity := t.Fog.Clarity(depth)
	if p.bounces > 0 { // the fog before the bounce has been counted
		clarity = min(clarity/max(t.Fog.Clarity(p.travelled), 1e-6), 1)
	}
	return t.Fogged(f, color, clarity)
}

// depthAlong is depth in the view for the camera's rays, and that plus the way gone since for the rest.
func (t *tracer) depthAlong(p *path, distance float64) float64 {
	if p.bounces == 0 {
		return -p.At(distance).Z
	}
	return p.travelled + distance
}

func (t *tracer) bounce(from *path, f *shade.Fragment, depth float64, direction fast.V, share *vmath.Vec3) fast.V {
	// The two rays never weigh more than their parent, or a surface that gives out more than it gets would double them at each depth.
	strongest := func(c *vmath.Vec3) float32 { return max(c[0], c[1], c[2]) }
	weight := from.weight * strongest(share) / max(1, strongest(&f.Reflection)+strongest(&f.Transmission))
	if weight <= faintest {
		return fast.V{}
	}
	face := fast.Widen(&f.Face)
	side := face.Dot(direction)
	p := path{bounces: from.bounces + 1, level: from.level + 1, weight: weight, travelled: depth, mirrored: from.mirrored || side > 0}
	p.Origin, p.Direction, p.Far = fast.Load(&f.Position).Add(face.Scale(math.Copysign(t.gap, side))), direction.Unit(), math.MaxFloat64
	seen := t.trace(&p)
	return fast.XYZ(&seen).Mul(fast.Widen(share))
}

// escape returns what a path sees that meets nothing.
func (t *tracer) escape(p *path, f *shade.Fragment) vmath.Vec4 {
	e, behind := &t.Environment, t.Behind(t.x, t.y)
	// Glass before a plain background shows that background, while a mirror needs something to reflect.
	if p.bounces > 0 && (e.Skybox || behind[3] == 0 || p.mirrored && (e.Custom || t.studio)) {
		behind = t.Surroundings(p.Direction)
	}
	if t.shading = nil; t.Ground.Present {
		return t.OnGround(behind, p.Origin.F64(), p.Direction.F64(), t, f)
	}
	return behind
}
