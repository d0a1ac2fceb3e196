package topology

import (
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Hinge is the faces at an edge.
type Hinge struct {
	// Faces counts them. Left and Right are the unit normals of the first two, wound alike.
	Faces       int
	Left, Right vmath.Vec3
	direction   int32
}

// Hinges returns one for each edge. Triangles with no area do not count.
func (e *Edges) Hinges() []Hinge {
	hinges := make([]Hinge, len(e.Ends))
	for triangle := range len(e.Corners) / 3 {
		normal := e.Plane(triangle).XYZ().Unit().F32()
		for corner := 3 * triangle; normal != (vmath.Vec3{}) && corner < 3*triangle+3; corner++ {
			h := &hinges[e.Leaving[corner]]
			if h.Faces++; h.Faces == 1 {
				h.Left, h.direction = normal, e.Direction(corner)
			} else if h.Faces == 2 {
				h.Right = normal.Scale(float32(-h.direction * e.Direction(corner)))
			}
		}
	}
	return hinges
}

// Sharp reports whether the edge is a boundary, a junction, or a crease whose cosine is below the one given.
func (h *Hinge) Sharp(cosine float32) bool {
	return h.Faces != 0 && (h.Faces != 2 || h.Left.Dot(h.Right) < cosine)
}

// Contour reports whether the surface turns away at the edge, from a viewer in the direction toward.
func (h *Hinge) Contour(toward vmath.Vec3) bool {
	return h.Faces == 2 && (h.Left.Dot(toward) > 0) != (h.Right.Dot(toward) > 0)
}

// CreaseCosine returns the cosine of an angle in degrees, for Sharp.
func CreaseCosine(degrees float64) float32 { return float32(math.Cos(vmath.Radians(degrees))) }

// Lines returns the chosen edges as a mesh, which shares the positions.
func (e *Edges) Lines(chosen func(edge int) bool) *scene.Mesh {
	mesh := &scene.Mesh{Primitive: scene.Lines, Positions: e.Positions}
	for edge, ends := range e.Ends {
		if ends[0] != ends[1] && chosen(edge) {
			mesh.Indices = append(mesh.Indices, ends[0], ends[1])
		}
	}
	return mesh
}
