package drawlist

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Derive makes l a list of other items that stands for source: it has the source's
// bounds and support, so that a cut or a guide moves neither the camera nor the ground.
// Only the mesh, material, matrix, node and texture space of each item need be set.
func (l *List) Derive(source *List, items []Item) error {
	if l.meshes == nil {
		// Far from any count that an ordinary list reaches, so that a revision also tells the lists apart.
		l.meshes, l.Revision = map[*scene.Mesh]meshFacts{}, 1<<62
	}
	l.source, l.bounds, l.defaults, l.Items = source, source.bounds, source.defaults, items
	for i := range items {
		item := &items[i]
		if facts, known := source.meshes[item.Mesh]; known {
			l.meshes[item.Mesh] = facts
		}
		facts, err := l.factsOf(item.Mesh)
		if err != nil {
			return err
		}
		item.Bounds, item.Mirrored = facts.bounds.Transform(item.World), item.World.Mirrors()
	}
	l.Revision++
	l.forgetUnusedMeshes()
	l.group()
	return nil
}

// Extent returns the box around all the items, which in a derived list may go beyond its bounds.
func (l *List) Extent() vmath.Box {
	extent := l.bounds
	for i := 0; l.source != nil && i < len(l.Items); i++ {
		extent = extent.Union(l.Items[i].Bounds)
	}
	return extent
}
