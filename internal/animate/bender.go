package animate

import (
	"slices"

	"github.com/gnomon/gnomon/internal/parallel"
)

// grain is a run of vertices that stays in the cache through all the steps of deform.
const grain = 2048

// bender keeps a rig's meshes up to date, on every core.
type bender struct {
	deformers []*Deformer
	skins     []*Skin
	runs      []run
}

type run struct {
	deformer   *Deformer
	start, end int
}

func (b *bender) prepare(deformers []*Deformer) {
	b.deformers = deformers
	for _, d := range deformers {
		m := d.Mesh
		d.rest = Target{m.Positions, m.Normals}
		m.Positions, m.Normals = slices.Clone(m.Positions), slices.Clone(m.Normals)
		if d.Skin != nil && d.Skin.matrices == nil {
			d.Skin.matrices = make([]affine, len(d.Skin.Joints))
			b.skins = append(b.skins, d.Skin)
		}
	}
}

// update rewrites only the meshes whose weights or joints have changed.
func (b *bender) update(nodes []nodeState) {
	for _, skin := range b.skins {
		skin.update(nodes)
	}
	b.runs = b.runs[:0]
	vertices := 0
	for _, d := range b.deformers {
		if count := len(d.Mesh.Positions); d.stale(nodes) {
			for start := 0; start < count; start += grain {
				b.runs = append(b.runs, run{d, start, min(start+grain, count)})
			}
			d.Mesh.Revision++
			vertices += count
		}
	}
	if vertices > 4*grain {
		parallel.Each(len(b.runs), b.deform)
		return
	}
	for i := range b.runs { // Waking other cores would take longer.
		b.deform(i)
	}
}

func (b *bender) deform(i int) { b.runs[i].deformer.deform(b.runs[i].start, b.runs[i].end) }
