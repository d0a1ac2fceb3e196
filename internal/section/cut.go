// Package section cuts a draw list with a plane and caps the solids. The result is
// ordinary geometry, so every back end, shadow and pick sees the same cut.
package section

import (
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Cut returns what is left of the items behind the plane, and their caps in the material.
func Cut(items []drawlist.Item, plane vmath.Vec4d, material *scene.Material) (kept []drawlist.Item) {
	// A solid may be split among meshes, by material or group, so all that share a matrix are capped together.
	var solids []drawlist.Item
	outlines := map[vmath.Mat4d][]segment{}
	for _, item := range items {
		if item.Bounds.Support(plane.XYZ())+plane[3] <= 0 {
			kept = append(kept, item)
			continue
		}
		if plane[3]-item.Bounds.Support(plane.XYZ().Scale(-1)) > 0 {
			continue
		}
		var outline []segment
		if item.Mesh, outline = clip(item.Mesh, inMeshSpace(plane, &item)); len(item.Mesh.Indices) > 0 {
			kept = append(kept, item)
		}
		if len(outline) > 0 && outlines[item.World] == nil {
			solids = append(solids, item)
		}
		outlines[item.World] = append(outlines[item.World], outline...)
	}
	for _, solid := range solids {
		if mesh := capOf(outlines[solid.World], inMeshSpace(plane, &solid)); len(mesh.Indices) > 0 {
			kept = append(kept, drawlist.Item{Node: solid.Node, Mesh: mesh, Material: material, World: solid.World})
		}
	}
	return kept
}

func inMeshSpace(plane vmath.Vec4d, item *drawlist.Item) vmath.Vec4d {
	return item.World.Transpose().Apply(plane)
}
