package vector

import (
	"cmp"
	"math"
	"slices"
)

// hatching rules the cut faces at 45°. Each solid leans the other way from the last, and
// every second pair is ruled closer, so that parts that touch can be told apart.
func (v *view) hatching() []mark {
	p := v.pen(hatchLayer, fine)
	var segments []segment
	for start, solid := 0, 0; start < len(v.faces); {
		item, end := v.faces[start].item, start
		for end < len(v.faces) && v.faces[end].item == item {
			end++
		}
		if v.isCap(int(item)) {
			segments = append(segments, rule(v.faces[start:end], float64(1-solid%2*2), max(p.width, fine)*float64(12-solid/2%2*4))...)
			solid++
		}
		start = end
	}
	seen, _ := v.hide(segments)
	return []mark{{p, polylines(seen, 0, p.width)}}
}

// rule returns the parts of evenly spaced lines that lie on faces of one plane, each unbroken from edge to edge.
func rule(faces []face, lean, spacing float64) (segments []segment) {
	type stroke struct {
		segment
		line int
	}
	var strokes []stroke
	for i := range faces {
		var at [3]float64
		for c, corner := range faces[i].corners {
			at[c] = (corner[0] + lean*corner[1]) / (spacing * math.Sqrt2)
		}
		for line := math.Floor(slices.Min(at[:])) + 1; line <= slices.Max(at[:]); line++ {
			s := faces[i].level(&[3]float64{at[0] - line, at[1] - line, at[2] - line})
			if s[0][0] > s[1][0] {
				s[0], s[1] = s[1], s[0]
			}
			strokes = append(strokes, stroke{s, int(line)})
		}
	}
	slices.SortFunc(strokes, func(a, b stroke) int { return cmp.Or(a.line-b.line, cmp.Compare(a.segment[0][0], b.segment[0][0])) })
	for i, s := range strokes {
		if last := len(segments) - 1; i == 0 || s.line != strokes[i-1].line || s.segment[0][0] > segments[last][1][0]+10*hair {
			segments = append(segments, s.segment)
		} else if s.segment[1][0] > segments[last][1][0] {
			segments[last][1] = s.segment[1]
		}
	}
	return segments
}
