package vector

import (
	"cmp"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene/vmath"
)

// straight is how far a vertex may be from a line, in pixels, and yet be merged into it.
const straight = 0.04

// polylines joins segments whose ends are within a gap, and drops the chains that are shorter than least.
func polylines(segments []segment, gap, least float64) (paths [][]clip.Point) {
	partners, used := pairEnds(segments, max(gap, 20*hair)), make([]bool, len(segments))
	var chain []vmath.Vec3d
	for _, loops := range [2]bool{false, true} {
		for start := range partners {
			if used[start/2] || !loops && partners[start] >= 0 {
				continue
			}
			chain = chain[:0]
			length := 0.0
			for end := int32(start); end >= 0 && !used[end/2]; end = partners[end^1] {
				s := &segments[end/2]
				used[end/2], chain, length = true, append(chain, s[end%2], s[1-end%2]), length+span(s[0], s[1])
			}
			if loops {
				chain = append(chain, chain[0])
			}
			if length >= least {
				paths = append(paths, douglasPeucker([]clip.Point{flat(chain[0])}, chain))
			}
		}
	}
	return paths
}

// pairEnds returns for each end, numbered two to a segment, the one that continues it, or −1.
// The closest are paired first, and of those the straightest.
func pairEnds(segments []segment, gap float64) []int32 {
	type link struct {
		a, b int32
		cost float64
	}
	end := func(i int) []vmath.Vec3d { return segments[i/2][i%2:][:1] }
	heading := func(i int) vmath.Vec3d { return end(i)[0].Sub(end(i ^ 1)[0]).Mul(vmath.Vec3d{1, 1, 0}).Unit() }
	index := newGrid(2*len(segments), end)
	links := gather(2*len(segments), 1024, func(start, stop int) (links []link) {
		var near []int32
		for a := start; a < stop; a++ {
			near = index.around(near, end(a), gap)
			for _, b := range near {
				if distance := span(end(a)[0], end(int(b))[0]); int(b)/2 > a/2 && distance <= gap {
					links = append(links, link{int32(a), b, distance + 10*hair*heading(a).Dot(heading(int(b)))})
				}
			}
		}
		return links
	})
	slices.SortFunc(links, func(a, b link) int { return cmp.Compare(a.cost, b.cost) })
	partners := slices.Repeat([]int32{-1}, 2*len(segments))
	for _, l := range links {
		if partners[l.a] < 0 && partners[l.b] < 0 {
			partners[l.a], partners[l.b] = l.b, l.a
		}
	}
	return partners
}

// douglasPeucker (1973) appends the vertices after the first that the chain's shape needs.
func douglasPeucker(kept []clip.Point, chain []vmath.Vec3d) []clip.Point {
	chord := segment{chain[0], chain[len(chain)-1]}
	farthest, distance := 0, straight
	for i, p := range chain {
		if d := distanceTo(&chord, p); d > distance {
			farthest, distance = i, d
		}
	}
	if farthest == 0 {
		return append(kept, flat(chord[1]))
	}
	return douglasPeucker(douglasPeucker(kept, chain[:farthest+1]), chain[farthest:])
}

func distanceTo(s *segment, p vmath.Vec3d) float64 {
	along := s[1].Sub(s[0]).Mul(vmath.Vec3d{1, 1, 0})
	share := along.Dot(p.Sub(s[0])) / max(along.Dot(along), math.SmallestNonzeroFloat32)
	return span(p, s[0].Lerp(s[1], min(max(share, 0), 1)))
}
