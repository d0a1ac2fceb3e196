package visibility

import (
	"image"
	"math"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene/vmath"
)

// None marks a pixel at which no triangle is seen.
const None = -1

const bandRows = 16

// Map says which triangle is seen at each pixel. Its methods fill it, on every core.
type Map struct {
	// Seen has the triangles' places in the input, row by row.
	Seen          []int32
	Width, Height int
	// x and y are where in pixel 0, 0 the sample is.
	x, y float64
}

// Work counts what a method did to fill a map.
type Work struct {
	// Written counts pixels given a triangle, as often as they were.
	Written int
	// Edges and Spans are the scan line's, and Areas is Warnock's.
	Edges, Spans, Areas int
}

// Add counts other work too.
func (w *Work) Add(other Work) {
	*w = Work{w.Written + other.Written, w.Edges + other.Edges, w.Spans + other.Spans, w.Areas + other.Areas}
}

// NewMap returns an empty map whose pixels are sampled at x, y from their lowest corner.
func NewMap(width, height int, x, y float64) *Map {
	// Models are often aligned with pixels. A sample exactly on an edge could fall
	// between the pieces of a split face, so all are moved by an odd trifle.
	m := &Map{Seen: make([]int32, width*height), Width: width, Height: height, x: x + math.Pi/4e4, y: y + math.E/3e5}
	for i := range m.Seen {
		m.Seen[i] = None
	}
	return m
}

// column and row return the first pixel whose sample is at or past a coordinate.
func (m *Map) column(x float64) int { return int(math.Ceil(min(max(x-m.x, 0), float64(m.Width)))) }
func (m *Map) row(y float64) int    { return int(math.Ceil(min(max(y-m.y, 0), float64(m.Height)))) }

// sample returns where a pixel is looked at.
func (m *Map) sample(x, y int) vmath.Vec3d { return vmath.Vec3d{float64(x) + m.x, float64(y) + m.y} }

// reach returns the pixels that a polygon may cover.
func (m *Map) reach(points []vmath.Vec3d) image.Rectangle {
	box := boundsOf(points)
	return image.Rect(m.column(box.Min[0]), m.row(box.Min[1]), m.column(box.Max[0]), m.row(box.Max[1]))
}

// inBands deals n polygons, in order, to the bands of rows that they reach, and works on those in parallel.
func (m *Map) inBands(n int, points func(i int) []vmath.Vec3d, work func(band image.Rectangle, members []int32) Work) (total Work) {
	members := make([][]int32, (m.Height+bandRows-1)/bandRows)
	for i := range n {
		reach := m.reach(points(i))
		for band := reach.Min.Y / bandRows; !reach.Empty() && band*bandRows < reach.Max.Y; band++ {
			members[band] = append(members[band], int32(i))
		}
	}
	done := make([]Work, len(members))
	parallel.Each(len(members), func(i int) {
		done[i] = work(image.Rect(0, i*bandRows, m.Width, min((i+1)*bandRows, m.Height)), members[i])
	})
	for _, w := range done {
		total.Add(w)
	}
	return total
}

// Paint draws polygons one over another, with no regard to depth.
func (m *Map) Paint(polygons []Polygon) Work {
	points := func(i int) []vmath.Vec3d { return polygons[i].Points }
	return m.inBands(len(polygons), points, func(band image.Rectangle, members []int32) (work Work) {
		for _, i := range members {
			work.Written += m.paint(&polygons[i], m.reach(polygons[i].Points).Intersect(band))
		}
		return work
	})
}

// paint fills the part of a convex polygon that is in an area, and returns how many pixels that is.
func (m *Map) paint(p *Polygon, area image.Rectangle) (written int) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		level, left, right := m.sample(0, y)[1], math.Inf(1), math.Inf(-1)
		a := &p.Points[len(p.Points)-1]
		for i := range p.Points {
			b := &p.Points[i]
			if (a[1] <= level) != (b[1] <= level) {
				x := a[0] + (level-a[1])*(b[0]-a[0])/(b[1]-a[1])
				left, right = min(left, x), max(right, x)
			}
			a = b
		}
		written += m.fill(y, max(m.column(left), area.Min.X), min(m.column(right), area.Max.X), p.Source)
	}
	return written
}

func (m *Map) fill(y, left, right int, source int32) (written int) {
	row := m.Seen[y*m.Width:]
	for x := left; x < right; x++ {
		row[x] = source
	}
	return max(right-left, 0)
}
