package scene

// Rasterising is the settings of the classic methods that choose pixels.
type Rasterising struct {
	Visibility    Visibility    `key:"visibility" flag:"visibility" help:"raster: the method that finds the hidden surfaces; all give one picture"`
	LineAlgorithm LineAlgorithm `key:"line_algorithm" flag:"line-algorithm" help:"raster and canvas: the method that chooses the pixels of thin lines"`
	PixelGrid     int           `key:"pixel_grid" flag:"pixel-grid" range:"0,256" help:"draw this many times smaller, then magnify onto a grid, with the canvas's ideal shapes over their pixels"`
}

// Visibility is a hidden-surface method.
type Visibility uint8

// The hidden-surface methods.
const (
	VisibilityZBuffer Visibility = iota
	VisibilityScanLine
	VisibilityPainter
	VisibilityBSP
	VisibilityWarnock
)

// Names lists the spellings of the values, in order.
func (Visibility) Names() []string {
	return []string{"zbuffer", "scanline", "painter", "bsp", "warnock"}
}

// LineAlgorithm is a way to choose the pixels of a line.
type LineAlgorithm uint8

// The line algorithms.
const (
	LineBresenham LineAlgorithm = iota
	LineDDA
)

// Names lists the spellings of the values, in order.
func (LineAlgorithm) Names() []string { return []string{"bresenham", "dda"} }
