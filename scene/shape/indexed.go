package shape

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/polygon"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Vertices is points, and for each of them any of a normal, texture coordinates and a colour.
type Vertices struct {
	Points  []vmath.Vec3d `key:"points" help:"its vertices"`
	Normals []vmath.Vec3d `key:"normals" help:"a normal for each point"`
	UVs     [][2]float64  `key:"uvs" help:"texture coordinates for each point"`
	Colors  []scene.Color `key:"colors" help:"a colour for each point"`
}

func (v Vertices) check(corners []int) error {
	oneEach := func(name string, count int) error {
		if count != 0 && count != len(v.Points) {
			return fmt.Errorf("it has %d points but %d %s; give one for each point", len(v.Points), count, name)
		}
		return nil
	}
	if i := slices.IndexFunc(corners, func(index int) bool { return index < 0 || index >= len(v.Points) }); i >= 0 {
		return fmt.Errorf("it uses point %d, but has %d, counted from 0", corners[i], len(v.Points))
	}
	if i := slices.IndexFunc(v.Points, func(p vmath.Vec3d) bool { return !p.F32().Finite() }); i >= 0 {
		return fmt.Errorf("point %d is too far out for 32 bits; scale the node instead", i)
	}
	if i := slices.Index(v.Normals, vmath.Vec3d{}); i >= 0 {
		return fmt.Errorf("the normal of point %d is zero; give it a direction", i)
	}
	return cmp.Or(oneEach("normals", len(v.Normals)), oneEach("uvs", len(v.UVs)), oneEach("colors", len(v.Colors)))
}

func (v Vertices) build(primitive scene.Primitive, corners []int, creaseAngle *float64) (*scene.Mesh, error) {
	meshes, _ := meshing.Build(meshing.Geometry{
		Primitive: primitive,
		Positions: convert(v.Points, vmath.Vec3d.F32),
		Indices:   convert(corners, func(index int) uint32 { return uint32(index) }),
		Normals:   meshing.Attribute[vmath.Vec3]{Values: convert(v.Normals, func(n vmath.Vec3d) vmath.Vec3 { return n.Unit().F32() })},
		UVs:       meshing.Attribute[vmath.Vec2]{Values: convert(v.UVs, func(t [2]float64) vmath.Vec2 { return uv(t[0], t[1]) })},
		Colors:    meshing.Attribute[[4]uint8]{Values: convert(v.Colors, vertexColor)},
	}, creaseAngle)
	return finished(cmp.Or(meshes[0], new(scene.Mesh)))
}

func vertexColor(color scene.Color) [4]uint8 {
	bytes := [4]uint8{3: 255}
	for i, v := range color.RGB {
		if !color.Encoded {
			v = srgb.Encode(v)
		}
		bytes[i] = srgb.Byte(v)
	}
	return bytes
}

func convert[From, To any](values []From, change func(From) To) []To {
	converted := slices.Grow([]To(nil), len(values))
	for _, value := range values {
		converted = append(converted, change(value))
	}
	return converted
}

// Indexed is a mesh written out. Its faces run anticlockwise, seen from the front, and may be
// concave. One of four corners may be bent; one of more must be flat, and not cross itself.
type Indexed struct {
	Vertices
	Faces       [][]int  `key:"faces" range:"0," help:"the points of each face, counted from 0"`
	CreaseAngle *float64 `key:"crease_angle" range:"0,180" help:"with no normals given, edges that bend more than this are sharp"`
}

// Mesh builds the mesh, and its normals if it has none.
func (m Indexed) Mesh() (*scene.Mesh, error) {
	if len(m.Faces) == 0 {
		return nil, errors.New("it has no faces; list them, as in [[0, 1, 2]]")
	}
	if err := m.check(slices.Concat(m.Faces...)); err != nil {
		return nil, err
	}
	var corners []int
	var triangulator polygon.Triangulator
	for i, face := range m.Faces {
		triangles, err := m.triangulate(face, &triangulator)
		if err != nil {
			return nil, fmt.Errorf("face %d: %w", i+1, err)
		}
		for _, corner := range triangles {
			corners = append(corners, face[corner])
		}
	}
	return m.build(scene.Triangles, corners, m.CreaseAngle)
}

func (m Indexed) triangulate(face []int, t *polygon.Triangulator) ([]int, error) {
	points := convert(face, func(index int) vmath.Vec3d { return m.Points[index] })
	if len(face) == 3 || len(face) == 4 {
		return t.Triangulate(convert(points, vmath.Vec3d.F32)), nil
	}
	outline, err := polygon.Flatten(points)
	if err != nil {
		return nil, err
	}
	return outline.Triangles()
}

func (m Indexed) sides() sideSet { return sidesOf(m.Points, m.Faces) }
