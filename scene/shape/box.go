package shape

import (
	"cmp"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Box is centred on the origin. Each face carries the whole texture.
type Box struct {
	Size vmath.Vec3d `key:"size" help:"its width, height and depth"`
}

// Mesh builds the box.
func (b Box) Mesh() (*scene.Mesh, error) {
	if err := positive("size", b.Size[:]...); err != nil {
		return nil, err
	}
	mesh := new(scene.Mesh)
	for _, face := range [6][2]vmath.Vec3d{
		{{1, 0, 0}, {0, 1, 0}}, {{-1, 0, 0}, {0, 1, 0}}, {{0, 0, -1}, {0, 1, 0}},
		{{0, 0, 1}, {0, 1, 0}}, {{1, 0, 0}, {0, 0, -1}}, {{1, 0, 0}, {0, 0, 1}},
	} {
		right, up := face[0], face[1]
		rectangle(right.Cross(up).Mul(b.Size).Scale(0.5), right.Mul(b.Size), up.Mul(b.Size)).addTo(mesh, 1, 1)
	}
	return finished(mesh)
}

// Plane is a level rectangle that faces up, centred on the origin.
type Plane struct {
	Size      [2]float64 `key:"size" help:"its width and depth"`
	Divisions int        `key:"divisions" range:"1,2048" help:"squares along each side, which Gouraud shading needs"`
}

// Mesh builds the plane.
func (p Plane) Mesh() (*scene.Mesh, error) {
	if err := cmp.Or(positive("size", p.Size[:]...), divisible("divisions", p.Divisions, 1)); err != nil {
		return nil, err
	}
	divisions := max(p.Divisions, 1)
	return finished(rectangle(vmath.Vec3d{}, vmath.Vec3d{p.Size[0], 0, 0}, vmath.Vec3d{0, 0, -p.Size[1]}).addTo(new(scene.Mesh), divisions, divisions))
}

func rectangle(center, right, up vmath.Vec3d) surface {
	return func(u, v float64) (point, normal vmath.Vec3d) {
		return center.Add(right.Scale(u - 0.5)).Add(up.Scale(v - 0.5)), right.Cross(up)
	}
}
