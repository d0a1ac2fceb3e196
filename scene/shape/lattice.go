package shape

import (
	"errors"
	"fmt"

	"github.com/gnomon/gnomon/internal/octree"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const maxSquares = 4_000_000

// lattice places an octree's cells in space.
type lattice struct {
	origin vmath.Vec3d
	cell   float64
	depth  int
}

func (l lattice) fromSpace() vmath.Mat4d {
	return vmath.Scale(vmath.Vec3d{1, 1, 1}.Scale(1 / l.cell)).Mul(vmath.Translate(l.origin.Scale(-1)))
}

// boundary cuts large faces to the size of a cell. That leaves no T-junctions, so the
// mesh is closed edge for edge, as shadow volumes and section caps need.
func (l lattice) boundary(tree octree.Tree) (*scene.Mesh, error) {
	var faces []octree.Face
	squares, vertices := 0, 0
	tree.Faces(l.depth, func(f octree.Face) {
		if squares, vertices = squares+f.Size*f.Size, vertices+(f.Size+1)*(f.Size+1); squares <= maxSquares {
			faces = append(faces, f)
		}
	})
	if squares == 0 {
		return nil, errors.New("nothing is left of it; move its operands, or raise the depth if it is thinner than a cell")
	} else if squares > maxSquares {
		return nil, fmt.Errorf("it has more than %d faces; lower the depth", maxSquares)
	}
	mesh := &scene.Mesh{
		Positions: make([]vmath.Vec3, 0, vertices), Normals: make([]vmath.Vec3, 0, vertices),
		UVs: make([]vmath.Vec2, 0, vertices), Indices: make([]uint32, 0, 6*squares),
	}
	for _, face := range faces {
		l.add(mesh, face)
	}
	return finished(mesh)
}

// add gives a face the texture coordinates that a Box around the whole lattice has on the same side.
func (l lattice) add(mesh *scene.Mesh, f octree.Face) {
	var normal vmath.Vec3d
	up := vmath.Vec3d{0, 1, 0}
	if normal[f.Axis] = -1; f.Upper {
		normal[f.Axis] = 1
	}
	if f.Axis == 1 {
		up = vmath.Vec3d{0, 0, -normal[1]}
	}
	right, size, first := up.Cross(normal), float64(f.Size), len(mesh.UVs)
	start := vmath.Vec3d{float64(f.Corner[0]), float64(f.Corner[1]), float64(f.Corner[2])}.Sub(right.Add(up).Min(vmath.Vec3d{}).Scale(size))
	surface(func(u, v float64) (point, _ vmath.Vec3d) {
		return l.origin.Add(start.Add(right.Scale(u * size)).Add(up.Scale(v * size)).Scale(l.cell)), normal
	}).addTo(mesh, f.Size, f.Size)
	side := float64(int(1) << l.depth)
	offset := start.Scale(1 / side).Sub(vmath.Vec3d{0.5, 0.5, 0.5})
	for i, local := range mesh.UVs[first:] {
		mesh.UVs[first+i] = uv(0.5+offset.Dot(right)+float64(local[0])*size/side, 0.5+offset.Dot(up)+float64(local[1])*size/side)
	}
}
