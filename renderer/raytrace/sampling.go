package raytrace

import (
	"context"
	"image"
	"math"
	"math/bits"
	"sync"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	bandRows = 8
	// contrast is the difference, in bytes, at which a square's corners are unlike.
	contrast = 8
)

// meter counts finished pixels.
type meter struct {
	report      func(done, total int)
	mutex       sync.Mutex
	done, total int
}

func (m *meter) add(pixels int) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.done += pixels; m.report != nil {
		m.report(m.done, m.total)
	}
}

func (w *world) picture(ctx context.Context, meter *meter) *image.NRGBA {
	img := image.NewNRGBA(image.Rect(0, 0, w.Width, w.Height))
	offsets := sampleOffsets(max(w.Settings.Samples, 1))
	parallel.Ranges(w.Height, bandRows, func(top, bottom int) {
		t := &tracer{probe: probe{world: w}}
		var above []vmath.Vec4
		for y := top; y < bottom && ctx.Err() == nil; y++ {
			row := img.Pix[y*img.Stride:]
			if w.Settings.Antialiasing == scene.AntialiasAdaptive && len(offsets) > 1 {
				above = t.adaptiveRow(ctx, row, y, above)
			} else {
				t.uniformRow(ctx, row, y, offsets)
			}
		}
		meter.add((bottom - top) * w.Width)
	})
	return img
}

// sampleOffsets gives each sample a row and a column of the pixel to itself: Hammersley's points.
func sampleOffsets(count int) [][2]float64 {
	offsets, rows := make([][2]float64, count), float64(int(1)<<bits.Len(uint(count-1)))
	for i := range offsets {
		offsets[i] = [2]float64{(float64(i) + 0.5) / float64(count), float64(bits.Reverse32(uint32(i)))/(1<<32) + 0.5/rows}
	}
	if count == 4 { // the rotated grid, as graphics cards have
		return [][2]float64{{0.375, 0.125}, {0.875, 0.375}, {0.125, 0.625}, {0.625, 0.875}}
	}
	return offsets
}

// sample traces the camera's ray through a place, in pixels from the top left. Along it, t is depth beyond the near plane.
func (t *tracer) sample(x, y float64) vmath.Vec4 {
	t.x, t.y = 2*x/float64(t.Width)-1, 1-2*y/float64(t.Height)
	at := fast.V{X: t.x, Y: t.y, Z: 1}
	p := path{weight: 1}
	p.Origin, p.Direction, p.Far = fast.Direction(&t.toOrigin, at), fast.Direction(&t.toDirection, at), t.View.Far-t.View.Near
	return t.trace(&p)
}

// aim finds the camera's rays, which are linear in x, y and 1.
func (w *world) aim() {
	v := &w.View
	for column, at := range [3][2]float64{{1, 0}, {0, 1}, {0, 0}} {
		origin, end := v.InEyeAt(at[0], at[1], v.Near), v.InEyeAt(at[0], at[1], v.Far)
		if column < 2 {
			origin, end = origin.Sub(v.InEyeAt(0, 0, v.Near)), end.Sub(v.InEyeAt(0, 0, v.Far))
		}
		direction := end.Sub(origin).Scale(1 / (v.Far - v.Near))
		copy(w.toOrigin[4*column:], origin[:])
		copy(w.toDirection[4*column:], direction[:])
	}
}

func (t *tracer) uniformRow(ctx context.Context, row []uint8, y int, offsets [][2]float64) {
	share := 1 / float32(len(offsets))
	for x := 0; x < t.Width && ctx.Err() == nil; x++ {
		var sum vmath.Vec4
		for _, offset := range offsets {
			c := t.sample(float64(x)+offset[0], float64(y)+offset[1])
			for i := range sum {
				sum[i] += c[i] * share
			}
		}
		t.Store(row[4*x:], sum)
	}
}

// adaptiveRow shares each corner among four pixels. It takes the corners above, if they are known, and returns those below.
func (t *tracer) adaptiveRow(ctx context.Context, row []uint8, y int, above []vmath.Vec4) (below []vmath.Vec4) {
	corners := func(y int) []vmath.Vec4 {
		colors := make([]vmath.Vec4, t.Width+1)
		for x := 0; x < len(colors) && ctx.Err() == nil; x++ {
			colors[x] = t.sample(float64(x), float64(y))
		}
		return colors
	}
	if above == nil {
		above = corners(y)
	}
	below = corners(y + 1)
	depth := 1 + int(math.Ceil(math.Log2(float64(t.Settings.Samples))/2))
	for x := 0; x < t.Width && ctx.Err() == nil; x++ {
		t.Store(row[4*x:], t.square(float64(x), float64(y), 1, [4]vmath.Vec4{above[x], above[x+1], below[x], below[x+1]}, depth))
	}
	return below
}

// square averages its corners if they are alike, and otherwise its four quarters.
func (t *tracer) square(x, y, side float64, c [4]vmath.Vec4, depth int) vmath.Vec4 {
	if depth > 0 && t.differ(&c) {
		half := side / 2
		top, left, middle := t.sample(x+half, y), t.sample(x, y+half), t.sample(x+half, y+half)
		right, bottom := t.sample(x+side, y+half), t.sample(x+half, y+side)
		c = [4]vmath.Vec4{
			t.square(x, y, half, [4]vmath.Vec4{c[0], top, left, middle}, depth-1),
			t.square(x+half, y, half, [4]vmath.Vec4{top, c[1], middle, right}, depth-1),
			t.square(x, y+half, half, [4]vmath.Vec4{left, middle, c[2], bottom}, depth-1),
			t.square(x+half, y+half, half, [4]vmath.Vec4{middle, right, bottom, c[3]}, depth-1),
		}
	}
	return c[0].Add(c[1]).Add(c[2]).Add(c[3]).Scale(0.25)
}

func (t *tracer) differ(c *[4]vmath.Vec4) bool {
	for i := range 4 {
		if t.Table.Encode(max(c[0][i], c[1][i], c[2][i], c[3][i]))-t.Table.Encode(min(c[0][i], c[1][i], c[2][i], c[3][i])) > contrast {
			return true
		}
	}
	return false
}
