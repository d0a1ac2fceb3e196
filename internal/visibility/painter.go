package visibility

import (
	"cmp"
	"math"
	"slices"
	"sync/atomic"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Painter orders triangles as Newell, Newell and Sancha (1972) did. It takes the
// farthest first; a face that would hide one not yet drawn is marked and waits for
// it; and to meet a marked face again is to find a cycle, which a split undoes.
// The polygons may share memory with the triangles. An error is a *LimitError.
func Painter(triangles []Triangle) (Order, error) {
	if err := exceeded(len(triangles), 0, 0); err != nil {
		return Order{}, err
	}
	faces, grain := facesOf(triangles)
	s := newell{pieces: make([]piece, len(faces)), grain: grain[0], triangles: len(triangles)}
	s.Polygons = make([]Polygon, 0, len(faces))
	farthestFirst := make([]*piece, len(faces))
	for i, f := range faces {
		s.pieces[i] = piece{face: f, bounds: boundsOf(f.Points)}
		farthestFirst[i] = &s.pieces[i]
	}
	slices.SortFunc(farthestFirst, func(p, q *piece) int {
		return cmp.Or(cmp.Compare(q.bounds.Max[2], p.bounds.Max[2]), cmp.Compare(q.Source, p.Source))
	})
	tree := s.index()
	if err := s.forecast(tree); err != nil {
		return Order{}, err
	}
	s.findHidden(tree)
	for _, p := range farthestFirst {
		if err := s.draw(p); err != nil {
			return Order{}, err
		}
	}
	return s.Order, nil
}

// piece is a triangle or a part of one. Once split it is the root of a tree of its parts.
type piece struct {
	face
	bounds vmath.Box
	// hidden numbers the triangles that it may hide and has not yet been cleared against.
	hidden        []int32
	halves        *[2]piece
	marked, drawn bool
}

type newell struct {
	Order
	pieces []piece
	// waiting is the marked pieces; each hides some of the next.
	waiting   []*piece
	grain     float64
	triangles int
}

func (s *newell) index() *boxTree {
	boxes := make([]numberedBox, len(s.pieces))
	for i := range boxes {
		boxes[i] = numberedBox{s.pieces[i].bounds, int32(i)}
	}
	return newBoxTree(boxes)
}

// findHidden compares whole triangles, on every core. A part can hide only what its whole hides.
func (s *newell) findHidden(tree *boxTree) {
	var tests atomic.Int64
	parallel.Ranges(len(s.pieces), 256, func(start, end int) {
		var near, hidden []int32
		for i := start; i < end && tests.Load() <= maxTests; i++ {
			p, first := &s.pieces[i], len(hidden)
			near = tree.behind(near[:0], &p.bounds)
			tests.Add(int64(len(near)))
			for _, j := range near {
				if int(j) != i && hides(&p.face, &s.pieces[j].face, s.grain) {
					hidden = append(hidden, j)
				}
			}
			p.hidden = hidden[first:]
		}
	})
	s.Tests = int(tests.Load())
}

// draw puts out all of a triangle, after all that it hides.
func (s *newell) draw(whole *piece) error {
	for {
		if err := exceeded(s.triangles, s.Splits, s.Tests); err != nil {
			return err
		}
		if len(s.waiting) == 0 {
			next := whole.undrawn()
			if next == nil {
				return nil
			}
			s.mark(next)
		}
		p := s.waiting[len(s.waiting)-1]
		switch q := s.obstacle(p); {
		case q == nil:
			s.Polygons = append(s.Polygons, p.Polygon)
			p.drawn = true
			s.unmarkFrom(len(s.waiting) - 1)
		case q.marked:
			s.breakCycle(q)
		default:
			s.Moves++
			s.mark(q)
		}
	}
}

func (s *newell) mark(p *piece) {
	p.marked = true
	s.waiting = append(s.waiting, p)
}

func (s *newell) unmarkFrom(first int) {
	for _, p := range s.waiting[first:] {
		p.marked = false
	}
	s.waiting = s.waiting[:first]
}

// undrawn returns a part that is still to be drawn, or nil.
func (p *piece) undrawn() *piece {
	if p.drawn {
		return nil
	}
	if p.halves == nil {
		return p
	}
	for i := range p.halves {
		if part := p.halves[i].undrawn(); part != nil {
			return part
		}
	}
	p.drawn = true
	return nil
}

// obstacle returns a piece that must be drawn before p, or nil.
func (s *newell) obstacle(p *piece) *piece {
	for ; len(p.hidden) > 0; p.hidden = p.hidden[1:] {
		if q := s.hiddenPart(p, &s.pieces[p.hidden[0]]); q != nil {
			return q
		}
	}
	return nil
}

// hiddenPart returns an undrawn part of q that p hides, or nil.
func (s *newell) hiddenPart(p, q *piece) *piece {
	s.Tests++
	if q.drawn || !mayHide(&p.bounds, &q.bounds) {
		return nil
	}
	if q.halves == nil {
		if hides(&p.face, &q.face, s.grain) {
			return q
		}
		return nil
	}
	for i := range q.halves {
		if part := s.hiddenPart(p, &q.halves[i]); part != nil {
			return part
		}
	}
	q.drawn = q.halves[0].drawn && q.halves[1].drawn
	return nil
}

// breakCycle splits one of the pieces that have waited since q by the plane of another,
// a neighbour in the cycle if it can. Were no piece cut by another's plane, those
// planes would order them; so then the cycle is a rounding error, and is ignored.
func (s *newell) breakCycle(q *piece) {
	s.Cycles++
	first := len(s.waiting) - 1
	for s.waiting[first] != q {
		first--
	}
	cycle := s.waiting[first:]
	n := len(cycle)
	for gap := 1; gap <= n/2; gap++ {
		victim, knife, largest := -1, q, -1.0
		for i, p := range cycle {
			for _, other := range [2]*piece{cycle[(i+gap)%n], cycle[(i+n-gap)%n]} {
				if size := math.Abs(area(other.Points)); size > largest && other.plane.side(p.Points) == bothSides {
					victim, knife, largest = i, other, size
				}
			}
		}
		s.Tests += 2 * n
		if victim >= 0 {
			cycle[victim].cut(knife.plane)
			s.Splits++
			s.unmarkFrom(first + victim)
			return
		}
	}
	cycle[n-1].hidden = cycle[n-1].hidden[1:]
}

func (p *piece) cut(by *plane) {
	near, far := p.split(by)
	p.halves = &[2]piece{
		{face: far, bounds: boundsOf(far.Points), hidden: p.hidden},
		{face: near, bounds: boundsOf(near.Points), hidden: p.hidden},
	}
}
