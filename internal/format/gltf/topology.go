package gltf

import "github.com/gnomon/gnomon/scene"

// The primitive modes, under their OpenGL codes.
const (
	modePoints = iota
	modeLines
	modeLineLoop
	modeLineStrip
	modeTriangles
	modeTriangleStrip
	modeTriangleFan
)

// indices returns a primitive's own indices, or else those of all its vertices in order.
func (r *reader) indices(at place, p *primitive, vertices int) []uint32 {
	count, index := vertices, func(i int) uint32 { return uint32(i) }
	if p.Indices != nil {
		source := r.array(at.dot("indices"), *p.Indices, "SCALAR")
		if source == nil || !source.component.isUnsigned() {
			r.fail(at, "its indices are not unsigned integers")
			return nil
		}
		count, index = source.count, source.unsigned
	}
	size := 4
	if or(p.Mode, modeTriangles) != modeTriangles {
		size *= 4 // A strip grows threefold when it is assembled.
	}
	if !r.afford(at, count, size) {
		return nil
	}
	indices := make([]uint32, count)
	for i := range indices {
		if indices[i] = index(i); int(indices[i]) >= vertices {
			r.fail(at, "index %d is %d, but there are %d vertices", i, indices[i], vertices)
			return nil
		}
	}
	return indices
}

// assemble turns strips, loops and fans into separate lines and triangles.
func assemble(mode int, v []uint32) (kind scene.Primitive, list []uint32) {
	switch mode {
	case modePoints:
		return scene.Points, v
	case modeLines:
		return scene.Lines, v[:len(v)-len(v)%2]
	case modeTriangles:
		return scene.Triangles, v[:len(v)-len(v)%3]
	case modeLineLoop, modeLineStrip:
		list = make([]uint32, 0, 2*len(v))
		for i := 1; i < len(v); i++ {
			list = append(list, v[i-1], v[i])
		}
		if mode == modeLineLoop && len(v) > 2 {
			list = append(list, v[len(v)-1], v[0])
		}
		return scene.Lines, list
	}
	list = make([]uint32, 0, 3*len(v))
	for i := range len(v) - 2 {
		a, b, c := v[i], v[i+1+i%2], v[i+2-i%2]
		if mode == modeTriangleFan {
			a, b, c = v[i+1], v[i+2], v[0]
		}
		if a != b && b != c && c != a { // Strips are joined by repeating an index.
			list = append(list, a, b, c)
		}
	}
	return scene.Triangles, list
}

// compact renumbers indices so that no vertex is skipped, and returns the old number of each.
// Its time does not depend on the vertices unused, as thousands of primitives may share an accessor.
func (r *reader) compact(indices []uint32, vertices int) (used []uint32) {
	if len(r.renumbering) < vertices {
		r.renumbering = make([]uint32, max(vertices, 2*len(r.renumbering)))
	}
	used = make([]uint32, 0, min(len(indices), vertices))
	for i, old := range indices {
		if r.renumbering[old] == 0 {
			used = append(used, old)
			r.renumbering[old] = uint32(len(used))
		}
		indices[i] = r.renumbering[old] - 1
	}
	for _, old := range used {
		r.renumbering[old] = 0
	}
	return used
}
