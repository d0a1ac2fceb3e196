// Package picture measures images for tests.
package picture

import (
	"image"
	"image/color"
	"image/draw"
	_ "image/jpeg" // for Read
	_ "image/png"  // for Read
	"os"
	"testing"
)

// Read decodes a PNG or JPEG file.
func Read(t testing.TB, path string) *image.NRGBA {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	decoded, _, err := image.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	img := image.NewNRGBA(decoded.Bounds())
	draw.Draw(img, img.Rect, decoded, image.Point{}, draw.Src)
	return img
}

// Distance returns the largest difference between two colours on any channel.
func Distance(a, b color.NRGBA) int {
	gap := func(x, y uint8) int { return int(max(x, y) - min(x, y)) }
	return max(gap(a.R, b.R), gap(a.G, b.G), gap(a.B, b.B), gap(a.A, b.A))
}

// Count returns the number of pixels that pass the test.
func Count(img *image.NRGBA, test func(x, y int, c color.NRGBA) bool) int {
	count := 0
	for y := range img.Rect.Dy() {
		for x := range img.Rect.Dx() {
			if test(x, y, img.NRGBAAt(x, y)) {
				count++
			}
		}
	}
	return count
}

// Agreement returns the share of pixels at which two pictures are within tolerance on every channel.
func Agreement(a, b *image.NRGBA, tolerance int) float64 {
	if a.Rect != b.Rect {
		return 0
	}
	near := Count(a, func(x, y int, c color.NRGBA) bool { return Distance(c, b.NRGBAAt(x, y)) <= tolerance })
	return float64(near) / float64(a.Rect.Dx()*a.Rect.Dy())
}

// Outline returns the box around the pixels that differ from the top left one.
func Outline(img *image.NRGBA) image.Rectangle {
	var box image.Rectangle
	Count(img, func(x, y int, c color.NRGBA) bool {
		if Distance(c, img.NRGBAAt(0, 0)) > 2 {
			box = box.Union(image.Rect(x, y, x+1, y+1))
		}
		return false
	})
	return box
}

// Centroid returns the mean place of the pixels, each weighted; it is NaN if all weigh nothing.
func Centroid(img *image.NRGBA, weight func(color.NRGBA) uint8) (x, y float64) {
	total := 0.0
	Count(img, func(column, row int, c color.NRGBA) bool {
		w := float64(weight(c))
		x, y, total = x+w*(float64(column)+0.5), y+w*(float64(row)+0.5), total+w
		return false
	})
	return x / total, y / total
}

// Expect fails the test unless the pixel is within 2 of an opaque colour given from 0 to 1.
func Expect(t testing.TB, img *image.NRGBA, x, y int, r, g, b float64) {
	t.Helper()
	level := func(v float64) uint8 { return uint8(min(max(v, 0), 1)*255 + 0.5) }
	if got, want := img.NRGBAAt(x, y), (color.NRGBA{level(r), level(g), level(b), 255}); Distance(got, want) > 2 {
		t.Errorf("pixel %d, %d is %v, want %v", x, y, got, want)
	}
}
