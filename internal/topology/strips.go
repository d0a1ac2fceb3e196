package topology

import "math"

// Strips returns the ends of the chosen edges, ordered so that each line goes on from the
// last as straight as it can: a stipple then runs along a ring, and does not start anew.
func (e *Edges) Strips(chosen []bool) []uint32 {
	s := stripper{Edges: e, left: make([]bool, len(e.Ends)), starts: make([]int, len(e.Positions)+1)}
	for edge, ends := range e.Ends {
		if s.left[edge] = chosen[edge] && ends[0] != ends[1]; s.left[edge] {
			s.starts[ends[0]]++
			s.starts[ends[1]]++
		}
	}
	for vertex := range e.Positions {
		s.starts[vertex+1] += s.starts[vertex]
	}
	s.meeting = make([]uint32, s.starts[len(e.Positions)])
	for edge, ends := range e.Ends {
		for i := 0; i < 2 && s.left[edge]; i++ {
			s.starts[ends[i]]--
			s.meeting[s.starts[ends[i]]] = uint32(edge)
		}
	}
	indices := make([]uint32, 0, len(s.meeting))
	for first, ends := range e.Ends {
		for edge, from := first, ends[0]; edge >= 0 && s.left[edge]; {
			to := s.across(edge, from)
			indices, s.left[edge] = append(indices, from, to), false
			edge, from = s.straightest(from, to), to
		}
	}
	return indices
}

type stripper struct {
	*Edges
	left []bool
	// meeting lists the edges at each vertex, from that vertex's entry in starts.
	meeting []uint32
	starts  []int
}

func (s *stripper) across(edge int, vertex uint32) uint32 {
	return s.Ends[edge][0] ^ s.Ends[edge][1] ^ vertex
}

// straightest returns the unused edge that best continues a line, or −1.
func (s *stripper) straightest(from, to uint32) int {
	const mostTried = 16 // so that a pole is not quadratic
	heading := s.Positions[to].Sub(s.Positions[from])
	best, bestAlignment := -1, float32(math.Inf(-1))
	for _, edge := range s.meeting[s.starts[to]:min(s.starts[to+1], s.starts[to]+mostTried)] {
		if !s.left[edge] {
			continue
		}
		if alignment := s.Positions[s.across(int(edge), to)].Sub(s.Positions[to]).Unit().Dot(heading); alignment > bestAlignment {
			best, bestAlignment = int(edge), alignment
		}
	}
	return best
}
