package raster

import (
	"image"
	"math"

	"github.com/gnomon/gnomon/internal/stage"
)

// scanThinLine adds the pixels of the brush's tile that a line one pixel wide passes through:
// one for each step along its longer axis.
func (b *brush) scanThinLine(s *stroke, surface *stage.Surface) {
	tile := b.tileArea(b.tile)
	from, run := [2]float64{s.from.x, s.from.y}, [2]float64{s.to.x - s.from.x, s.to.y - s.from.y}
	major, first, end := 0, tile.Min.X, tile.Max.X
	if math.Abs(run[1]) > math.Abs(run[0]) {
		major, first, end = 1, tile.Min.Y, tile.Max.Y
	}
	for step := first; step < end; step++ {
		along := (float64(step) + 0.5 - from[major]) / run[major]
		if !(along >= 0 && along < 1) || surface.Stippled() && !s.inked(surface, along) {
			continue
		}
		var at [2]int
		at[major], at[1-major] = step, int(math.Floor(from[1-major]+along*run[1-major]))
		if image.Pt(at[0], at[1]).In(tile) {
			b.plot(s, b.index(at[0], at[1]), along)
		}
	}
}
