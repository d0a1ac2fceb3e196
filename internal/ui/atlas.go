package ui

import (
	"image"
	"image/draw"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"
)

// Font is a typeface at a size.
type Font uint8

// The fonts.
const (
	Body Font = iota
	Label
	Title
	fonts
)

func (f Font) size() float64 { return [fonts]float64{Body: 13, Label: 12, Title: 17}[f] }

func (f Font) outlines() []byte {
	if f == Body {
		return goregular.TTF
	}
	return gomedium.TTF
}

const (
	atlasWidth = 1024
	// phases is the number of positions within a pixel at which a glyph is
	// rasterised. With only one, small text is unevenly spaced.
	phases = 4
)

// Atlas holds the coverage of each glyph that has been drawn, at the canvas's scale.
type Atlas struct {
	Image *image.Alpha
	// Revision increases whenever Image changes.
	Revision uint64

	scale  float64
	faces  [fonts]font.Face
	glyphs map[glyphKey]glyph
	// Glyphs are packed on shelves; next is the free corner of the last.
	next        image.Point
	shelfBottom int
}

type glyphKey struct {
	char  rune
	font  Font
	phase uint8
}

// glyph is in pixels, with box relative to the pen on the baseline.
type glyph struct {
	box     image.Rectangle
	texel   image.Point
	advance float64
}

func (a *Atlas) reset(scale float64) {
	*a = Atlas{
		Image: image.NewAlpha(image.Rect(0, 0, atlasWidth, 64)), Revision: a.Revision + 1,
		scale: scale, glyphs: map[glyphKey]glyph{},
	}
}

func (a *Atlas) face(f Font) font.Face {
	if a.faces[f] == nil {
		// Neither call can fail on the embedded fonts.
		outlines, _ := opentype.Parse(f.outlines())
		a.faces[f], _ = opentype.NewFace(outlines, &opentype.FaceOptions{Size: f.size() * a.scale, DPI: 72})
	}
	return a.faces[f]
}

func (a *Atlas) glyph(key glyphKey) glyph {
	g, known := a.glyphs[key]
	if !known {
		g = a.rasterize(key)
		a.glyphs[key] = g
	}
	return g
}

func (a *Atlas) rasterize(key glyphKey) glyph {
	pen := fixed.Point26_6{X: fixed.Int26_6(key.phase) * 64 / phases}
	box, mask, corner, advance, ok := a.face(key.font).Glyph(pen, key.char)
	if !ok && key.char != '□' {
		// All that the font lacks shares one picture, which bounds the atlas.
		return a.glyph(glyphKey{'□', key.font, key.phase})
	}
	place := a.reserve(box.Size())
	draw.Draw(a.Image, place, mask, corner, draw.Src)
	a.Revision++
	return glyph{box, place.Min, float64(advance) / 64}
}

func (a *Atlas) reserve(size image.Point) image.Rectangle {
	if a.next.X+size.X > atlasWidth {
		a.next = image.Pt(0, a.shelfBottom)
	}
	place := image.Rectangle{a.next, a.next.Add(size)}
	a.next.X, a.shelfBottom = place.Max.X, max(a.shelfBottom, place.Max.Y)
	if a.shelfBottom > a.Image.Rect.Dy() {
		taller := image.NewAlpha(image.Rect(0, 0, atlasWidth, 2*a.shelfBottom))
		copy(taller.Pix, a.Image.Pix)
		a.Image = taller
	}
	return place
}
