package vector

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// judged is a segment that is all in sight, or all hidden.
type judged struct {
	segment
	hidden bool
}

// aside is how far to each side of a line the faces must reach to hide it. A line that only
// grazes the outline of a nearer face is seen, and so rounding opens no gap in a contour.
const aside = 10 * hair

// hide divides segments into what is seen and what is behind a face, as Roberts (1963) did.
func (v *view) hide(segments []segment) (seen, hidden []segment) {
	for _, part := range gather(len(segments), 128, func(start, end int) (parts []judged) {
		var near []int32
		var left, right, both []interval
		for i := start; i < end; i++ {
			s := &segments[i]
			step := vmath.Vec3d{aside, 0, 0}
			if length := span(s[0], s[1]); length > 0 {
				step = vmath.Vec3d{s[0][1] - s[1][1], s[1][0] - s[0][0], 0}.Scale(aside / length)
			}
			near = v.grid.around(near, s[:], aside+hair)
			left = v.covers(left[:0], &segment{s[0].Add(step), s[1].Add(step)}, near)
			if both = both[:0]; len(left) > 0 {
				right = v.covers(right[:0], &segment{s[0].Sub(step), s[1].Sub(step)}, near)
				both = appendCommon(both, left, right)
			}
			s.divide(both, func(part segment, covered bool) { parts = append(parts, judged{part, covered}) })
		}
		return parts
	}) {
		if part.hidden {
			hidden = append(hidden, part.segment)
		} else {
			seen = append(seen, part.segment)
		}
	}
	return seen, hidden
}

// covers returns, merged and in the buffer, the parts of s that the faces hide.
func (v *view) covers(buffer []interval, s *segment, faces []int32) []interval {
	for _, f := range faces {
		if cover := v.faces[f].hides(s); !cover.empty() {
			// Short lists are merged at once, since one surface often hides it all.
			if buffer = append(buffer, cover); len(buffer) <= 8 {
				buffer = merged(buffer, 0)
			}
			if buffer[0] == whole() {
				break
			}
		}
	}
	return merged(buffer, 0)
}

// hides returns the part of s behind the face. The face is grown by a hair, so that nothing shows between neighbours.
func (f *face) hides(s *segment) interval {
	c := &f.corners
	for axis := range 2 {
		low, high := s[0][axis], s[1][axis]
		if low > high {
			low, high = high, low
		}
		if a, b, c := c[0][axis], c[1][axis], c[2][axis]; a < low-hair && b < low-hair && c < low-hair || a > high+hair && b > high+hair && c > high+hair {
			return interval{}
		}
	}
	nearest := min(c[0][2], c[1][2], c[2][2]) + contact
	part := whole().where(s[0][2]-nearest, s[1][2]-nearest)
	for i := 0; i < 3 && !part.empty(); i++ {
		part = part.leftOf(s, c[i], c[(i+1)%3], -hair)
	}
	if part.empty() || f.edgeOn() {
		return interval{}
	}
	box := f.bounds() // growing a sharp corner would stretch it far
	for axis := range 2 {
		part = part.where(s[0][axis]-box.Min[axis]+hair, s[1][axis]-box.Min[axis]+hair).where(box.Max[axis]+hair-s[0][axis], box.Max[axis]+hair-s[1][axis])
	}
	n := f.normal()
	slack := contact*n[2] + (aside+hair)*(math.Abs(n[0])+math.Abs(n[1]))
	return part.where(n.Dot(s[0].Sub(c[0]))-slack, n.Dot(s[1].Sub(c[0]))-slack)
}

// uncovered returns what is left of the segments where none of those above, and no earlier one,
// runs the same way within reach. So no stretch is inked twice.
func uncovered(segments, above []segment, reach float64) []segment {
	all := append(above[:len(above):len(above)], segments...)
	index := newGrid(len(all), func(i int) []vmath.Vec3d { return all[i][:] })
	return gather(len(segments), 256, func(start, end int) (kept []segment) {
		var near []int32
		var covers []interval
		for i := len(above) + start; i < len(above)+end; i++ {
			s := &all[i]
			if span(s[0], s[1]) < hair {
				continue
			}
			near, covers = index.near(near, s[:], reach), covers[:0]
			for _, other := range near {
				if int(other) >= i {
					break
				}
				if cover := all[other].runsOver(s, reach); !cover.empty() {
					covers = append(covers, cover)
				}
			}
			s.divide(covers, func(part segment, covered bool) {
				if !covered {
					kept = append(kept, part)
				}
			})
		}
		return kept
	})
}

// runsOver returns the part of other that lies along s. Lines that only cross or branch are left whole.
func (s *segment) runsOver(other *segment, reach float64) interval {
	length, along := span(s[0], s[1]), s[1].Sub(s[0])
	if length < hair {
		return interval{}
	}
	along[2] = 0
	from, to := along.Dot(other[0].Sub(s[0])), along.Dot(other[1].Sub(s[0]))
	part := whole().where(from, to).where(length*length-from, length*length-to)
	if part.empty() {
		return part
	}
	beside := other.part(part)
	if max(math.Abs(turn(s[0], s[1], beside[0])), math.Abs(turn(s[0], s[1], beside[1]))) > reach*length ||
		math.Abs(to-from) < 0.9*length*span(other[0], other[1]) {
		return interval{}
	}
	return part
}
