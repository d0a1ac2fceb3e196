package scene

import (
	"errors"
	"math"
	"slices"
)

// Figure is one command of the canvas, a 2D drawing over the picture. Its coordinates are
// pixels from the top left, and whole numbers are the centres of pixels.
type Figure struct {
	Type  FigureType `key:"type" help:"what to draw; fill spreads from a seed"`
	Color Color      `key:"color" help:"the colour of its pixels"`

	Points        [][2]float64   `key:"points" help:"line, polygon: the corners, each [x, y]"`
	Closed        bool           `key:"closed" help:"line: go back to the first point"`
	Algorithm     *LineAlgorithm `key:"algorithm" help:"line: how its pixels are chosen; auto is as line_algorithm says"`
	Stipple       uint16         `key:"stipple" range:"1,65535" help:"line: 16 bits, lowest first, that say which pixels are drawn"`
	StippleFactor int            `key:"stipple_factor" range:"1,256" help:"line: the pixels that each of those bits covers"`

	Clip        [][2]float64 `key:"clip" help:"polygon: the corners of another polygon, to which Weiler–Atherton cuts it"`
	KeepOutside bool         `key:"keep_outside" help:"polygon: keep what is outside the clip, in place of what is inside"`

	Center [2]float64 `key:"center" help:"circle, ellipse: the centre"`
	Radius int        `key:"radius" range:"0," help:"circle: the radius"`
	Radii  [2]float64 `key:"radii" help:"ellipse: half its width and half its height"`
	Angle  float64    `key:"angle" help:"ellipse: how far it is turned, clockwise"`

	Pattern  [8]uint8 `key:"pattern" range:"0,255" help:"polygon, fill: which pixels are painted, as 8 rows of 8 bits with the highest on the left"`
	Seed     [2]int   `key:"seed" help:"fill: the pixel to spread from"`
	Boundary *Color   `key:"boundary" help:"fill: the colour that stops it; auto is every colour but the seed's"`
	Connect  int      `key:"connect" help:"fill: the neighbours that it spreads to, 4 or 8"`
}

// NewFigure returns a solid black figure.
func NewFigure(kind FigureType) Figure {
	return Figure{Type: kind, Stipple: 0xffff, StippleFactor: 1, Connect: 4, Pattern: [8]uint8{255, 255, 255, 255, 255, 255, 255, 255}}
}

// Check says why the figure cannot be drawn, if it cannot.
func (f *Figure) Check() error {
	const reach = 1e8
	tooFar := func(p [2]float64) bool { return !(math.Abs(p[0]) <= reach && math.Abs(p[1]) <= reach) }
	switch {
	case int(f.Type) >= len(f.Type.Names()):
		return errors.New("the figure is of no known type; use line, circle, ellipse, polygon or fill")
	case slices.ContainsFunc(f.Points, tooFar), slices.ContainsFunc(f.Clip, tooFar), tooFar(f.Center), tooFar(f.Radii), tooFar([2]float64{float64(f.Radius), f.Angle}):
		return errors.New("the figure reaches too far; keep its numbers within 100 million")
	case f.Type == FigureLine && len(f.Points) < 2:
		return errors.New("a line needs two points or more, as in points: [[0, 0], [8, 3]]")
	case f.Type == FigurePolygon && len(f.Points) < 3:
		return errors.New("a polygon needs three points or more, as in points: [[0, 0], [8, 3], [2, 9]]")
	case f.Type == FigureCircle && f.Radius < 1:
		return errors.New("a circle needs a radius of 1 or more")
	case f.Type == FigureEllipse && min(f.Radii[0], f.Radii[1]) <= 0:
		return errors.New("an ellipse needs two radii above 0, as in radii: [8, 5]")
	case f.Type == FigureFill && f.Connect != 4 && f.Connect != 8:
		return errors.New("a fill spreads to 4 neighbours or to 8; set connect to one of those")
	}
	return nil
}

// FigureType is a kind of figure.
type FigureType uint8

// The kinds of figure.
const (
	FigureLine FigureType = iota
	FigureCircle
	FigureEllipse
	FigurePolygon
	FigureFill
)

// Names lists the spellings of the values, in order.
func (FigureType) Names() []string { return []string{"line", "circle", "ellipse", "polygon", "fill"} }
