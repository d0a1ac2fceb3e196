package raster

import (
	"image"
	"math"

	"github.com/gnomon/gnomon/internal/canvas"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// scanThinLine adds the pixels of the brush's tile that the canvas chooses for a line one pixel wide.
func (b *brush) scanThinLine(s *stroke, surface *stage.Surface, algorithm scene.LineAlgorithm) {
	first, last := s.from.pixel(), s.to.pixel()
	runX, runY := s.to.x-s.from.x, s.to.y-s.from.y
	perLength := 1 / max(runX*runX+runY*runY, 1e-12)
	canvas.Line(algorithm, first, last, b.tileArea(b.tile), func(x, y, _ int) {
		// The next line of a strip has the last pixel too, and it must not be blended or counted twice.
		if (isBlended(surface) || surface.Stippled()) && image.Pt(x, y) == last {
			return
		}
		along := ((float64(x)+0.5-s.from.x)*runX + (float64(y)+0.5-s.from.y)*runY) * perLength
		if along = min(max(along, 0), math.Nextafter(1, 0)); !surface.Stippled() || s.inked(surface, along) {
			b.plot(s, b.index(x, y), along)
		}
	})
}

func (e strokeEnd) pixel() image.Point { return image.Pt(int(math.Floor(e.x)), int(math.Floor(e.y))) }

// warnOfSmoothLines speaks if a line algorithm is chosen for lines that it cannot draw.
func (f *frame) warnOfSmoothLines() {
	for i := range f.Surfaces {
		s := &f.Surfaces[i]
		if f.Settings.LineAlgorithm != scene.LineBresenham && s.Mesh.Primitive == scene.Lines && (f.Settings.Samples > 1 || f.LineWidth(s) > 1) {
			f.Warn("--line-algorithm draws only lines that are one pixel wide and not anti-aliased; add --samples 1 --line-width 1")
		}
	}
}
