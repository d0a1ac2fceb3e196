package canvas

import (
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/scene"
)

func rectangle(left, top, right, bottom float64) [][2]float64 {
	return [][2]float64{{left, top}, {right, top}, {right, bottom}, {left, bottom}}
}

func TestAClippedPolygonKeepsThePixelsOnOneSide(t *testing.T) {
	arch := [][2]float64{{0, 0}, {30, 0}, {30, 20}, {20, 20}, {20, 10}, {10, 10}, {10, 20}, {0, 20}}
	backward := rectangle(-5, 12, 35, 16)
	slices.Reverse(backward)
	for name, window := range map[string][][2]float64{
		"pieces": rectangle(-5, 12, 35, 16), "backward": backward, "hole": rectangle(2, 2, 8, 8),
		"shared edges": rectangle(0, 0, 10, 20), "apart": rectangle(40, 0, 50, 9),
		"closed by a repeat": append(rectangle(5, 5, 25, 15), [2]float64{5, 5}),
	} {
		whole, within := tally{}, tally{}
		fillPolygon(enclosed(arch), everywhere(), whole.paint)
		fillPolygon(enclosed(window), everywhere(), within.paint)
		f := scene.NewFigure(scene.FigurePolygon)
		f.Points, f.Clip = arch, window
		for _, f.KeepOutside = range []bool{false, true} {
			img := image.NewNRGBA(image.Rect(0, 0, 60, 30))
			Draw(img, []scene.Figure{f}, new(scene.Settings))
			for i := range 60 * 30 {
				x, y := i%60, i/60
				if want := whole.has(x, y) && within.has(x, y) != f.KeepOutside; want != (img.NRGBAAt(x, y).A > 0) {
					t.Fatalf("%s, outside %v: pixel %d, %d should be %v", name, f.KeepOutside, x, y, want)
				}
			}
		}
	}
}

func TestOnlySimplePolygonsAreClipped(t *testing.T) {
	square, bowTie := rectangle(0, 0, 9, 9), [][2]float64{{0, 0}, {9, 9}, {9, 0}, {0, 9}}
	for want, sides := range map[string][2][][2]float64{
		"clip: it crosses itself":    {square, bowTie},
		"clipped: it crosses itself": {bowTie, square},
		"clip: it has 0 corners":     {square, {}},
		"needs 3 to 100":             {square, make([][2]float64, 101)},
		"reaches too far":            {square, rectangle(0, 0, 1e300, 1)},
	} {
		f := scene.NewFigure(scene.FigurePolygon)
		f.Points, f.Clip = sides[0], sides[1]
		if err := Check(&f); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
