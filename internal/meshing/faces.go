package meshing

import (
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/polygon"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Faces collects polygons corner by corner. Each list of attribute indices is nil, or as long as Indices.
type Faces struct {
	Indices, Normals, UVs, Colors []uint32
	// Triangles is how many triangles the faces make.
	Triangles int
	// polygons lists the faces that have more than three corners.
	polygons []cornerRange
}

type cornerRange struct{ start, end int }

// Close makes a face of the last n corners, at least three.
func (f *Faces) Close(n int) {
	f.Triangles += n - 2
	if n > 3 {
		f.polygons = append(f.polygons, cornerRange{len(f.Indices) - n, len(f.Indices)})
	}
}

// Triangulate replaces each polygon with triangles, keeping the faces in order.
func (f *Faces) Triangulate(positions []vmath.Vec3) {
	if len(f.polygons) == 0 {
		return
	}
	order := make([]uint32, 0, 3*f.Triangles)
	var triangulator polygon.Triangulator
	var outline []vmath.Vec3
	next := 0
	for _, face := range append(f.polygons, cornerRange{len(f.Indices), len(f.Indices)}) {
		for ; next < face.start; next++ {
			order = append(order, uint32(next))
		}
		outline, next = outline[:0], face.end
		for _, index := range f.Indices[face.start:face.end] {
			outline = append(outline, positions[index])
		}
		for _, corner := range triangulator.Triangulate(outline) {
			order = append(order, uint32(face.start+corner))
		}
	}
	for _, indices := range []*[]uint32{&f.Indices, &f.Normals, &f.UVs, &f.Colors} {
		*indices = gather(*indices, order)
	}
	f.polygons = nil
}

// Join puts pieces end to end. If they already lie so in backing, which may be nil, nothing is copied.
func Join[T any](pieces [][]T, backing []T) []T {
	starts, total, inPlace := make([]int, len(pieces)), 0, true
	for i, piece := range pieces {
		inPlace = inPlace && (len(piece) == 0 || total < len(backing) && &piece[0] == &backing[total])
		starts[i], total = total, total+len(piece)
	}
	if inPlace {
		return backing[:total]
	}
	joined := Array[T](total)
	parallel.Each(len(pieces), func(i int) { copy(joined[starts[i]:], pieces[i]) })
	return joined
}

// gather returns the values at the indices, or nil if there are no values.
func gather[T any](values []T, indices []uint32) []T {
	if len(values) == 0 {
		return nil
	}
	picked := Array[T](len(indices))
	for i, index := range indices {
		if index != None {
			picked[i] = values[index]
		}
	}
	return picked
}
