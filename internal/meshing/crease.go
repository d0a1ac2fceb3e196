package meshing

import (
	"math"
	"slices"
	"sync/atomic"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene/vmath"
)

// vertexSet has a bit for each vertex.
type vertexSet []atomic.Uint32

func newVertexSet(vertices int) vertexSet { return make(vertexSet, vertices/32+1) }

func (s vertexSet) has(vertex uint32) bool { return s[vertex/32].Load()>>(vertex%32)&1 != 0 }

func (s vertexSet) add(vertex uint32) { s[vertex/32].Or(1 << (vertex % 32)) }

func (g *Geometry) group(triangle int) uint32 {
	if g.Smoothing == nil {
		return ByCrease
	}
	return g.Smoothing[triangle]
}

// suspects finds the vertices that may lie on a crease. Where every triangle is within half
// the angle of the mean normal, no two can differ by all of it, and that is nearly everywhere.
func (g *Geometry) suspects(directions []direction, angle float64) vertexSet {
	suspects := newVertexSet(len(g.Positions))
	var someGroup []uint32
	if g.Smoothing != nil {
		someGroup = make([]uint32, len(g.Positions))
		for corner, vertex := range g.Indices {
			someGroup[vertex] = g.Smoothing[corner/3]
		}
	}
	normals, least := g.Normals.Values, float32(math.Cos(angle/2))+directionError
	parallel.Ranges(g.count(), grain, func(start, end int) {
		for triangle := start; triangle < end; triangle++ {
			corners, normal := (*[3]uint32)(g.Indices[3*triangle:]), directions[triangle].unpack()
			if someGroup == nil && normal.Dot(fast.Load(&normals[corners[0]])) > least &&
				normal.Dot(fast.Load(&normals[corners[1]])) > least && normal.Dot(fast.Load(&normals[corners[2]])) > least {
				continue
			}
			group := g.group(triangle)
			for _, vertex := range corners {
				cosine := normal.Dot(fast.Load(&normals[vertex]))
				if cosine <= 0 || group == Faceted || group == ByCrease && cosine <= least || someGroup != nil && group != someGroup[vertex] {
					suspects.add(vertex)
				}
			}
		}
	})
	return suspects
}

// cornersAt lists the vertices of a set, and for each its corners: corners[starts[i]:starts[i+1]].
func (g *Geometry) cornersAt(set vertexSet) (vertices, starts, corners []uint32) {
	pieces := make([][]uint32, (len(g.Indices)+4*grain-1)/(4*grain))
	parallel.Ranges(len(g.Indices), 4*grain, func(start, end int) {
		var piece []uint32
		for i, vertex := range g.Indices[start:end] {
			if set.has(vertex) {
				piece = append(piece, uint32(start+i))
			}
		}
		pieces[start/(4*grain)] = piece
	})
	next := make([]uint32, len(g.Positions))
	for _, piece := range pieces {
		for _, corner := range piece {
			next[g.Indices[corner]]++
		}
	}
	total := uint32(0)
	for vertex := range uint32(len(next)) {
		if set.has(vertex) {
			vertices, starts = append(vertices, vertex), append(starts, total)
			next[vertex], total = total, total+next[vertex]
		}
	}
	corners = make([]uint32, total)
	for _, piece := range pieces {
		for _, corner := range piece {
			corners[next[g.Indices[corner]]] = corner
			next[g.Indices[corner]]++
		}
	}
	return vertices, append(starts, total), corners
}

// splitCreases gives a vertex one copy, with its own normal, for each smooth sector around it.
func (g *Geometry) splitCreases(directions []direction, angle float64) {
	const batch = 1024
	vertices, starts, corners := g.cornersAt(g.suspects(directions, angle))
	sectors := make([]uint32, len(corners))
	sectorCounts := make([]int, len(vertices))
	normals := make([][]vmath.Vec3, (len(vertices)+batch-1)/batch)
	parallel.Ranges(len(vertices), batch, func(start, end int) {
		// The margin keeps rounding from deciding edges that meet at the very angle.
		around := fan{geometry: g, leastCosine: math.Cos(angle) - 1e-4}
		for i := start; i < end; i++ {
			sectorCounts[i] = around.divide(corners[starts[i]:starts[i+1]], sectors[starts[i]:starts[i+1]])
		}
		normals[start/batch] = around.normals
	})
	sectorNormals := Join(normals, nil)
	originals := make([]uint32, 0, len(sectorNormals)-len(vertices))
	g.Normals.Values = slices.Grow(g.Normals.Values, cap(originals))
	for i, vertex := range vertices {
		firstCopy := uint32(len(g.Normals.Values))
		g.Normals.Values[vertex] = sectorNormals[0]
		for _, normal := range sectorNormals[1:sectorCounts[i]] {
			g.Normals.Values, originals = append(g.Normals.Values, normal), append(originals, vertex)
		}
		sectorNormals = sectorNormals[sectorCounts[i]:]
		for j := starts[i]; j < starts[i+1]; j++ {
			if sectors[j] > 0 {
				g.Indices[corners[j]] = firstCopy + sectors[j] - 1
			}
		}
	}
	g.Positions = append(g.Positions, gather(g.Positions, originals)...)
	g.UVs.duplicate(originals)
	g.Colors.duplicate(originals)
}

func (a *Attribute[T]) duplicate(vertices []uint32) {
	if a.followsPositions() {
		a.Values = append(a.Values, gather(a.Values, vertices)...)
	}
}
