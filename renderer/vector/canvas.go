package vector

import (
	"image"
	"image/color"

	"github.com/gnomon/gnomon/internal/canvas"
	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/internal/layout"
)

// takeCanvas returns the pixels of a pane's canvas as rectangles, and leaves its scene without one.
func (r *Renderer) takeCanvas(pane *layout.Pane) ([]mark, error) {
	s, size := &pane.Scene, pane.Resolution()
	figures, zoom := s.Canvas, max(s.Render.PixelGrid, 1)
	if s.Canvas, s.Render.PixelGrid = nil, 0; zoom > 1 {
		r.warnings = append(r.warnings, "a drawing has no pixel grid; only the canvas's pixels are enlarged")
	}
	if len(figures) == 0 {
		return nil, nil
	}
	if s.Render.PaperScale != nil {
		r.warnings = append(r.warnings, "the canvas is measured in pixels, so a drawing to a paper scale leaves it out")
		return nil, nil
	}
	if err := canvas.CheckAll(figures); err != nil {
		return nil, err
	}
	img := image.NewNRGBA(image.Rectangle{Max: size})
	canvas.Draw(img, figures, &s.Render)
	var inks groups[color.NRGBA, []clip.Point]
	takeBlocks(img, func(block image.Rectangle, ink color.NRGBA) {
		b := image.Rectangle{block.Min.Mul(zoom), block.Max.Mul(zoom)}.Intersect(image.Rectangle{Max: pane.Area.Size()})
		left, top, right, bottom := float64(b.Min.X), float64(b.Min.Y), float64(b.Max.X), float64(b.Max.Y)
		inks.add(ink, []clip.Point{{left, top}, {right, top}, {right, bottom}, {left, bottom}})
	})
	marks := make([]mark, len(inks.keys))
	for i, ink := range inks.keys {
		marks[i] = mark{pen{layer: canvasLayer, fill: ink}, inks.members[i]}
	}
	return marks, nil
}

// takeBlocks clears a picture a rectangle of one colour at a time: a run of pixels, and the rows below that repeat it.
func takeBlocks(img *image.NRGBA, visit func(image.Rectangle, color.NRGBA)) {
	runEnd := func(x, y, limit int, ink color.NRGBA) int {
		for x < limit && img.NRGBAAt(x, y) == ink {
			x++
		}
		return x
	}
	for y := range img.Rect.Max.Y {
		for x := range img.Rect.Max.X {
			ink := img.NRGBAAt(x, y)
			if ink.A == 0 {
				continue
			}
			right, bottom := runEnd(x, y, img.Rect.Max.X, ink), y
			for ; runEnd(x, bottom, right, ink) == right; bottom++ {
				clear(img.Pix[img.PixOffset(x, bottom):img.PixOffset(right, bottom)])
			}
			visit(image.Rect(x, y, right, bottom), ink)
		}
	}
}
