package vector

import (
	"cmp"
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene/vmath"
)

// grazing is the sine of the least angle at which faces make a seam. Below it they are two tessellations of one surface.
const grazing = 0.3

// seams returns the lines where surfaces pass through each other, which are edges of neither.
func (v *view) seams() []segment {
	type boxed struct {
		vmath.Box
		face int32
	}
	type seam struct {
		segment
		pair int64
	}
	seams := gather(len(v.grid.starts)-1, 256, func(start, end int) (found []seam) {
		var boxes []boxed
		for cell := start; cell < end; cell++ {
			boxes = boxes[:0]
			for _, f := range v.grid.cell(cell) {
				if !v.isCap(int(v.faces[f].item)) {
					boxes = append(boxes, boxed{v.faces[f].bounds(), f})
				}
			}
			slices.SortFunc(boxes, func(a, b boxed) int { return cmp.Compare(a.Min[2], b.Min[2]) })
			for i := range boxes {
				for j, a := i+1, &boxes[i]; j < len(boxes) && boxes[j].Min[2] < a.Max[2]; j++ {
					if b := &boxes[j]; a.Min[0] < b.Max[0] && b.Min[0] < a.Max[0] && a.Min[1] < b.Max[1] && b.Min[1] < a.Max[1] {
						first, second := min(a.face, b.face), max(a.face, b.face)
						if s, ok := v.faces[first].meet(&v.faces[second]); ok {
							found = append(found, seam{s, int64(first)<<32 | int64(second)})
						}
					}
				}
			}
		}
		return found
	})
	slices.SortFunc(seams, func(a, b seam) int { return cmp.Compare(a.pair, b.pair) })
	var segments []segment
	for _, s := range slices.Compact(seams) {
		segments = append(segments, s.segment)
	}
	return segments
}

// meet returns the line that two faces share, if each passes through the other.
func (f *face) meet(other *face) (segment, bool) {
	if f.item == other.item && f.adjoins(other) {
		return segment{}, false
	}
	n, m := f.normal(), other.normal()
	if across := n.Cross(m); across.Dot(across) <= grazing*grazing*n.Dot(n)*m.Dot(m) {
		return segment{}, false
	}
	s, through := other.crossing(f.corners[0], n.Unit())
	if !through {
		return s, false
	}
	_, through = f.crossing(other.corners[0], m.Unit())
	part := whole()
	for i, corner := range f.corners {
		inward := n.Cross(f.corners[(i+1)%3].Sub(corner))
		part = part.where(inward.Dot(s[0].Sub(corner)), inward.Dot(s[1].Sub(corner)))
	}
	s = s.part(part)
	return s, through && !part.empty() && span(s[0], s[1]) > hair
}

func (f *face) adjoins(other *face) bool {
	for i := range f.corners {
		if corner := &f.corners[i]; *corner == other.corners[0] || *corner == other.corners[1] || *corner == other.corners[2] {
			return true
		}
	}
	return false
}

// crossing returns the line in which the face cuts a plane, if it lies on both sides.
func (f *face) crossing(origin, normal vmath.Vec3d) (s segment, ok bool) {
	var heights [3]float64
	for i, corner := range f.corners {
		heights[i] = normal.Dot(corner.Sub(origin))
	}
	if min(heights[0], heights[1], heights[2]) > -hair || max(heights[0], heights[1], heights[2]) < hair {
		return s, false
	}
	return f.level(&heights), true
}

// level returns where a linear function is zero. It is given at the corners, where it must have both signs.
func (f *face) level(values *[3]float64) (s segment) {
	ends := 0
	for i, value := range values {
		if next := (i + 1) % 3; math.Signbit(value) != math.Signbit(values[next]) {
			s[ends] = f.corners[i].Lerp(f.corners[next], value/(value-values[next]))
			ends++
		}
	}
	return s
}
