package raster

import (
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// probe finds the point of a primitive that is seen at a place on the screen. It works on the
// unclipped corners in homogeneous coordinates (Olano and Greer 1997), so its weights are
// perspective-correct, and clipping need carry no attributes.
type probe struct {
	fragment shade.Fragment
	aimed    primitive
	toScreen vmath.Mat4d
	corners  [3]struct{ x, y, w float64 }
}

// fragmentAt returns a fragment that is ready to be examined, good until the next call.
func (p *probe) fragmentAt(f *frame, through *lens, of primitive, x, y float64) *shade.Fragment {
	if of != p.aimed {
		p.aim(f, through, of)
	}
	at := &p.fragment
	u, v := p.weights(x, y)
	if len(at.Layers) > 0 {
		acrossU, acrossV := p.weights(x+1, y)
		upU, upV := p.weights(x, y-1)
		at.PerX, at.PerY = vmath.Vec3{u + v - acrossU - acrossV, acrossU - u, acrossV - v}, vmath.Vec3{u + v - upU - upV, upU - u, upV - v}
	}
	// Snapping may have covered a sample that lies just outside.
	if u < 0 || v < 0 || u+v > 1 {
		u, v = max(u, 0), max(v, 0)
		u, v = u/max(u+v, 1), v/max(u+v, 1)
	}
	at.Weights[0], at.Weights[1], at.Weights[2] = 1-u-v, u, v
	return at
}

func (p *probe) aim(f *frame, through *lens, of primitive) {
	at, m := &p.fragment, &p.toScreen
	if of.item != p.aimed.item {
		at.Placement, *m = &f.Placements[of.item-1], through.toScreen.Mul(f.List.Items[of.item-1].World)
	}
	p.aimed = of
	count := cornerCount(at.Mesh.Primitive)
	for i := range p.corners {
		at.Corners[i] = at.Mesh.Indices[count*int(of.index)+min(i, count-1)]
		v, c := &at.Mesh.Positions[at.Corners[i]], &p.corners[i]
		x, y, z := float64(v[0]), float64(v[1]), float64(v[2])
		c.x, c.y, c.w = m[0]*x+m[4]*y+m[8]*z+m[12], m[1]*x+m[5]*y+m[9]*z+m[13], m[3]*x+m[7]*y+m[11]*z+m[15]
	}
}

func cornerCount(kind scene.Primitive) int {
	switch kind {
	case scene.Points:
		return 1
	case scene.Lines:
		return 2
	}
	return 3
}

// weights returns those of the second and third corners.
func (p *probe) weights(x, y float64) (u, v float32) {
	a, b, c := &p.corners[0], &p.corners[1], &p.corners[2]
	ax, ay, bx, by, cx, cy := a.x-x*a.w, a.y-y*a.w, b.x-x*b.w, b.y-y*b.w, c.x-x*c.w, c.y-y*c.w
	first, second, third := bx*cy-by*cx, cx*ay-cy*ax, ax*by-ay*bx
	if p.fragment.Mesh.Primitive != scene.Triangles {
		runX, runY := b.x*a.w-a.x*b.w, b.y*a.w-a.y*b.w
		first, second, third = bx*runX+by*runY, -ax*runX-ay*runY, 0
	}
	sum := first + second + third
	if sum == 0 {
		return 0, 0
	}
	return float32(second / sum), float32(third / sum)
}

// stopped returns the share of a light that a caster stops at a sample.
func (b *brush) stopped(f *frame, through *lens, of primitive, at int) float32 {
	s := f.Placements[of.item-1].Surface
	if s.Coverage == stage.Opaque || len(s.Layers) == 0 && !s.Translucent && s.Test == scene.Always {
		return s.ShadowOpacity()
	}
	x, y := b.place(at)
	point := b.probe.fragmentAt(f, through, of, x, y)
	return s.ShadowOpacity() * s.CoverageAt(&point.Corners, point.Weights[1], point.Weights[2])
}
