package vector

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene/vmath"
)

// layer is a named group of the file. Later layers lie over earlier ones.
type layer uint8

const (
	facesLayer layer = iota
	hatchLayer
	hiddenLayer
	linesLayer
	visibleLayer
	pointsLayer
	canvasLayer
	layerCount
)

func (l layer) String() string {
	return [...]string{"faces", "hatching", "hidden", "lines", "visible", "points", "canvas"}[l]
}

// pen is how paths look. On the layers of faces and of the canvas they are closed.
type pen struct {
	layer        layer
	stroke, fill color.NRGBA
	width        float64
	dashes       string
}

// mark is paths in one pen.
type mark struct {
	pen
	paths [][]clip.Point
}

// figure is one view on a sheet.
type figure struct {
	marks      []mark
	paper, ink color.NRGBA
	label      string
	scale      *float64
	// cell is its share of the sheet, and offset takes its marks there.
	cell   image.Rectangle
	offset clip.Point
}

type sheet struct {
	figures  []*figure
	size     image.Point
	toScale  bool
	textSize float64
}

func arrange(figures []*figure, width, height int) *sheet {
	s := &sheet{figures: figures, size: image.Pt(width, height), textSize: max(11, float64(height)/54)}
	s.toScale = slices.ContainsFunc(figures, func(f *figure) bool { return f.scale != nil })
	for _, f := range figures {
		f.offset = clip.Point{float64(f.cell.Min.X), float64(f.cell.Min.Y)}
	}
	if s.toScale {
		s.fit()
	}
	return s
}

// fit makes each row and column as large as its figures need. They are centred, which keeps related views in line.
func (s *sheet) fit() {
	const margin = 10 * pixelsPerMillimetre
	s.textSize = 3.5 * pixelsPerMillimetre
	widths, heights, centres := map[int]int{}, map[int]int{}, make([]vmath.Vec3d, len(s.figures))
	for i, f := range s.figures {
		box := f.bounds()
		if f.label != "" && f.scale != nil {
			f.label += fmt.Sprintf(" (%s)", ratio(*f.scale))
		}
		across, corner := max(box.Size()[0], 0.6*s.textSize*float64(len(f.label))), f.cell.Min
		widths[corner.X] = max(widths[corner.X], int(math.Ceil(across+2*margin)))
		heights[corner.Y] = max(heights[corner.Y], int(math.Ceil(box.Size()[1]+2*margin)))
		centres[i] = box.Center()
	}
	s.size = image.Point{}
	for i, f := range s.figures {
		corner := image.Pt(sumBefore(widths, f.cell.Min.X), sumBefore(heights, f.cell.Min.Y))
		f.cell = image.Rect(0, 0, widths[f.cell.Min.X], heights[f.cell.Min.Y]).Add(corner)
		f.offset = clip.Point{float64(f.cell.Min.X+f.cell.Max.X)/2 - centres[i][0], float64(f.cell.Min.Y+f.cell.Max.Y)/2 - centres[i][1]}
		s.size = image.Pt(max(s.size.X, f.cell.Max.X), max(s.size.Y, f.cell.Max.Y))
	}
}

func sumBefore(sizes map[int]int, limit int) (sum int) {
	for at, size := range sizes {
		if at < limit {
			sum += size
		}
	}
	return sum
}

func ratio(scale float64) string {
	if scale < 1 {
		return fmt.Sprintf("1:%.6g", 1/scale)
	}
	return fmt.Sprintf("%.6g:1", scale)
}

// bounds is the box around the marks, or a point if there are none.
func (f *figure) bounds() vmath.Box {
	box := vmath.EmptyBox()
	for _, m := range f.marks {
		for _, path := range m.paths {
			for _, p := range path {
				box = box.Grow(vmath.Vec3d{p[0], p[1]})
			}
		}
	}
	if box.Empty() {
		return vmath.Box{}
	}
	return box
}

func dashes(lengths ...float64) string {
	return strings.Trim(fmt.Sprintf("%.4g", lengths), "[]")
}
