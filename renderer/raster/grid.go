package raster

import (
	"image"
	"math"
)

const (
	// Places on the screen are in fixed point, with y down.
	subpixelBits = 8
	pixel        = 1 << subpixelBits

	tileBits = 6
	tileSide = 1 << tileBits

	maxSamples = 64
)

// offset is a place within a pixel.
type offset struct{ x, y int32 }

// samplePattern gives each sample a row and a column of the pixel to itself.
func samplePattern(count int) []offset {
	pattern := make([]offset, count)
	for i, row := range sampleRows(count) {
		pattern[i] = offset{int32((2*i + 1) * pixel / (2 * count)), int32((2*row + 1) * pixel / (2 * count))}
	}
	return pattern
}

// sampleRows ranks the multiples of the golden ratio, which spreads neighbours apart. For four it gives the rotated grid.
func sampleRows(count int) []int {
	rows, turn := make([]int, count), func(i int) float64 { return math.Mod(float64(i+1)*(2-math.Phi), 1) }
	for i := range rows {
		for j := range count {
			if turn(j) < turn(i) {
				rows[i]++
			}
		}
	}
	return rows
}

// grid numbers the samples of a part of a picture, row by row and pixel by pixel, and cuts it into tiles.
type grid struct {
	area          image.Rectangle
	pattern       []offset
	columns, rows int
}

func newGrid(area image.Rectangle, pattern []offset) grid {
	return grid{area, pattern, (area.Dx() + tileSide - 1) / tileSide, (area.Dy() + tileSide - 1) / tileSide}
}

func (g *grid) size() int      { return g.area.Dx() * g.area.Dy() * len(g.pattern) }
func (g *grid) tileCount() int { return g.columns * g.rows }

// index returns the number of a pixel's first sample.
func (g *grid) index(x, y int) int {
	return ((y-g.area.Min.Y)*(g.area.Max.X-g.area.Min.X) + x - g.area.Min.X) * len(g.pattern)
}

// place returns where a sample is, in pixels.
func (g *grid) place(index int) (x, y float64) {
	at, o := index/len(g.pattern), g.pattern[index%len(g.pattern)]
	return float64(g.area.Min.X+at%g.area.Dx()) + float64(o.x)/pixel, float64(g.area.Min.Y+at/g.area.Dx()) + float64(o.y)/pixel
}

func (g *grid) tileArea(tile int) image.Rectangle {
	corner := g.area.Min.Add(image.Pt(tile%g.columns, tile/g.columns).Mul(tileSide))
	return image.Rectangle{corner, corner.Add(image.Pt(tileSide, tileSide))}.Intersect(g.area)
}

// halves cuts the grid across its longer side.
func (g *grid) halves() (first, second grid) {
	a, b := g.area, g.area
	if a.Dx() > a.Dy() {
		a.Max.X = (a.Min.X + a.Max.X) / 2
		b.Min.X = a.Max.X
	} else {
		a.Max.Y = (a.Min.Y + a.Max.Y) / 2
		b.Min.Y = a.Max.Y
	}
	return newGrid(a, g.pattern), newGrid(b, g.pattern)
}

// box is a closed rectangle in fixed point.
type box struct{ left, top, right, bottom int32 }

func boxOf(r image.Rectangle) box {
	return box{int32(r.Min.X * pixel), int32(r.Min.Y * pixel), int32(r.Max.X*pixel - 1), int32(r.Max.Y*pixel - 1)}
}

func (b box) within(c box) box {
	return box{max(b.left, c.left), max(b.top, c.top), min(b.right, c.right), min(b.bottom, c.bottom)}
}

// pixels returns the first and last column and row of the pixels whose sample at o lies in the box.
func (b box) pixels(o offset) box {
	return box{(b.left - o.x + pixel - 1) >> subpixelBits, (b.top - o.y + pixel - 1) >> subpixelBits, (b.right - o.x) >> subpixelBits, (b.bottom - o.y) >> subpixelBits}
}

func (b box) empty() bool { return (b.right-b.left)|(b.bottom-b.top) < 0 }
