// Package ui lays out the window's overlay as a list of quads, afresh each frame.
// It needs no GL: package paint draws the list. Lengths are in points from the top
// left, and colours are sRGB with straight alpha.
package ui

import (
	"image/color"
	"math"
)

// Rect is an area, in points.
type Rect struct{ X, Y, W, H float64 }

// Inset returns the area less a border; a negative border grows it.
func (r Rect) Inset(border float64) Rect {
	return Rect{r.X + border, r.Y + border, r.W - 2*border, r.H - 2*border}
}

// Quad is a rounded rectangle, a glyph or a chequerboard, in pixels, laid out as ui.vert reads it.
type Quad struct {
	// Box is left, top, right and bottom.
	Box [4]float32
	// Texel is the glyph's top left in the atlas.
	Texel [2]float32
	// Radius rounds the corners and Feather is the width of the edge's fade. A glyph
	// has neither, and a chequerboard only a Radius, the side of its squares.
	Radius, Feather float32
	Color           color.NRGBA
}

// Canvas collects one frame's quads, back to front. Once it has grown to hold them it allocates nothing.
type Canvas struct {
	Quads []Quad
	Atlas Atlas
	// Width and Height are in points, and Scale is the pixels in a point.
	Width, Height, Scale float64
	// Opacity fades whatever is drawn next.
	Opacity float64
}

// Begin empties the canvas for a frame of a size in pixels.
func (c *Canvas) Begin(width, height int, scale float64) {
	if scale != c.Scale {
		c.Atlas.reset(scale)
	}
	c.Quads, c.Opacity = c.Quads[:0], 1
	c.Width, c.Height, c.Scale = float64(width)/scale, float64(height)/scale, scale
}

// Pixels returns the size given to Begin.
func (c *Canvas) Pixels() (width, height int) { return int(c.snap(c.Width)), int(c.snap(c.Height)) }

// Fill draws a rounded rectangle whose sides fall on whole pixels.
func (c *Canvas) Fill(r Rect, radius float64, fill color.NRGBA) { c.rounded(r, radius, 1, fill) }

// Shadow draws a rounded rectangle whose edge fades over blur points.
func (c *Canvas) Shadow(r Rect, radius, blur float64, fill color.NRGBA) {
	c.rounded(r, radius+blur/4, blur*c.Scale, fill)
}

// Checker draws alternate squares over the whole canvas.
func (c *Canvas) Checker(side float64, fill color.NRGBA) {
	c.add(Quad{Box: [4]float32{2: c.snap(c.Width), 3: c.snap(c.Height)}, Radius: c.snap(side), Color: fill})
}

func (c *Canvas) rounded(r Rect, radius, feather float64, fill color.NRGBA) {
	box := [4]float32{c.snap(r.X), c.snap(r.Y), c.snap(r.X + r.W), c.snap(r.Y + r.H)}
	if shortest := min(box[2]-box[0], box[3]-box[1]); shortest > 0 {
		c.add(Quad{Box: box, Radius: min(float32(radius*c.Scale), shortest/2), Feather: float32(feather), Color: fill})
	}
}

func (c *Canvas) add(q Quad) {
	q.Color.A = uint8(float64(q.Color.A)*c.Opacity + 0.5)
	c.Quads = append(c.Quads, q)
}

func (c *Canvas) snap(points float64) float32 { return float32(math.Round(points * c.Scale)) }
