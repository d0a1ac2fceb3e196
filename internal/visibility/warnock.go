package visibility

import (
	"image"
	"math"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene/vmath"
)

// parallelAbove is the size, in pixels, of the areas whose quarters are worth goroutines.
const parallelAbove = 128 * 128

// Warnock fills the map by area subdivision (1969). An area is simple if it shows no face,
// or one, or if one that surrounds it hides the rest; any other is quartered, down to a pixel.
func (m *Map) Warnock(field *Field) Work {
	s := subdivider{Map: m, Field: field, outlines: make([]outline, len(field.faces))}
	var all []int32
	for i, f := range field.faces {
		if reach := m.reach(f.Points); !reach.Empty() {
			s.outlines[i], all = outlineOf(f.Points, reach), append(all, int32(i))
		}
	}
	s.look(image.Rect(0, 0, m.Width, m.Height), all)
	return s.Work
}

// outline is a triangle's pixels, and its sides as a·x + b·y + c, positive within.
type outline struct {
	reach image.Rectangle
	sides [3]vmath.Vec3d
}

func outlineOf(corners []vmath.Vec3d, reach image.Rectangle) outline {
	o, inwards := outline{reach: reach}, math.Copysign(1, area(corners))
	for i, a := range corners {
		b := corners[(i+1)%3]
		o.sides[i] = vmath.Vec3d{a[1] - b[1], b[0] - a[0], a[0]*b[1] - a[1]*b[0]}.Scale(inwards)
	}
	return o
}

// classify compares a triangle with the rectangle between two samples.
func (o *outline) classify(low, high vmath.Vec3d) (disjoint, surrounds bool) {
	surrounds = true
	for i := range o.sides {
		side := &o.sides[i]
		x0, x1, y0, y1 := side[0]*low[0], side[0]*high[0], side[1]*low[1], side[1]*high[1]
		if max(x0, x1)+max(y0, y1)+side[2] < 0 {
			return true, false
		}
		surrounds = surrounds && min(x0, x1)+min(y0, y1)+side[2] >= 0
	}
	return false, surrounds
}

type subdivider struct {
	*Map
	*Field
	Work
	outlines []outline
	// stack holds the lists of faces of the area and of those that it is part of.
	stack []int32
}

func (s *subdivider) look(area image.Rectangle, candidates []int32) {
	if area.Empty() {
		return
	}
	s.Areas++
	base := len(s.stack)
	switch faces, cover := s.showing(area, candidates); {
	case len(faces) == 0 && cover == None:
	case len(faces) == 0:
		for y := area.Min.Y; y < area.Max.Y; y++ {
			s.Written += s.fill(y, area.Min.X, area.Max.X, s.faces[cover].Source)
		}
	case len(faces) == 1 && cover == None:
		s.Written += s.paint(&s.faces[faces[0]].Polygon, area)
	default:
		if cover != None {
			s.stack = append(s.stack, cover)
		}
		s.quarter(area, s.stack[base:])
	}
	s.stack = s.stack[:base]
}

// showing returns a face that surrounds an area, if any does, and pushes the others that it may not hide.
func (s *subdivider) showing(area image.Rectangle, candidates []int32) (faces []int32, cover int32) {
	low, high := s.sample(area.Min.X, area.Min.Y), s.sample(area.Max.X-1, area.Max.Y-1)
	base, cover := len(s.stack), int32(None)
	for _, i := range candidates {
		if !s.outlines[i].reach.Overlaps(area) {
			continue
		}
		disjoint, surrounds := s.outlines[i].classify(low, high)
		if surrounds && (cover == None || s.before(i, cover, low)) {
			i, cover = cover, i
		}
		if !disjoint && i != None {
			s.stack = append(s.stack, i)
		}
	}
	faces = s.stack[base:]
	if cover == None {
		return faces, cover
	}
	s.stack = s.stack[:base]
	for _, i := range faces {
		if low != high && !s.hidesWithin(cover, i, s.outlines[i].reach.Intersect(area)) {
			s.stack = append(s.stack, i)
		}
	}
	return s.stack[base:], cover
}

// hidesWithin compares the planes of two faces at the corners of an area.
func (s *subdivider) hidesWithin(cover, other int32, area image.Rectangle) bool {
	left, right, top, bottom := area.Min.X, area.Max.X-1, area.Min.Y, area.Max.Y-1
	return s.before(cover, other, s.sample(left, top)) && s.before(cover, other, s.sample(right, top)) &&
		s.before(cover, other, s.sample(left, bottom)) && s.before(cover, other, s.sample(right, bottom))
}

func (s *subdivider) quarter(area image.Rectangle, faces []int32) {
	low, middle, high := area.Min, area.Min.Add(area.Max).Div(2), area.Max
	quarters := [4]image.Rectangle{{low, middle}, image.Rect(middle.X, low.Y, high.X, middle.Y), image.Rect(low.X, middle.Y, middle.X, high.Y), {middle, high}}
	if area.Dx()*area.Dy() > parallelAbove {
		s.lookInParallel(quarters, faces)
		return
	}
	for _, q := range quarters {
		s.look(q, faces)
	}
}

func (s *subdivider) lookInParallel(quarters [4]image.Rectangle, faces []int32) {
	var done [4]Work
	parallel.Each(len(quarters), func(i int) {
		part := subdivider{Map: s.Map, Field: s.Field, outlines: s.outlines}
		part.look(quarters[i], faces)
		done[i] = part.Work
	})
	for _, work := range done {
		s.Add(work)
	}
}
