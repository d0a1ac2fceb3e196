// Package summary counts what a scene holds.
package summary

import (
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Summary counts primitives and vertices once for each instance, and meshes,
// materials and textures once however often they are used.
type Summary struct {
	Triangles int    `json:"triangles"`
	Lines     int    `json:"lines"`
	Points    int    `json:"points"`
	Vertices  int    `json:"vertices"`
	Meshes    int    `json:"meshes"`
	Materials int    `json:"materials"`
	Textures  int    `json:"textures"`
	Bounds    Bounds `json:"bounds"`
}

// Bounds is the box around every vertex; all zero if there is none.
type Bounds struct {
	Min vmath.Vec3d `json:"min"`
	Max vmath.Vec3d `json:"max"`
}

// Of summarises a draw list. The materials that Gnomon supplies are not counted.
func Of(list *drawlist.List) Summary {
	var s Summary
	meshes, materials := map[*scene.Mesh]bool{}, map[*scene.Material]bool{}
	counts := [...]*int{scene.Triangles: &s.Triangles, scene.Lines: &s.Lines, scene.Points: &s.Points}
	for _, batch := range list.Batches {
		*counts[batch.Mesh.Primitive] += len(batch.Items) * batch.Mesh.Count()
		s.Vertices += len(batch.Items) * len(batch.Mesh.Positions)
		meshes[batch.Mesh] = true
		if !list.Supplied(batch.Material) {
			materials[batch.Material] = true
		}
	}
	s.Meshes, s.Materials, s.Textures = len(meshes), len(materials), len(list.Images())
	if bounds := list.Bounds(); !bounds.Empty() {
		s.Bounds = Bounds(bounds)
	}
	return s
}
