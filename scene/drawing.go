package scene

// Drafting is the settings of vector drawings.
type Drafting struct {
	Drawing     Drawing     `key:"drawing" flag:"drawing" help:"svg: outlines, shaded polygons, or the visible pieces of polygons"`
	HiddenLines HiddenLines `key:"hidden_lines" flag:"hidden-lines" help:"svg: what becomes of the lines behind surfaces"`
	PaperScale  *float64    `key:"paper_scale" flag:"paper-scale" range:"1e-30," help:"svg: millimetres of paper to a unit of the scene, in a parallel view; the page is then sized to fit"`
}

// Drawing is a kind of vector drawing.
type Drawing uint8

// The kinds of drawing.
const (
	DrawingLines Drawing = iota
	DrawingShaded
	DrawingPieces
)

// Names lists the spellings of the values, in order.
func (Drawing) Names() []string { return []string{"lines", "shaded", "pieces"} }

// HiddenLines is what a drawing does with the lines behind surfaces.
type HiddenLines uint8

// The treatments of hidden lines.
const (
	HiddenRemoved HiddenLines = iota
	HiddenDashed
)

// Names lists the spellings of the values, in order.
func (HiddenLines) Names() []string { return []string{"removed", "dashed"} }
