package raster

import (
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// zBuffer is a visibility buffer (Burns and Hunt 2013): it holds which opaque primitive each sample
// sees (Catmull 1974), and leaves the shading until that is settled.
type zBuffer struct {
	grid
	nearness []float32
	nearest  []primitive
	// writes counts, for each tile, the samples that passed the depth test. Over the samples
	// that end up covered, it is the overdraw.
	writes []int
}

func (z *zBuffer) reset(g grid) {
	*z = zBuffer{g, zeroed(z.nearness, g.size()), zeroed(z.nearest, g.size()), zeroed(z.writes, g.tileCount())}
}

// findNearestTriangles fills the z-buffer with the nearest wanted triangle at each sample.
func (f *frame) findNearestTriangles(wanted func(*stage.Surface) bool) {
	f.drawTriangles(pass{&f.camera, &f.grid, wanted, true, func(b *brush, t *triangle) {
		if spans := b.scan(t); len(spans) > 0 {
			f.keepNearest(b, t.primitive, spans)
		}
	}})
}

// keepNearest records a primitive at those of its samples that pass the depth and alpha tests.
func (f *frame) keepNearest(b *brush, p primitive, spans []span) {
	writes, test, cutout := 0, f.Settings.DepthFunc, f.Placements[p.item-1].Coverage == stage.Cutout
	for at, z := range b.samples(spans) {
		passes := z > f.nearness[at]
		if test != scene.Less {
			passes = f.passesDepthTest(at, z)
		}
		if passes && (!cutout || f.passesAlphaTest(b, p, at)) {
			f.nearness[at], f.nearest[at] = z, p
			writes++
		}
	}
	f.writes[b.tile] += writes
}

// passesDepthTest takes an empty sample to be as far, or as near, as lets anything be drawn.
func (f *frame) passesDepthTest(at int, z float32) bool {
	if f.nearest[at].item == 0 {
		return f.Settings.DepthFunc&scene.NotEqual != 0
	}
	return stage.Passes(f.Settings.DepthFunc, f.nearness[at], z)
}

func (f *frame) passesAlphaTest(b *brush, p primitive, at int) bool {
	x, y := b.place(at)
	return f.Examine(b.probe.fragmentAt(f, &f.camera, p, x, y))
}
