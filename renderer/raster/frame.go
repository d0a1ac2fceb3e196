package raster

import (
	"cmp"
	"context"
	"image"
	"slices"
	"time"

	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// windowSamples bounds the buffers: a larger picture is drawn a window at a time.
const windowSamples = 1 << 23

// frame draws one pane.
type frame struct {
	shade.Shader
	ctx    context.Context
	camera lens
	// zBuffer and what follows it hold the window that is being drawn.
	zBuffer
	layers aBuffer
	// masks has, for each casting light and each sample, how much of the light is stopped, out of 255.
	masks [][]uint8

	maps      shadowMaps
	volumes   shadowVolumes
	floor     shadow.Floor
	triangles queue[triangle]
	strokes   queue[stroke]
	// projected is the vertices of a mesh that is too large for one task.
	projected []vertex
	stats     stats
}

func (f *frame) draw(ctx context.Context, st *stage.Stage) (*image.NRGBA, error) {
	f.Set(st)
	f.ctx, f.camera = ctx, newLens(st.View.WorldToClip(), st.Width, st.Height)
	if st.Settings.Transparency == scene.TransparencySort {
		st.Warn("the rasteriser blends in exact order, and does not sort")
	}
	f.warnOfSmoothLines()
	f.stats.method = f.method()
	f.drawShadowMaps()
	img, pattern := image.NewNRGBA(image.Rect(0, 0, st.Width, st.Height)), samplePattern(min(max(st.Settings.Samples, 1), maxSamples))
	width := min(st.Width, windowSamples/len(pattern)/tileSide)
	height := windowSamples / len(pattern) / width
	for y := 0; y < st.Height; y += height {
		for x := 0; x < st.Width && ctx.Err() == nil; x += width {
			if err := f.drawWindow(img, newGrid(image.Rect(x, y, x+width, y+height).Intersect(img.Rect), pattern)); err != nil {
				return nil, err
			}
		}
	}
	f.showShadowMaps(img)
	return img, ctx.Err()
}

func (f *frame) drawWindow(img *image.NRGBA, window grid) error {
	f.reset(window)
	start, before := time.Now(), f.stats
	if err := f.findVisible(); err != nil {
		return err
	}
	f.stats.count(&f.zBuffer, start)
	f.drawStrokes(isOpaque, f.keepNearest)
	if !f.collectLayers() {
		f.stats = before
		first, second := window.halves()
		return cmp.Or(f.drawWindow(img, first), f.drawWindow(img, second))
	}
	f.drawMasks()
	f.paint(img)
	return nil
}

func isOpaque(s *stage.Surface) bool  { return s.Coverage != stage.Blended }
func isBlended(s *stage.Surface) bool { return s.Coverage == stage.Blended }

func (f *frame) uses(shadows scene.Shadows) bool {
	return f.Casters > 0 && f.Settings.Shadows == shadows
}

func (f *frame) drawMasks() {
	f.masks, f.volumes.sides = f.masks[:0], nil
	if f.uses(scene.ShadowsVolume) {
		f.countVolumes()
	} else if f.uses(scene.ShadowsPlanar) {
		f.flattenCasters()
	}
}

func (f *frame) clearMasks() {
	f.masks = slices.Grow(f.masks, f.Casters)[:f.Casters]
	for light := range f.masks {
		f.masks[light] = zeroed(f.masks[light], f.size())
	}
}

// zeroed returns n zeros, in the memory of old if they fit. Fresh memory costs nothing until it is touched.
func zeroed[T any](old []T, n int) []T {
	if cap(old) < n {
		return make([]T, n)
	}
	clear(old[:n])
	return old[:n]
}
