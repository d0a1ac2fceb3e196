package ui

import "image/color"

// The palette, as 0xRRGGBBAA. Cards are dark with a pale rim, so they stand out on any background.
const (
	cardFill   = 0x1b1e25ff
	cardRim    = 0x565d6bb0
	cardShadow = 0x0a0d1450
	wellFill   = 0x363c48ff
	hoverFill  = 0x23272fff
	fieldFill  = 0x2c313cff
	accentFill = 0x3a6096ff
	wellEdge   = 0x0d0f13ff
	brightInk  = 0xf3f5f8ff
	plainInk   = 0xc8ced8ff
	dimInk     = 0x8c95a4ff
	accent     = 0x7ab4ffff
	caution    = 0xf5be4fff
	danger     = 0xff7b72ff
)

// margin is the least gap between a card and the window's edge.
const margin = 16

func rgba(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 24), uint8(hex >> 16), uint8(hex >> 8), uint8(hex)}
}

// Card draws the raised surface on which everything else in the overlay stands.
func (c *Canvas) Card(r Rect, radius float64) {
	c.Shadow(Rect{r.X, r.Y + radius/2, r.W, r.H}, radius, 2.5*radius, rgba(cardShadow))
	c.Fill(r.Inset(-1), radius+1, rgba(cardRim))
	c.Fill(r, radius, rgba(cardFill))
}

// centered returns an area in the middle of the canvas, or from its top left if it does not fit.
func (c *Canvas) centered(width, height float64) Rect {
	return Rect{max(0, c.Width-width) / 2, max(0, c.Height-height) / 2, width, height}
}

// Backdrop draws what shows through a transparent picture. It is to be painted from behind, so its top layer comes first.
func (c *Canvas) Backdrop() {
	c.Checker(10, rgba(0xdfe1e5ff))
	c.Fill(Rect{W: c.Width, H: c.Height}, 0, rgba(0xf7f8faff))
}
