package raster

import (
	"slices"

	"github.com/gnomon/gnomon/internal/stage"
)

// aBuffer lists every transparent surface in front of each sample (Carpenter 1984).
type aBuffer struct {
	// heads has one more than the place of each sample's newest layer in its tile's list.
	heads []int32
	tiles []layerList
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

func (f *frame) collectLayers() {
	a := &f.layers
	a.heads, a.tiles = a.heads[:0], zeroed(a.tiles, f.tileCount())
	if !slices.ContainsFunc(f.Surfaces, func(s stage.Surface) bool { return isBlended(&s) }) {
		return
	}
	a.heads = zeroed(a.heads, f.size())
	f.drawTriangles(pass{&f.camera, &f.grid, isBlended, true, func(b *brush, t *triangle) { f.addLayers(b, t.primitive, b.scan(t)) }})
	f.drawStrokes(isBlended, f.addLayers)
}

func (f *frame) addLayers(b *brush, p primitive, spans []span) {
	list, heads := &f.layers.tiles[b.tile], f.layers.heads
	for at, z := range b.samples(spans) {
		if z > f.nearness[at] {
			list.layers = append(list.layers, layer{primitive: p, nearness: z, next: heads[at]})
			heads[at] = int32(len(list.layers))
		}
	}
}
