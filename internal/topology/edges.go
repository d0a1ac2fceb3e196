// Package topology finds how a mesh's triangles meet, whatever its indices say:
// vertices at one place are one vertex.
package topology

import (
	"slices"

	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Edges is a welded triangle mesh and its edges. Any number of triangles may share one.
type Edges struct {
	Positions []vmath.Vec3
	// Corners indexes Positions, three to a triangle.
	Corners []uint32
	// Ends has each edge's vertices, the lower first.
	Ends [][2]uint32
	// Leaving has, for each corner, the edge to the triangle's next corner.
	Leaving []uint32
}

// Of returns the edges of a triangle mesh.
func Of(mesh *scene.Mesh) *Edges {
	var welder meshing.Welder
	welder.Reset(len(mesh.Positions))
	welded := make([]uint32, len(mesh.Positions))
	for i, p := range mesh.Positions {
		welded[i] = welder.Index(p[0], p[1], p[2])
	}
	e := &Edges{Positions: welder.Positions, Corners: make([]uint32, len(mesh.Indices)), Leaving: make([]uint32, len(mesh.Indices))}
	for i, index := range mesh.Indices {
		e.Corners[i] = welded[index]
	}
	e.number()
	return e
}

// Side returns the vertices at a corner and at the next one of its triangle.
func (e *Edges) Side(corner int) (from, to uint32) {
	if corner%3 == 2 {
		return e.Corners[corner], e.Corners[corner-2]
	}
	return e.Corners[corner], e.Corners[corner+1]
}

// Direction is 1 if a corner's side runs as its edge does, −1 if against it, and 0 if it has no length.
func (e *Edges) Direction(corner int) int32 {
	switch from, to := e.Side(corner); {
	case from < to:
		return 1
	case from > to:
		return -1
	}
	return 0
}

// number groups the sides by their lower vertex, in linear time however many meet there.
func (e *Edges) number() {
	const none = ^uint32(0)
	// Lists of sides, threaded through Leaving until each is given its edge. An entry is a corner plus 1.
	heads := make([]uint32, len(e.Positions))
	for corner := range e.Corners {
		from, to := e.Side(corner)
		e.Leaving[corner], heads[min(from, to)] = heads[min(from, to)], uint32(corner+1)
	}
	latest := make([]uint32, len(e.Positions)) // the last edge made to each vertex
	for i := range latest {
		latest[i] = none
	}
	e.Ends = make([][2]uint32, 0, len(e.Corners)/2)
	for low, entry := range heads {
		for entry != 0 {
			corner := int(entry - 1)
			from, to := e.Side(corner)
			high := max(from, to)
			if edge := latest[high]; edge == none || e.Ends[edge][0] != uint32(low) {
				latest[high], e.Ends = uint32(len(e.Ends)), append(e.Ends, [2]uint32{uint32(low), high})
			}
			entry, e.Leaving[corner] = e.Leaving[corner], latest[high]
		}
	}
}

// Closed reports whether the triangles enclose a solid.
func (e *Edges) Closed() bool {
	return !slices.ContainsFunc(e.Balance(), func(n int32) bool { return n != 0 })
}

// Balance returns how much more often each edge is run forward than back. The rim of a hole is where that is not 0.
func (e *Edges) Balance() []int32 {
	balance := make([]int32, len(e.Ends))
	for corner, edge := range e.Leaving {
		balance[edge] += e.Direction(corner)
	}
	return balance
}

// Plane returns the plane of a triangle, with a normal as long as twice its area.
func (e *Edges) Plane(triangle int) vmath.Vec4d {
	corners := e.Corners[3*triangle : 3*triangle+3]
	a := e.Positions[corners[0]].F64()
	normal := e.Positions[corners[1]].F64().Sub(a).Cross(e.Positions[corners[2]].F64().Sub(a))
	return normal.Extend(-normal.Dot(a))
}

// Volume returns what a closed mesh encloses; it is negative if the triangles face inward.
func (e *Edges) Volume() float64 {
	sum := 0.0
	for triangle := range len(e.Corners) / 3 {
		sum -= e.Plane(triangle)[3]
	}
	return sum / 6
}
