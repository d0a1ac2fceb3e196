package scenefile

import (
	"errors"
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// projective is a node whose matrix has a last row other than 0, 0, 0, 1.
type projective struct {
	node *scene.Node
	at   *yaml.Node
}

// bakeProjective applies such matrices to copies of the meshes, since a node's transform must be affine.
func (r *reader) bakeProjective() error {
	for _, p := range r.projective {
		matrix := p.node.Transform
		p.node.Transform = vmath.Identity()
		list, err := drawlist.Of([]*scene.Node{p.node})
		var parts []scene.Part
		for i := 0; err == nil && i < len(list.Items); i++ {
			part := scene.Part{}
			if item := &list.Items[i]; !list.Supplied(item.Material) {
				part.Material = item.Material
			}
			part.Mesh, err = projected(list.Items[i].Mesh, matrix.Mul(list.Items[i].World))
			parts = append(parts, part)
		}
		if err != nil {
			return r.errorf(p.at, "matrix: %w", err)
		}
		p.node.Parts, p.node.Children = parts, nil
	}
	return nil
}

func projected(original *scene.Mesh, m vmath.Mat4d) (*scene.Mesh, error) {
	inverse, invertible := m.Inverse()
	if !invertible {
		return nil, errors.New("a projective matrix must have an inverse")
	}
	mesh, planes := *original, inverse.Transpose()
	mesh.Positions, mesh.Normals, mesh.Quadric = slices.Clone(mesh.Positions), slices.Clone(mesh.Normals), nil
	for i, position := range original.Positions {
		p := position.F64()
		if mesh.Positions[i] = m.Point(p).F32(); !(m.Row(3).Dot(p.Extend(1)) > 0) || !mesh.Positions[i].Finite() {
			return nil, errors.New("it sends part of the model through infinity; keep w above 0")
		}
		if len(mesh.Normals) > 0 { // a normal goes as its tangent plane does
			n := mesh.Normals[i].F64()
			mesh.Normals[i] = planes.Apply(n.Extend(-n.Dot(p))).XYZ().Unit().F32()
		}
	}
	if reversesOrientation(m, original.Positions[0].F64()) && mesh.Primitive == scene.Triangles {
		mesh.Indices = slices.Clone(mesh.Indices)
		slices.Reverse(mesh.Indices)
	}
	return &mesh, nil
}

// reversesOrientation tests the derivative of the projection at p.
func reversesOrientation(m vmath.Mat4d, p vmath.Vec3d) bool {
	return vmath.Translate(m.Point(p).Scale(-1)).Mul(m).Mirrors()
}
