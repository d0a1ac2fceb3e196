// Package canvas chooses the pixels of lines, circles, ellipses, polygons and regions by the
// classic methods. Whole coordinates are the centres of pixels. Each method visits only
// the pixels in a window, and takes no time over what lies outside it.
package canvas

import (
	"fmt"
	"image"
	"image/color"
	"math"

	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
)

// CheckAll says which figure cannot be drawn and why, if one cannot.
func CheckAll(figures []scene.Figure) error {
	for i := range figures {
		if err := Check(&figures[i]); err != nil {
			return fmt.Errorf("canvas figure %d: %w", i+1, err)
		}
	}
	return nil
}

// Draw paints figures that have passed Check on a picture, in order.
func Draw(img *image.NRGBA, figures []scene.Figure, settings *scene.Settings) {
	for i := range figures {
		f := &figures[i]
		ink := inkOf(f.Color, settings.ColorSpace)
		plot := func(x, y int) { img.SetNRGBA(x, y, ink) }
		paint := func(y, left, right int) {
			for x := left; x < right; x++ {
				if f.Pattern[y&7]<<(x&7)&0x80 != 0 {
					plot(x, y)
				}
			}
		}
		switch f.Type {
		case scene.FigureLine:
			polyline(f, settings.LineAlgorithm, img.Rect, plot)
		case scene.FigureCircle:
			circle(nearest(f.Center), f.Radius, img.Rect, plot)
		case scene.FigureEllipse:
			ellipse(f.Center, f.Radii, f.Angle, img.Rect, plot)
		case scene.FigurePolygon:
			fillPolygon(clipped(f), img.Rect, paint)
		case scene.FigureFill:
			seedFill(image.Pt(f.Seed[0], f.Seed[1]), f.Connect == 8, img.Rect, regionOf(img, f, settings.ColorSpace), paint)
		}
	}
}

// polyline carries the stipple on round its corners.
func polyline(f *scene.Figure, algorithm scene.LineAlgorithm, window image.Rectangle, plot func(x, y int)) {
	if f.Algorithm != nil {
		algorithm = *f.Algorithm
	}
	before := 0
	eachSide(f.Points, f.Closed, func(from, to [2]float64) {
		a, b := nearest(from), nearest(to)
		Line(algorithm, a, b, window, func(x, y, step int) {
			if f.Stipple>>((before+step)/max(f.StippleFactor, 1)%16)&1 != 0 {
				plot(x, y)
			}
		})
		before += Steps(a, b)
	})
}

func eachSide[P ~[2]float64](points []P, closed bool, visit func(a, b [2]float64)) {
	for i := 1; i < len(points); i++ {
		visit(points[i-1], points[i])
	}
	if closed {
		visit(points[len(points)-1], points[0])
	}
}

// regionOf tells the pixels that a fill may spread over.
func regionOf(img *image.NRGBA, f *scene.Figure, space scene.ColorSpace) func(x, y int) bool {
	if f.Boundary != nil {
		boundary := inkOf(*f.Boundary, space)
		return func(x, y int) bool { return img.NRGBAAt(x, y) != boundary }
	}
	interior := img.NRGBAAt(f.Seed[0], f.Seed[1])
	return func(x, y int) bool { return img.NRGBAAt(x, y) == interior }
}

func inkOf(c scene.Color, space scene.ColorSpace) color.NRGBA {
	if !c.Encoded && space == scene.ColorLinear {
		for i, v := range c.RGB {
			c.RGB[i] = srgb.Encode(v)
		}
	}
	return color.NRGBA{srgb.Byte(c.RGB[0]), srgb.Byte(c.RGB[1]), srgb.Byte(c.RGB[2]), 0xff}
}

func round(v float64) int { return int(math.Floor(v + 0.5)) }

func nearest(p [2]float64) image.Point { return image.Pt(round(p[0]), round(p[1])) }

func centreOf(p image.Point) [2]float64 { return [2]float64{float64(p.X), float64(p.Y)} }
