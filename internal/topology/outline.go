package topology

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// facetedCrease is the angle above which an edge of a mesh with no normals is drawn.
const facetedCrease = 25

// Outliner finds the edges that a draughtsman would draw.
type Outliner struct {
	*Edges
	Hinges []Hinge
	// Sharp marks the boundaries and creases, which are drawn from every side.
	Sharp []bool
}

// NewOutliner takes as creases the edges across which the mesh's own shading breaks.
func NewOutliner(e *Edges, mesh *scene.Mesh) *Outliner {
	o := &Outliner{Edges: e, Hinges: e.Hinges(), Sharp: make([]bool, len(e.Ends))}
	broken, cosine := shadingBreaks(e, mesh), CreaseCosine(facetedCrease)
	for edge := range o.Hinges {
		h := &o.Hinges[edge]
		o.Sharp[edge] = h.Sharp(-1) || (broken == nil || broken[edge]) && h.Sharp(cosine)
	}
	return o
}

// shadingBreaks marks the edges whose two sides have different normals; it is nil for a faceted mesh.
func shadingBreaks(e *Edges, mesh *scene.Mesh) []bool {
	if len(mesh.Normals) == 0 {
		return nil
	}
	broken, seen := make([]bool, len(e.Ends)), make([]vmath.Vec3, len(e.Ends))
	for corner, edge := range e.Leaving {
		next := corner - corner%3 + (corner+1)%3
		normal := mesh.Normals[mesh.Indices[corner]].Add(mesh.Normals[mesh.Indices[next]]).Unit()
		if seen[edge] != (vmath.Vec3{}) && seen[edge].Dot(normal) < 0.999 {
			broken[edge] = true
		}
		seen[edge] = normal
	}
	return broken
}

// Contour reports whether the surface turns away at an edge, from a viewpoint in the mesh's space.
func (o *Outliner) Contour(edge int, viewpoint vmath.Vec4d) bool {
	return o.Hinges[edge].Contour(viewpoint.XYZ().Sub(o.Positions[o.Ends[edge][0]].F64().Scale(viewpoint[3])).F32())
}

// Lines returns the boundaries, creases and contours as a mesh.
func (o *Outliner) Lines(viewpoint vmath.Vec4d) *scene.Mesh {
	return o.Edges.Lines(func(edge int) bool { return o.Sharp[edge] || o.Contour(edge, viewpoint) })
}
