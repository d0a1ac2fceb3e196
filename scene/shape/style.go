package shape

import (
	"errors"
	"slices"

	"github.com/gnomon/gnomon/internal/topology"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Facing is the side of a surface that is its front.
type Facing uint8

// The sides. With no normals, triangles are faceted, and lines and points unlit.
const (
	Outward Facing = iota
	Inward
	NoNormals
)

// Names lists the spellings of the values, in order.
func (Facing) Names() []string { return []string{"out", "in", "none"} }

// Style is one of GLU's ways to draw a surface.
type Style uint8

// The styles.
const (
	Fill Style = iota
	// Wireframe is the sides of the faces: slices and stacks, with no diagonals.
	Wireframe
	// Dots is the vertices.
	Dots
	// Silhouette is Wireframe without the edges between faces that lie in one plane.
	Silhouette
)

// Names lists the spellings of the values, in order.
func (Style) Names() []string { return []string{"fill", "lines", "points", "silhouette"} }

// Styled is a shape of triangles, turned inside out or drawn as lines or points. In a shape from
// another package, consecutive triangles a, b, c and a, c, d are taken for one quadrilateral.
type Styled struct {
	Shape   Shape
	Normals Facing `key:"normals" help:"the side that is its front; with none it is faceted, and its lines and points unlit"`
	Style   Style  `key:"style" help:"its faces, their sides, its vertices, or only the sides at which it bends or ends"`
}

// Mesh builds the shape and restyles it.
func (s Styled) Mesh() (*scene.Mesh, error) {
	if s.Shape == nil {
		return nil, errors.New("it has no shape to draw")
	}
	original, err := s.Shape.Mesh()
	if err != nil || s.Normals == Outward && s.Style == Fill {
		return original, err
	}
	if original.Primitive != scene.Triangles {
		return nil, errors.New("only a shape of triangles takes normals and style")
	}
	mesh := *original
	if s.Style != Fill {
		s.trace(&mesh)
	}
	switch s.Normals {
	case Inward:
		turnInsideOut(&mesh)
	case NoNormals:
		mesh.Normals, mesh.Quadric = nil, nil
	}
	return finished(&mesh)
}

// trace replaces triangles with lines or points on the same vertices.
func (s Styled) trace(mesh *scene.Mesh) {
	edges := topology.Of(mesh)
	vertexAt := make([]uint32, len(edges.Positions))
	for corner, welded := range slices.Backward(edges.Corners) {
		vertexAt[welded] = mesh.Indices[corner]
	}
	var indices []uint32
	if s.Style == Dots {
		mesh.Primitive, indices = scene.Points, slices.Compact(slices.Sorted(slices.Values(edges.Corners)))
	} else {
		mesh.Primitive, indices = scene.Lines, edges.Strips(s.drawnEdges(mesh, edges))
	}
	for i, welded := range indices {
		indices[i] = vertexAt[welded]
	}
	mesh.Indices, mesh.Quadric = indices, nil
}

func (s Styled) drawnEdges(mesh *scene.Mesh, edges *topology.Edges) []bool {
	drawn := slices.Repeat([]bool{true}, len(edges.Ends))
	if shape, ok := s.Shape.(polygonal); ok {
		sides := shape.sides()
		for edge, ends := range edges.Ends {
			drawn[edge] = sides[[2]vmath.Vec3{edges.Positions[ends[0]], edges.Positions[ends[1]]}]
		}
	} else {
		for i := 0; i+3 < len(mesh.Indices); i += 3 {
			if mesh.Indices[i] == mesh.Indices[i+3] && mesh.Indices[i+2] == mesh.Indices[i+4] {
				drawn[edges.Leaving[i+2]] = false
			}
		}
	}
	if s.Style == Silhouette {
		const coplanar = 2e-4 // radians: above the rounding of positions, below the finest slice
		for edge, hinge := range edges.Hinges() {
			drawn[edge] = drawn[edge] && (hinge.Faces != 2 || hinge.Left.Sub(hinge.Right).Len() > coplanar)
		}
	}
	return drawn
}

func turnInsideOut(mesh *scene.Mesh) {
	mesh.Normals, mesh.Indices = slices.Clone(mesh.Normals), slices.Clone(mesh.Indices)
	for i, normal := range mesh.Normals {
		mesh.Normals[i] = normal.Scale(-1)
	}
	if mesh.Primitive == scene.Triangles {
		slices.Reverse(mesh.Indices)
	}
	if mesh.Quadric != nil {
		mesh.Quadric = new(*mesh.Quadric)
		for i := range mesh.Quadric.Form {
			mesh.Quadric.Form[i] *= -1
		}
	}
}

// polygonal is a shape whose faces are not a grid of quadrilaterals.
type polygonal interface{ sides() sideSet }

// sideSet holds the ends of each side, in both orders.
type sideSet map[[2]vmath.Vec3]bool

func sidesOf(points []vmath.Vec3d, faces [][]int) sideSet {
	sides := sideSet{}
	for _, face := range faces {
		for i, corner := range face {
			a, b := points[corner].F32(), points[face[(i+1)%len(face)]].F32()
			sides[[2]vmath.Vec3{a, b}], sides[[2]vmath.Vec3{b, a}] = true, true
		}
	}
	return sides
}
