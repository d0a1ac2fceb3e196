package visibility

// polled is about how many triangles a forecast asks.
const polled = 256

// forecast refuses at once what Newell's sort would labour over and then give up: from
// a poll of the triangles it estimates the pairs whose extents overlap, and that intersect.
func (s *newell) forecast(tree *boxTree) error {
	stride := len(s.pieces)/polled + 1
	var near []int32
	pairs, crossings := 0, 0
	for i := 0; i < len(s.pieces); i += stride {
		p := &s.pieces[i]
		near = tree.behind(near[:0], &p.bounds)
		if pairs += stride * len(near); pairs > maxPairs {
			return &LimitError{s.triangles, maxPairs, "overlapping pairs"}
		}
		for _, j := range near {
			if q := &s.pieces[j]; q != p && hides(&p.face, &q.face, s.grain) && hides(&q.face, &p.face, s.grain) {
				crossings += stride
			}
		}
		if crossings/2 > maxCrossings { // each is met from both sides
			return &LimitError{s.triangles, maxCrossings, "intersections"}
		}
	}
	return nil
}
