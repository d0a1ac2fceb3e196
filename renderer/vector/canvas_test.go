package vector

import (
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene"
)

func TestTheCanvasIsDrawnAsItsPixels(t *testing.T) {
	s, line, fill := scene.New(), scene.NewFigure(scene.FigureLine), scene.NewFigure(scene.FigureFill)
	line.Points, fill.Color = [][2]float64{{3, -5}, {3, 500}}, scene.Hex(0xff0000)
	s.Canvas, s.Render.PixelGrid = []scene.Figure{line, fill}, 7
	want := [][]clip.Point{{{0, 0}, {21, 0}, {21, 480}, {0, 480}}, {{21, 0}, {28, 0}, {28, 480}, {21, 480}}}
	if got := pathsOf(t, s)[canvasLayer]; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if text := string(svg(t, s, 640, 480)); !strings.Contains(text, `<path fill="#ff0000" d="M0 0l21 0 0 480-21 0z"/>`) {
		t.Errorf("the fill is not in %s", text)
	}
	var r Renderer
	s.Render.PixelGrid = 0
	if err := r.WriteSVG(io.Discard, s, 64, 48); err != nil || len(r.Warnings()) > 0 {
		t.Errorf("with no grid: %v, %v", err, r.Warnings())
	}
}
