package drawlist

import "github.com/gnomon/gnomon/scene"

// Batch is the items that one instanced draw call can draw.
type Batch struct {
	Mesh     *scene.Mesh
	Material *scene.Material
	Mirrored bool
	// Translucent is whether any of the mesh's vertex colours lets light through.
	Translucent bool
	// Items indexes List.Items.
	Items []int32
}

func (l *List) group() {
	type key struct {
		mesh     *scene.Mesh
		material *scene.Material
		mirrored bool
	}
	index := map[key]int{}
	l.Batches = nil
	for i := range l.Items {
		item := &l.Items[i]
		k := key{item.Mesh, item.Material, item.Mirrored}
		b, known := index[k]
		if !known {
			b, index[k] = len(l.Batches), len(l.Batches)
			l.Batches = append(l.Batches, Batch{item.Mesh, item.Material, item.Mirrored, l.meshes[item.Mesh].translucent, nil})
		}
		l.Batches[b].Items = append(l.Batches[b].Items, int32(i))
	}
}
