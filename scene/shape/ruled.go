package shape

import (
	"cmp"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// EllipticCylinder stands on the origin.
type EllipticCylinder struct {
	Radii  [2]float64 `key:"radii" help:"the radii of its base, along X and Z"`
	Height float64    `key:"height" help:"its height"`
	Open   bool       `key:"open" help:"leave it uncapped"`
	Tessellation
}

// Mesh builds the cylinder.
func (e EllipticCylinder) Mesh() (*scene.Mesh, error) { return e.tapered(1) }

func (e EllipticCylinder) tapered(top float64) (*scene.Mesh, error) {
	mesh, err := Cylinder{1, &top, e.Height, e.Open, e.Tessellation}.Mesh()
	if err := cmp.Or(positive("radii", e.Radii[:]...), err); err != nil {
		return nil, err
	}
	return stretched(mesh, vmath.Vec3d{e.Radii[0], 1, e.Radii[1]})
}

// EllipticCone stands on the origin, and narrows to a point.
type EllipticCone EllipticCylinder

// Mesh builds the cone.
func (e EllipticCone) Mesh() (*scene.Mesh, error) { return EllipticCylinder(e).tapered(0) }

// ParabolicCylinder is a wall that stands on a [Parabola], and faces away from its focus.
type ParabolicCylinder struct {
	Focus  float64 `key:"focus" help:"from its vertex to its focus"`
	Width  float64 `key:"width" help:"its extent along X"`
	Height float64 `key:"height" help:"its height"`
	Tessellation
}

// Mesh builds the wall.
func (p ParabolicCylinder) Mesh() (*scene.Mesh, error) {
	base := Parabola{Focus: p.Focus, Width: p.Width}
	if err := cmp.Or(base.check(), positive("height", p.Height), p.check()); err != nil {
		return nil, err
	}
	mesh := extrude(base.at, p.Height).addTo(new(scene.Mesh), p.slices(), p.stacks(1))
	mesh.Quadric = p.exact(scene.Quadric{
		Form: form(vmath.Vec3d{1, 0, 0}, vmath.Vec3d{0, 0, 4 * p.Focus}, 0),
		Clip: clip(mesh, vmath.Vec3d{1, 1, 0}),
		UV:   func(at vmath.Vec3d) vmath.Vec2 { return uv(0.5+at[0]/p.Width, at[1]/p.Height) },
	})
	return finished(mesh)
}

// HyperbolicCylinder is two walls that stand on a [Hyperbola], and face each other.
type HyperbolicCylinder struct {
	Radii  [2]float64 `key:"radii" help:"a and c of x²/a² − z²/c² = 1"`
	Depth  float64    `key:"depth" help:"its extent along Z"`
	Height float64    `key:"height" help:"its height"`
	Tessellation
}

// Mesh builds the walls.
func (h HyperbolicCylinder) Mesh() (*scene.Mesh, error) {
	base := Hyperbola{Radii: h.Radii, Depth: h.Depth}
	if err := cmp.Or(base.check(), positive("height", h.Height), h.check()); err != nil {
		return nil, err
	}
	mesh, a, c := new(scene.Mesh), h.Radii[0], h.Radii[1]
	for _, branch := range base.branches() {
		extrude(branch, h.Height).addTo(mesh, h.slices(), h.stacks(1))
	}
	mesh.Quadric = h.exact(scene.Quadric{
		Form: form(vmath.Vec3d{-1 / (a * a), 0, 1 / (c * c)}, vmath.Vec3d{}, 1),
		Clip: clip(mesh, vmath.Vec3d{0, 1, 1}),
		UV: func(p vmath.Vec3d) vmath.Vec2 {
			return uv(0.5+math.Copysign(0.5, p[0])*math.Asinh(p[2]/c)/base.reach(), p[1]/h.Height)
		},
	})
	return finished(mesh)
}

// extrude raises a wall on a level curve.
func extrude(base path, height float64) surface {
	return func(u, v float64) (point, normal vmath.Vec3d) {
		point, tangent := base(u)
		return point.Add(vmath.Vec3d{0, v * height, 0}), tangent.Cross(vmath.Vec3d{0, 1, 0})
	}
}
