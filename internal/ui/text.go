package ui

import (
	"image/color"
	"math"
	"strings"
)

// capHeight is the height of the fonts' capitals, in ems.
const capHeight = 0.72

// Text draws a line that starts at x, with its capitals centred on y, and returns where it ends.
func (c *Canvas) Text(x, y float64, text string, f Font, ink color.NRGBA) float64 {
	pen, baseline := x*c.Scale, c.snap(y+capHeight*f.size()/2)
	for _, char := range text {
		at := math.Round(pen*phases) / phases
		pixel := math.Floor(at)
		g := c.Atlas.glyph(glyphKey{char, f, uint8((at - pixel) * phases)})
		if !g.box.Empty() {
			left, top := float32(pixel)+float32(g.box.Min.X), baseline+float32(g.box.Min.Y)
			c.add(Quad{
				Box:   [4]float32{left, top, left + float32(g.box.Dx()), top + float32(g.box.Dy())},
				Texel: [2]float32{float32(g.texel.X), float32(g.texel.Y)},
				Color: ink,
			})
		}
		pen += g.advance
	}
	return pen / c.Scale
}

// Measure returns the width of a line.
func (c *Canvas) Measure(text string, f Font) float64 {
	width := 0.0
	for _, char := range text {
		width += c.advance(char, f)
	}
	return width
}

// Break splits off as much of the text as fits a width: up to a space if it can, and at least a character.
func (c *Canvas) Break(text string, f Font, width float64) (line, rest string) {
	for i, char := range text {
		if width -= c.advance(char, f); width >= 0 || i == 0 {
			continue
		}
		if space := strings.LastIndexByte(text[:i+1], ' '); space > 0 {
			return text[:space], text[space+1:]
		}
		return text[:i], text[i:]
	}
	return text, ""
}

func (c *Canvas) advance(char rune, f Font) float64 {
	return c.Atlas.glyph(glyphKey{char: char, font: f}).advance / c.Scale
}
