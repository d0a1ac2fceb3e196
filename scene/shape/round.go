package shape

import (
	"cmp"
	"errors"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Tessellation is how finely a round shape is cut. Zero gives a smooth default.
type Tessellation struct {
	Slices int `key:"slices" range:"3,2048" help:"divisions around the axis"`
	Stacks int `key:"stacks" range:"1,2048" help:"divisions along it"`
}

func (t Tessellation) slices() int { return max(cmp.Or(t.Slices, 64), 3) }

func (t Tessellation) stacks(usual int) int { return max(cmp.Or(t.Stacks, usual), 1) }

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
	return revolve(func(v float64) (point, normal vmath.Vec3d) {
		sin, cos := turn(v/2 - 0.25)
		normal = vmath.Vec3d{cos, sin, 0}
		return normal.Scale(s.Radius), normal
	}).addTo(new(scene.Mesh), s.slices(), max(s.stacks(32), 2)), nil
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
	if err := cmp.Or(positive("height", c.Height), positive("radius", max(base[0], top[0]))); err != nil {
		return nil, err
	}
	mesh := revolve(segment(base, top)).addTo(new(scene.Mesh), c.slices(), c.stacks(1))
	if !c.Open && base[0] > 0 {
		revolve(segment(vmath.Vec3d{}, base)).addTo(mesh, c.slices(), 1)
	}
	if !c.Open && top[0] > 0 {
		revolve(segment(top, vmath.Vec3d{0, c.Height, 0})).addTo(mesh, c.slices(), 1)
	}
	return mesh, nil
}

// Torus lies flat, centred on the origin.
type Torus struct {
	Radius float64 `key:"radius" help:"from its centre to the middle of the tube"`
	Tube   float64 `key:"tube" help:"the tube's radius"`
	Tessellation
}

// Mesh builds the torus.
func (t Torus) Mesh() (*scene.Mesh, error) {
	if err := cmp.Or(positive("radius", t.Radius), positive("tube", t.Tube)); err != nil {
		return nil, err
	}
	if t.Tube > t.Radius {
		return nil, errors.New("tube is more than radius, so the torus would pass through itself")
	}
	return revolve(func(v float64) (point, normal vmath.Vec3d) {
		sin, cos := turn(v - 0.5)
		return vmath.Vec3d{t.Radius + t.Tube*cos, t.Tube * sin, 0}, vmath.Vec3d{cos, sin, 0}
	}).addTo(new(scene.Mesh), t.slices(), max(t.stacks(32), 3)), nil
}
