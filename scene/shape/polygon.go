package shape

import (
	"github.com/gnomon/gnomon/internal/polygon"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Polygon is a flat outline, convex or not. It faces the side from which it runs
// anticlockwise, and the texture is fitted to its bounding rectangle.
type Polygon struct {
	Points []vmath.Vec3d `key:"points" help:"its corners, in order"`
}

// Mesh builds the polygon, unless it is not flat or crosses itself.
func (p Polygon) Mesh() (*scene.Mesh, error) {
	outline, err := polygon.Flatten(p.Points)
	if err != nil {
		return nil, err
	}
	mesh, bounds := new(scene.Mesh), vmath.EmptyBox()
	for _, point := range outline.Points {
		bounds = bounds.Grow(point)
	}
	for i, point := range outline.Points {
		offset, size := point.Sub(bounds.Min), bounds.Size()
		mesh.Positions, mesh.Normals = append(mesh.Positions, p.Points[i].F32()), append(mesh.Normals, outline.Normal.F32())
		mesh.UVs = append(mesh.UVs, vmath.Vec2{float32(offset[0] / size[0]), float32(offset[1] / size[1])})
	}
	corners, err := outline.Triangles()
	if err != nil {
		return nil, err
	}
	for _, corner := range corners {
		mesh.Indices = append(mesh.Indices, uint32(corner))
	}
	return finished(mesh)
}

func (p Polygon) sides() sideSet { return sidesOf(p.Points, [][]int{sequence(len(p.Points))}) }
