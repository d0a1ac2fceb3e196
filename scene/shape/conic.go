package shape

import (
	"cmp"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// path gives the point and tangent at t from 0 to 1.
type path func(t float64) (point, tangent vmath.Vec3d)

// Segmentation is how finely a curve is cut. Zero gives a smooth default.
type Segmentation struct {
	Segments int `key:"segments" range:"1,2048" help:"the straight pieces that it is drawn with"`
}

func (s Segmentation) segments() int { return cmp.Or(s.Segments, 128) }

// strips samples each path as a strip of lines, whose u is the path's parameter.
func (s Segmentation) strips(paths ...path) (*scene.Mesh, error) {
	if err := divisible("segments", s.Segments, 1); err != nil {
		return nil, err
	}
	mesh := &scene.Mesh{Primitive: scene.Lines}
	for _, at := range paths {
		for i := range s.segments() + 1 {
			if next := uint32(len(mesh.Positions)); i > 0 {
				mesh.Indices = append(mesh.Indices, next-1, next)
			}
			t := float64(i) / float64(s.segments())
			point, _ := at(t)
			mesh.Positions, mesh.UVs = append(mesh.Positions, point.F32()), append(mesh.UVs, uv(t, 0))
		}
	}
	return finished(mesh)
}

// Circle is a level line around the origin.
type Circle struct {
	Radius float64 `key:"radius" help:"its radius"`
	Segmentation
}

// Mesh builds the circle.
func (c Circle) Mesh() (*scene.Mesh, error) {
	if err := positive("radius", c.Radius); err != nil {
		return nil, err
	}
	return Ellipse{[2]float64{c.Radius, c.Radius}, c.Segmentation}.Mesh()
}

// Ellipse is the level line x²/a² + z²/c² = 1.
type Ellipse struct {
	Radii [2]float64 `key:"radii" help:"a and c"`
	Segmentation
}

// Mesh builds the ellipse.
func (e Ellipse) Mesh() (*scene.Mesh, error) {
	if err := cmp.Or(positive("radii", e.Radii[:]...), divisible("segments", e.Segments, 3)); err != nil {
		return nil, err
	}
	a, c := e.Radii[0], e.Radii[1]
	return e.strips(func(t float64) (point, tangent vmath.Vec3d) {
		sin, cos := turn(t)
		return vmath.Vec3d{a * cos, 0, -c * sin}, vmath.Vec3d{-a * sin, 0, -c * cos}
	})
}

// Parabola is the level line x² = −4·focus·z, which opens away from the viewer.
type Parabola struct {
	Focus float64 `key:"focus" help:"from its vertex to its focus"`
	Width float64 `key:"width" help:"its extent along X"`
	Segmentation
}

// Mesh builds the parabola.
func (p Parabola) Mesh() (*scene.Mesh, error) {
	if err := p.check(); err != nil {
		return nil, err
	}
	return p.strips(p.at)
}

func (p Parabola) check() error {
	return cmp.Or(positive("focus", p.Focus), positive("width", p.Width))
}

func (p Parabola) at(t float64) (point, tangent vmath.Vec3d) {
	x := (t - 0.5) * p.Width
	return vmath.Vec3d{x, 0, -x * x / (4 * p.Focus)}, vmath.Vec3d{2 * p.Focus, 0, -x}
}

// Hyperbola is both branches of the level line x²/a² − z²/c² = 1.
type Hyperbola struct {
	Radii [2]float64 `key:"radii" help:"a and c"`
	Depth float64    `key:"depth" help:"its extent along Z"`
	Segmentation
}

// Mesh builds the hyperbola.
func (h Hyperbola) Mesh() (*scene.Mesh, error) {
	if err := h.check(); err != nil {
		return nil, err
	}
	return h.strips(h.branches()...)
}

func (h Hyperbola) check() error {
	return cmp.Or(positive("radii", h.Radii[:]...), positive("depth", h.Depth))
}

// reach is the hyperbolic angle at the end of a branch.
func (h Hyperbola) reach() float64 { return math.Asinh(h.Depth / 2 / h.Radii[1]) }

func (h Hyperbola) branches() []path {
	branch := func(a, c float64) path {
		return func(t float64) (point, tangent vmath.Vec3d) {
			angle := (2*t - 1) * h.reach()
			sinh, cosh := math.Sinh(angle), math.Cosh(angle)
			return vmath.Vec3d{a * cosh, 0, c * sinh}, vmath.Vec3d{a * sinh, 0, c * cosh}
		}
	}
	return []path{branch(h.Radii[0], h.Radii[1]), branch(-h.Radii[0], -h.Radii[1])}
}
