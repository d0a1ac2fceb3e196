package raster

import (
	"image"
	"math"
	"slices"
	"sync/atomic"

	"github.com/gnomon/gnomon/internal/stage"
)

// mostLayers bounds the A-buffer: a window that has more is drawn in halves.
const mostLayers = 1 << 23

// aBuffer lists every transparent surface in front of each sample (Carpenter 1984).
type aBuffer struct {
	// heads has one more than the place of each sample's newest layer in its tile's list.
	heads []int32
	tiles []layerList
	// room is how many more layers fit.
	room atomic.Int64
}

type layerList struct {
	layers []layer
	// masks is the frame's masks for these layers: for each layer, a byte for each casting light.
	masks []uint8
}

type layer struct {
	primitive
	nearness float32
	next     int32
	stencil  int16
}

// collectLayers reports false if the layers do not fit.
func (f *frame) collectLayers() bool {
	a := &f.layers
	a.heads, a.tiles = a.heads[:0], zeroed(a.tiles, f.tileCount())
	if !slices.ContainsFunc(f.Surfaces, func(s stage.Surface) bool { return isBlended(&s) }) {
		return true
	}
	a.heads = zeroed(a.heads, f.size())
	if a.room.Store(mostLayers); f.area.Size() == image.Pt(1, 1) {
		a.room.Store(math.MaxInt32) // it cannot be halved
	}
	f.drawTriangles(pass{&f.camera, &f.grid, isBlended, true, func(b *brush, t *triangle) { f.addLayers(b, t.primitive, winTies(t, b.scan(t))) }})
	f.drawStrokes(isBlended, f.addLayers)
	return a.room.Load() >= 0
}

// winTies brings spans nearer by more than vertices are rounded, so that a transparent face that lies on an opaque one shows evenly.
func winTies(t *triangle, spans []span) []span {
	perX, perY := t.slopes()
	lift := 4*(math.Abs(perX)+math.Abs(perY)) + 0x1p-21*float64(max(t.a.z, t.b.z, t.c.z))
	for i := range spans {
		spans[i].z += lift
	}
	return spans
}

func (f *frame) addLayers(b *brush, p primitive, spans []span) {
	list, heads := &f.layers.tiles[b.tile], f.layers.heads
	if f.layers.room.Load() < 0 {
		return
	}
	for at, z := range b.samples(spans) {
		if z > f.nearness[at] {
			if n := len(list.layers); n == cap(list.layers) {
				more := max(n/2, tileSide)
				list.layers = append(make([]layer, 0, n+more), list.layers...)
				f.layers.room.Add(-int64(more))
			}
			list.layers = append(list.layers, layer{primitive: p, nearness: z, next: heads[at]})
			heads[at] = int32(len(list.layers))
		}
	}
}
