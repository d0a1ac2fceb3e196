package shape

import (
	"cmp"
	"errors"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Tessellation is how finely a round shape is cut. Zero gives a smooth default.
type Tessellation struct {
	Slices int `key:"slices" range:"3,2048" help:"divisions around the axis"`
	Stacks int `key:"stacks" range:"1,2048" help:"divisions along it"`
}

func (t Tessellation) check() error {
	return cmp.Or(divisible("slices", t.Slices, 3), divisible("stacks", t.Stacks, 1))
}

func (t Tessellation) slices() int { return cmp.Or(t.Slices, 64) }

func (t Tessellation) stacks(usual int) int { return cmp.Or(t.Stacks, usual) }

// exact returns the quadric, unless so few divisions were asked for that the facets must be meant to show.
func (t Tessellation) exact(quadric scene.Quadric) *scene.Quadric {
	const smooth = 16
	if t.slices() < smooth || t.stacks(smooth) < smooth {
		return nil
	}
	return &quadric
}

// Sphere is centred on the origin.
type Sphere struct {
	Radius float64 `key:"radius" help:"its radius"`
	Tessellation
}

// Mesh builds the sphere.
func (s Sphere) Mesh() (*scene.Mesh, error) {
	if err := positive("radius", s.Radius); err != nil {
		return nil, err
	}
	return Ellipsoid{vmath.Vec3d{s.Radius, s.Radius, s.Radius}, s.Tessellation}.Mesh()
}

// Cylinder stands on the origin. With a different radius at its top it is a cone.
type Cylinder struct {
	Radius    float64  `key:"radius" range:"0," help:"its radius at the base"`
	TopRadius *float64 `key:"top_radius" range:"0," help:"its radius at the top; the same if left out"`
	Height    float64  `key:"height" help:"its height"`
	Open      bool     `key:"open" help:"leave the ends uncapped, as GLU does"`
	Tessellation
}

// Mesh builds the cylinder.
func (c Cylinder) Mesh() (*scene.Mesh, error) {
	top := vmath.Vec3d{*cmp.Or(c.TopRadius, &c.Radius), c.Height, 0}
	base := vmath.Vec3d{c.Radius, 0, 0}
	if err := cmp.Or(positive("height", c.Height), notNegative("radius", base[0]), notNegative("top_radius", top[0]),
		positive("radius", max(base[0], top[0])), c.check()); err != nil {
		return nil, err
	}
	mesh := revolve(segment(base, top)).addTo(new(scene.Mesh), c.slices(), c.stacks(1))
	slope := (top[0] - base[0]) / c.Height
	quadric := revolution(slope*slope, 2*slope*base[0], base[0]*base[0], mesh, func(y float64) float64 { return y / c.Height })
	if mesh.Quadric = c.exact(quadric); c.Open {
		return finished(mesh)
	}
	if mesh.Quadric != nil {
		mesh.Quadric.CapUV = func(p vmath.Vec3d) vmath.Vec2 {
			v := math.Hypot(p[0], p[2]) / base[0]
			if p[1] > c.Height/2 {
				v = 1 - math.Hypot(p[0], p[2])/top[0]
			}
			return vmath.Vec2{quadric.UV(p)[0], float32(v)}
		}
	}
	if base[0] > 0 {
		revolve(segment(vmath.Vec3d{}, base)).addTo(mesh, c.slices(), 1)
	}
	if top[0] > 0 {
		revolve(segment(top, vmath.Vec3d{0, c.Height, 0})).addTo(mesh, c.slices(), 1)
	}
	return finished(mesh)
}

// Torus lies flat, centred on the origin.
type Torus struct {
	Radius float64 `key:"radius" help:"from its centre to the middle of the tube"`
	Tube   float64 `key:"tube" help:"the tube's radius"`
	Tessellation
}

// Mesh builds the torus.
func (t Torus) Mesh() (*scene.Mesh, error) {
	if err := cmp.Or(positive("radius", t.Radius), positive("tube", t.Tube), t.check()); err != nil {
		return nil, err
	}
	if t.Tube > t.Radius {
		return nil, errors.New("tube is more than radius, so the torus would pass through itself")
	}
	return finished(revolve(func(v float64) (point, normal vmath.Vec3d) {
		sin, cos := turn(v - 0.5)
		return vmath.Vec3d{t.Radius + t.Tube*cos, t.Tube * sin, 0}, vmath.Vec3d{cos, sin, 0}
	}).addTo(new(scene.Mesh), t.slices(), max(t.stacks(32), 3)))
}
