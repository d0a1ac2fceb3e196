package vector

import (
	"cmp"
	"slices"

	"github.com/gnomon/gnomon/scene/vmath"
)

// segment is a line in page space. A dot is one whose ends are the same.
type segment [2]vmath.Vec3d

// interval is a part of a segment, as shares of the way along it.
type interval struct{ from, to float64 }

func whole() interval { return interval{0, 1} }

func (i interval) empty() bool { return !(i.from < i.to) }

// where keeps the part in which a linear function, given at the segment's ends, is not negative.
func (i interval) where(atStart, atEnd float64) interval {
	switch {
	case atStart >= 0 && atEnd >= 0:
	case atStart >= 0:
		i.to = min(i.to, atStart/(atStart-atEnd))
	case atEnd >= 0:
		i.from = max(i.from, atStart/(atStart-atEnd))
	default:
		return interval{}
	}
	return i
}

// leftOf keeps the part of s that is at least a distance to the positive side of the line ab.
func (i interval) leftOf(s *segment, a, b vmath.Vec3d, distance float64) interval {
	distance *= span(a, b)
	return i.where(turn(a, b, s[0])-distance, turn(a, b, s[1])-distance)
}

func (s *segment) part(i interval) segment {
	part := *s
	if i.from > 0 {
		part[0] = s[0].Lerp(s[1], i.from)
	}
	if i.to < 1 {
		part[1] = s[0].Lerp(s[1], i.to)
	}
	return part
}

// merged sorts intervals, and joins those that overlap or are no more than a gap apart.
func merged(intervals []interval, gap float64) []interval {
	slices.SortFunc(intervals, func(a, b interval) int { return cmp.Compare(a.from, b.from) })
	kept := intervals[:0]
	for _, next := range intervals {
		if last := len(kept) - 1; last >= 0 && next.from <= kept[last].to+gap {
			kept[last].to = max(kept[last].to, next.to)
		} else {
			kept = append(kept, next)
		}
	}
	return kept
}

// appendCommon appends what two merged lists share.
func appendCommon(common, a, b []interval) []interval {
	for len(a) > 0 && len(b) > 0 {
		if shared := (interval{max(a[0].from, b[0].from), min(a[0].to, b[0].to)}); !shared.empty() {
			common = append(common, shared)
		}
		if a[0].to < b[0].to {
			a = a[1:]
		} else {
			b = b[1:]
		}
	}
	return common
}

// divide visits in order the parts of s that the intervals cover, and those that they leave.
func (s *segment) divide(covers []interval, visit func(part segment, covered bool)) {
	reached, crumb := 0.0, min(10*hair/span(s[0], s[1]), 0.25)
	for _, cover := range merged(covers, crumb) {
		if cover.to-cover.from <= crumb {
			continue
		}
		if cover.from-reached > crumb {
			visit(s.part(interval{reached, cover.from}), false)
		}
		visit(s.part(cover), true)
		reached = cover.to
	}
	if 1-reached > crumb {
		visit(s.part(interval{reached, 1}), false)
	}
}
