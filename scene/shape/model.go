package shape

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
)

const maxModelTriangles = 20_000_000

// Model is the triangles of some nodes as one bare mesh, to be an [Operand].
type Model struct{ Nodes []*scene.Node }

// Mesh merges the visible triangles. It keeps only their positions.
func (m Model) Mesh() (*scene.Mesh, error) {
	list, err := drawlist.Of(m.Nodes)
	if err != nil {
		return nil, err
	}
	merged := new(scene.Mesh)
	for i := range list.Items {
		item, first, start := &list.Items[i], uint32(len(merged.Positions)), len(merged.Indices)
		if item.Mesh.Primitive != scene.Triangles {
			continue
		}
		if start/3+item.Mesh.Count() > maxModelTriangles {
			return nil, fmt.Errorf("it has more than %d triangles; simplify it", maxModelTriangles)
		}
		for _, p := range item.Mesh.Positions {
			merged.Positions = append(merged.Positions, item.World.Point(p.F64()).F32())
		}
		for _, index := range item.Mesh.Indices {
			merged.Indices = append(merged.Indices, first+index)
		}
		if item.World.Mirrors() {
			slices.Reverse(merged.Indices[start:])
		}
	}
	if len(merged.Indices) == 0 {
		return nil, errors.New("it has no triangles, so it has no inside")
	}
	return finished(merged)
}
