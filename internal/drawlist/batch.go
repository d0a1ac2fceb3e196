package drawlist

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Batch is the items that one instanced draw call can draw.
type Batch struct {
	Mesh     *scene.Mesh
	Material *scene.Material
	Mirrored bool
	Space    TextureSpace
	// Translucent is whether any of the mesh's vertex colours lets light through.
	Translucent bool
	// Flat is whether the mesh lies in one plane, and so cannot hide itself.
	Flat bool
	// Facet is the usual length of an edge, in the world.
	Facet float64
	// Items indexes List.Items.
	Items []int32
}

func (l *List) group() {
	type key struct {
		mesh     *scene.Mesh
		material *scene.Material
		mirrored bool
		space    TextureSpace
	}
	index := map[key]int{}
	l.Batches = nil
	for i := range l.Items {
		item := &l.Items[i]
		k := key{item.Mesh, item.Material, item.Mirrored, item.Space}
		b, known := index[k]
		if !known {
			b, index[k] = len(l.Batches), len(l.Batches)
			facts, scale := l.meshes[item.Mesh], item.World.Direction(vmath.Vec3d{1, 1, 1}.Unit()).Len()
			l.Batches = append(l.Batches, Batch{item.Mesh, item.Material, item.Mirrored, item.Space, facts.translucent, facts.flat, facts.facet * scale, nil})
		}
		l.Batches[b].Items = append(l.Batches[b].Items, int32(i))
	}
}
