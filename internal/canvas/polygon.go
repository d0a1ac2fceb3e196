package canvas

import (
	"cmp"
	"image"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/clip"
)

// edge runs down the rows from first up to end. Two polygons that share one work out the same x on each row.
type edge struct {
	top, bottom [2]float64
	first, end  int
	x           int
}

// fillPolygon paints the spans, from left up to right, that are inside by the even-odd rule.
// A pixel exactly on an edge belongs to the polygon to its right, or below it.
func fillPolygon(region clip.Region, window image.Rectangle, paint func(y, left, right int)) {
	table := edgeTable(region, window)
	var active []edge
	for y := 0; len(table)+len(active) > 0; {
		if len(active) == 0 {
			y = table[0].first
		}
		for len(table) > 0 && table[0].first == y {
			active, table = append(active, table[0]), table[1:]
		}
		for i := range active {
			e := &active[i]
			x := e.top[0] + (float64(y)-e.top[1])*(e.bottom[0]-e.top[0])/(e.bottom[1]-e.top[1])
			e.x = min(max(int(math.Ceil(x)), window.Min.X), window.Max.X)
		}
		slices.SortFunc(active, func(a, b edge) int { return cmp.Compare(a.x, b.x) })
		for i := 1; i < len(active); i += 2 {
			paint(y, active[i-1].x, active[i].x)
		}
		y++
		active = slices.DeleteFunc(active, func(e edge) bool { return e.end == y })
	}
}

// edgeTable lists the edges that cross a row of the window, by their first.
func edgeTable(region clip.Region, window image.Rectangle) (table []edge) {
	add := func(top, bottom [2]float64) {
		if top[1] > bottom[1] {
			top, bottom = bottom, top
		}
		first, end := max(int(math.Ceil(top[1])), window.Min.Y), min(int(math.Ceil(bottom[1])), window.Max.Y)
		if first < end {
			table = append(table, edge{top: top, bottom: bottom, first: first, end: end})
		}
	}
	for _, contour := range region {
		eachSide(contour, true, add)
	}
	slices.SortFunc(table, func(a, b edge) int { return cmp.Compare(a.first, b.first) })
	return table
}
