package visibility

import (
	"cmp"
	"image"
	"slices"

	"github.com/gnomon/gnomon/scene/vmath"
)

// ScanLine fills the map a row at a time (Bouknight, Watkins 1970). The active edges cut a
// row into spans, and depth is compared only at their ends; each pixel is written once.
func (m *Map) ScanLine(field *Field) Work {
	points := func(i int) []vmath.Vec3d { return field.faces[i].Points }
	return m.inBands(len(field.faces), points, func(band image.Rectangle, members []int32) Work {
		s := scanner{Map: m, Field: field, members: members, places: make([]int32, len(members))}
		var active []edge
		for row, entering := range s.edgeTable(band) {
			y := band.Min.Y + row
			active = append(slices.DeleteFunc(active, func(e edge) bool { return int(e.end) <= y }), entering...)
			for i := range active {
				e := &active[i]
				e.column = int32(m.column(e.x))
				e.x += e.slope
			}
			slices.SortFunc(active, func(a, b edge) int { return cmp.Compare(a.column, b.column) })
			s.scan(y, active)
		}
		return s.Work
	})
}

// edge is a side of a face on the present row; it is active until the row end.
type edge struct {
	x, slope            float64
	column, end, member int32
}

type scanner struct {
	*Map
	*Field
	Work
	// members is the band's faces, and places has for each one more than its place in inside, or 0.
	members, places []int32
	// inside is the faces that the scan has entered and not left, and entered the same as members.
	inside, entered []int32
}

// edgeTable lists for each row of a band the edges that begin on it.
func (s *scanner) edgeTable(band image.Rectangle) (table [bandRows][]edge) {
	for member, i := range s.members {
		corners := s.faces[i].Points
		for k, top := range corners {
			bottom := corners[(k+1)%len(corners)]
			if top[1] > bottom[1] {
				top, bottom = bottom, top
			}
			if first, end := max(s.row(top[1]), band.Min.Y), min(s.row(bottom[1]), band.Max.Y); first < end {
				slope := (bottom[0] - top[0]) / (bottom[1] - top[1])
				e := edge{x: top[0] + slope*(s.sample(0, first)[1]-top[1]), slope: slope, end: int32(end), member: int32(member)}
				table[first-band.Min.Y] = append(table[first-band.Min.Y], e)
				s.Edges++
			}
		}
	}
	return table
}

func (s *scanner) scan(y int, active []edge) {
	left := 0
	for _, e := range active {
		if right := int(e.column) - 1; left <= right && len(s.inside) > 0 {
			atLeft := s.nearest(s.inside, s.sample(left, y))
			atRight := atLeft
			if left < right {
				atRight = s.nearest(s.inside, s.sample(right, y))
			}
			s.span(y, left, right, atLeft, atRight)
		}
		left = int(e.column)
		s.cross(e.member)
	}
}

// cross enters a face or leaves it.
func (s *scanner) cross(member int32) {
	place, last := s.places[member]-1, len(s.inside)-1
	if place < 0 {
		s.inside, s.entered = append(s.inside, s.members[member]), append(s.entered, member)
		s.places[member] = int32(len(s.inside))
		return
	}
	s.inside[place], s.entered[place] = s.inside[last], s.entered[last]
	s.places[s.entered[last]] = place + 1
	s.inside, s.entered, s.places[member] = s.inside[:last], s.entered[:last], 0
}

// span fills from left to right, given the face in front at each end. A face that
// is in front at both is so all along; otherwise faces cross, and the span is halved.
func (s *scanner) span(y, left, right int, atLeft, atRight int32) {
	if atLeft == atRight {
		s.Spans++
		s.Written += s.fill(y, left, right+1, s.faces[atLeft].Source)
		return
	}
	middle := (left + right) / 2
	s.span(y, left, middle, atLeft, s.nearest(s.inside, s.sample(middle, y)))
	s.span(y, middle+1, right, s.nearest(s.inside, s.sample(middle+1, y)), atRight)
}
