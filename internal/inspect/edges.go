package inspect

import (
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/topology"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// edgeSet is what is derived from one mesh, each part when first needed.
type edgeSet struct {
	revision uint64
	*topology.Edges
	outliner      *topology.Outliner
	lines, points *scene.Mesh
}

// styled returns the solid as the recipe draws it.
func (in *Inspector) styled(r *recipe) (items []drawlist.Item) {
	ink, paper := in.ink("edges", r.ink), in.ink("paper", r.paper)
	for _, item := range in.solid {
		if item.Mesh.Primitive != scene.Triangles || r.draw == scene.DrawFilled {
			items = append(items, item)
			continue
		}
		switch r.draw {
		case scene.DrawHiddenLine, scene.DrawSilhouette:
			items = append(items, drawlist.Item{Node: item.Node, Mesh: item.Mesh, Material: paper, World: item.World})
		case scene.DrawEdges:
			items = append(items, item)
		}
		if item.Material == in.Cap { // its triangles are not the model's, and its outline is already drawn
			continue
		}
		if mesh := in.marks(&item, r); len(mesh.Indices) > 0 {
			items = append(items, drawlist.Item{Node: item.Node, Mesh: mesh, Material: ink, World: item.World})
		}
	}
	return items
}

// marks returns the lines or points that stand for an item.
func (in *Inspector) marks(item *drawlist.Item, r *recipe) *scene.Mesh {
	set := in.shapes[item.Mesh]
	if set == nil {
		set = &edgeSet{revision: item.Mesh.Revision, Edges: topology.Of(item.Mesh)}
		in.shapes[item.Mesh] = set
	}
	switch r.draw {
	case scene.DrawPoints:
		if set.points == nil {
			set.points = &scene.Mesh{Primitive: scene.Points, Positions: set.Positions, Indices: meshing.Sequence(len(set.Positions))}
		}
		return set.points
	case scene.DrawSilhouette:
		if set.outliner == nil {
			set.outliner = topology.NewOutliner(set.Edges, item.Mesh)
		}
		return set.outliner.Lines(localViewpoint(r.viewpoint, &item.World))
	}
	if set.lines == nil {
		set.lines = set.Lines(func(int) bool { return true })
	}
	return set.lines
}

func localViewpoint(viewpoint vmath.Vec4d, world *vmath.Mat4d) vmath.Vec4d {
	inverse, _ := world.Inverse() // what is flattened has no contours, only creases
	return inverse.Apply(viewpoint)
}
