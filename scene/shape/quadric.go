package shape

import (
	"cmp"
	"fmt"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Ellipsoid is x²/a² + y²/b² + z²/c² = 1.
type Ellipsoid struct {
	Radii vmath.Vec3d `key:"radii" help:"a, b and c"`
	Tessellation
}

// Mesh builds the ellipsoid.
func (e Ellipsoid) Mesh() (*scene.Mesh, error) {
	if err := cmp.Or(positive("radii", e.Radii[:]...), e.check()); err != nil {
		return nil, err
	}
	mesh := revolve(func(v float64) (point, normal vmath.Vec3d) {
		sin, cos := turn(v/2 - 0.25)
		return vmath.Vec3d{cos, sin, 0}, vmath.Vec3d{cos, sin, 0}
	}).addTo(new(scene.Mesh), e.slices(), max(e.stacks(32), 2))
	sphere := revolution(-1, 0, 1, mesh, func(y float64) float64 { return 0.5 + math.Asin(max(-1, min(y, 1)))/math.Pi })
	sphere.Clip = clip(mesh, vmath.Vec3d{})
	mesh.Quadric = e.exact(sphere)
	return stretched(mesh, e.Radii)
}

// Hyperboloid is x²/a² − y²/b² + z²/c² = 1, or −1 if it has two sheets. Its ends are open.
type Hyperboloid struct {
	Radii  vmath.Vec3d `key:"radii" help:"a, b and c"`
	Height float64     `key:"height" help:"its whole height, centred on the origin"`
	Sheets int         `key:"sheets" range:"1,2" help:"1 for a waisted tower, 2 for a pair of bowls"`
	Tessellation
}

// Mesh builds the hyperboloid.
func (h Hyperboloid) Mesh() (*scene.Mesh, error) {
	if err := cmp.Or(positive("radii", h.Radii[:]...), positive("height", h.Height), h.check()); err != nil {
		return nil, err
	}
	switch top := h.Height / 2 / h.Radii[1]; {
	case h.Sheets == 0 || h.Sheets == 1:
		return stretched(h.oneSheet(math.Asinh(top)), h.Radii)
	case h.Sheets != 2:
		return nil, fmt.Errorf("sheets is %d; it must be 1 or 2", h.Sheets)
	case top <= 1:
		return nil, fmt.Errorf("height is %g; it must be above %g, the gap between the sheets", h.Height, 2*h.Radii[1])
	default:
		return stretched(h.twoSheets(math.Acosh(top)), h.Radii)
	}
}

// oneSheet spins (cosh t, sinh t) for t from −reach to reach.
func (h Hyperboloid) oneSheet(reach float64) *scene.Mesh {
	mesh := revolve(func(v float64) (point, normal vmath.Vec3d) {
		t := (2*v - 1) * reach
		return vmath.Vec3d{math.Cosh(t), math.Sinh(t), 0}, vmath.Vec3d{math.Cosh(t), -math.Sinh(t), 0}
	}).addTo(new(scene.Mesh), h.slices(), h.stacks(32))
	mesh.Quadric = h.exact(revolution(1, 0, 1, mesh, func(y float64) float64 { return 0.5 + math.Asinh(y)/reach/2 }))
	return mesh
}

// twoSheets spins (sinh t, ±cosh t). Each sheet carries the whole texture.
func (h Hyperboloid) twoSheets(reach float64) *scene.Mesh {
	mesh := new(scene.Mesh)
	for _, side := range [2]float64{-1, 1} {
		revolve(func(v float64) (point, normal vmath.Vec3d) {
			t := math.Abs(v+min(side, 0)) * reach
			return vmath.Vec3d{math.Sinh(t), side * math.Cosh(t), 0}, vmath.Vec3d{math.Sinh(t), -side * math.Cosh(t), 0}
		}).addTo(mesh, h.slices(), h.stacks(24))
	}
	mesh.Quadric = h.exact(revolution(1, 0, -1, mesh, func(y float64) float64 {
		if y < 0 {
			return 1 - math.Acosh(max(-y, 1))/reach
		}
		return math.Acosh(max(y, 1)) / reach
	}))
	return mesh
}

// Paraboloid is the open bowl y/height = x²/a² + z²/c².
type Paraboloid struct {
	Radii  [2]float64 `key:"radii" help:"a and c, the radii of its rim"`
	Height float64    `key:"height" help:"its height"`
	Tessellation
}

// Mesh builds the paraboloid.
func (p Paraboloid) Mesh() (*scene.Mesh, error) {
	if err := cmp.Or(positive("radii", p.Radii[:]...), positive("height", p.Height), p.check()); err != nil {
		return nil, err
	}
	mesh := revolve(func(v float64) (point, normal vmath.Vec3d) {
		return vmath.Vec3d{v, v * v, 0}, vmath.Vec3d{2 * v, -1, 0}
	}).addTo(new(scene.Mesh), p.slices(), p.stacks(32))
	bowl := revolution(0, 1, 0, mesh, func(y float64) float64 { return math.Sqrt(max(y, 0)) })
	bowl.Clip.Min[1] = -0.05
	mesh.Quadric = p.exact(bowl)
	return stretched(mesh, vmath.Vec3d{p.Radii[0], p.Height, p.Radii[1]})
}

// HyperbolicParaboloid is a saddle that faces up, centred on the origin. It rises along X and falls along Z.
type HyperbolicParaboloid struct {
	Size vmath.Vec3d `key:"size" help:"its width, height and depth"`
	Tessellation
}

// Mesh builds the saddle.
func (h HyperbolicParaboloid) Mesh() (*scene.Mesh, error) {
	if err := cmp.Or(positive("size", h.Size[:]...), h.check()); err != nil {
		return nil, err
	}
	mesh := surface(func(u, v float64) (point, normal vmath.Vec3d) {
		x, z := 2*u-1, 1-2*v
		return vmath.Vec3d{x, x*x - z*z, z}, vmath.Vec3d{-2 * x, 1, 2 * z}
	}).addTo(new(scene.Mesh), h.slices(), h.stacks(64))
	mesh.Quadric = h.exact(scene.Quadric{
		Form: form(vmath.Vec3d{-1, 0, 1}, vmath.Vec3d{0, 1, 0}, 0),
		Clip: clip(mesh, vmath.Vec3d{1, 0, 1}),
		UV:   func(p vmath.Vec3d) vmath.Vec2 { return uv((1+p[0])/2, (1-p[2])/2) },
	})
	return stretched(mesh, h.Size.Scale(0.5))
}
