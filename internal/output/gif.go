package output

import (
	"image"
	"image/color"
	"image/gif"
	"io"
	"math"

	"github.com/gnomon/gnomon/internal/parallel"
)

// Animation is a looping GIF in the making. All frames share one palette, so nothing flickers.
type Animation struct {
	gif     gif.GIF
	palette color.Palette
	// nearest has the palette's index for each colour, at 6 bits a channel.
	nearest []uint8
	// flat is the commonest colour, which is shown exactly.
	flat color.NRGBA
	fps  float64
}

// The palette's fixed entries.
const (
	clearIndex = iota
	flatIndex
)

// NewAnimation chooses the palette from some of the frames.
func NewAnimation(fps float64, samples ...*image.NRGBA) *Animation {
	a := &Animation{fps: fps, flat: samples[0].NRGBAAt(0, 0), nearest: make([]uint8, 1<<18)}
	var colors [][3]uint8
	for _, img := range samples {
		stride := 4 * (1 + len(img.Pix)>>20)
		for i := 0; i < len(img.Pix); i += stride {
			if p := img.Pix[i : i+4]; p[3] >= 128 && (color.NRGBA{p[0], p[1], p[2], p[3]}) != a.flat {
				colors = append(colors, [3]uint8(p))
			}
		}
	}
	entries := append([][3]uint8{{}, {a.flat.R, a.flat.G, a.flat.B}}, medianCut(colors, 254)...)
	for i, e := range entries {
		a.palette = append(a.palette, color.RGBA{e[0], e[1], e[2], uint8(255 * min(i, 1))})
	}
	parallel.Ranges(len(a.nearest), 4096, func(start, end int) {
		for i := start; i < end; i++ {
			a.nearest[i] = flatIndex + nearestColor(entries[flatIndex:], [3]int{i>>12*4 + 2, i>>6&63*4 + 2, i&63*4 + 2})
		}
	})
	return a
}

// Add appends a frame. Its dither is ordered (Bayer 1973), since diffused error would crawl from frame to frame.
func (a *Animation) Add(img *image.NRGBA) {
	frame := image.NewPaletted(img.Rect, a.palette)
	bayer := [16]int{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5}
	parallel.Each(img.Rect.Dy(), func(y int) {
		for x := range img.Rect.Dx() {
			index, c, nudge := uint8(clearIndex), img.NRGBAAt(x, y), bayer[y&3*4+x&3]/3-2
			level := func(v uint8) int { return min(max(int(v)+nudge, 0), 255) >> 2 }
			if c.A >= 128 && c == a.flat {
				index = flatIndex
			} else if c.A >= 128 {
				index = a.nearest[level(c.R)<<12|level(c.G)<<6|level(c.B)]
			}
			frame.Pix[y*frame.Stride+x] = index
		}
	})
	// Delays are whole hundredths of a second, so each makes up for the rounding of those before.
	count := float64(len(a.gif.Image))
	delay := int(math.Round(100*(count+1)/a.fps) - math.Round(100*count/a.fps))
	a.gif.Image, a.gif.Delay = append(a.gif.Image, frame), append(a.gif.Delay, delay)
	a.gif.Disposal = append(a.gif.Disposal, gif.DisposalBackground)
}

// Encode writes the GIF.
func (a *Animation) Encode(w io.Writer) error { return gif.EncodeAll(w, &a.gif) }
