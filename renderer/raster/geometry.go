package raster

import (
	"slices"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// largeMesh is the number of vertices above which the cores share one mesh.
const largeMesh = 1 << 15

// primitive names a triangle, line or point. The zero value is none.
type primitive struct {
	// item is one more than its place in the draw list.
	item, index uint32
}

type vertex struct {
	point
	outcode uint8
}

// shape is triangles on their way to the screen.
type shape struct {
	lens
	item      uint32
	positions []vmath.Vec3
	indices   []uint32
	// extrusion, if not nil, makes it a shadow volume, with two vertices for each position.
	extrusion *extrusion
	// unclipped is whether all of it is known to be within the planes.
	unclipped bool
	// dropsClockwise and dropsAnticlockwise cull by the winding on the screen.
	dropsClockwise, dropsAnticlockwise bool
}

// pass is a way to draw the scene's triangles.
type pass struct {
	lens   *lens
	grid   *grid
	wanted func(*stage.Surface) bool
	// culls is whether faces are culled as materials ask. Both sides cast shadows.
	culls bool
	draw  func(*brush, *triangle)
}

func (f *frame) drawTriangles(p pass) {
	f.triangles.begin(f.ctx, p.grid, p.draw)
	volume := p.lens.volume(p.grid.area)
	for i := range f.Surfaces {
		s := &f.Surfaces[i]
		if s.Mesh.Primitive != scene.Triangles || !p.wanted(s) {
			continue
		}
		for _, index := range s.Items {
			if item := &f.List.Items[index]; volume.Touches(&item.Bounds) {
				f.submit(&shape{
					lens: p.lens.of(&item.World), item: uint32(index) + 1, positions: s.Mesh.Positions, indices: s.Mesh.Indices, unclipped: p.lens.holds(&item.Bounds),
					dropsClockwise: p.culls && s.Culls(s.Clockwise), dropsAnticlockwise: p.culls && s.Culls(!s.Clockwise),
				})
			}
		}
	}
	f.triangles.flush()
}

func (f *frame) submit(s *shape) {
	vertices, triangles := len(s.positions), len(s.indices)/3
	if s.extrusion != nil {
		vertices *= 2
	}
	if vertices <= largeMesh {
		f.triangles.add(triangles, func(c *chunk[triangle]) {
			c.vertices = slices.Grow(c.vertices[:0], vertices)[:vertices]
			s.projectVertices(c.vertices, 0, vertices)
			s.assemble(c, c.vertices, 0, triangles)
		})
		return
	}
	if f.ctx.Err() != nil {
		return
	}
	if len(f.projected) < vertices {
		f.projected = make([]vertex, vertices)
	}
	parallel.Ranges(vertices, chunkSize, func(start, end int) { s.projectVertices(f.projected, start, end) })
	for start := 0; start < triangles; start += chunkSize {
		f.triangles.add(chunkSize, func(c *chunk[triangle]) { s.assemble(c, f.projected, start, min(start+chunkSize, triangles)) })
	}
	f.triangles.flush()
}

func (s *shape) position(i uint32) (x, y, z, w float64) {
	if s.extrusion != nil {
		return s.extrusion.position(s.positions[i/2], i%2 == 1)
	}
	p := &s.positions[i]
	return float64(p[0]), float64(p[1]), float64(p[2]), 1
}

func (s *shape) projectVertices(vertices []vertex, start, end int) {
	if s.unclipped {
		for i := start; i < end; i++ {
			p := &s.positions[i]
			vertices[i] = vertex{point: s.project(float64(p[0]), float64(p[1]), float64(p[2]), 1)}
		}
		return
	}
	for i := start; i < end; i++ {
		x, y, z, w := s.position(uint32(i))
		vertices[i] = vertex{s.project(x, y, z, w), s.outcode(x, y, z, w)}
	}
}

func (s *shape) assemble(c *chunk[triangle], vertices []vertex, start, end int) {
	var kept [256]int
	for ; start < end; start += len(kept) {
		for _, i := range s.sift(kept[:], c.pattern, vertices, start, min(start+len(kept), end)) {
			corners := s.indices[3*i : 3*i+3]
			if p, q, r := &vertices[corners[0]], &vertices[corners[1]], &vertices[corners[2]]; p.outcode|q.outcode|r.outcode == 0 {
				s.emit(c, &p.point, &q.point, &r.point, i)
			} else {
				s.emitClipped(c, i)
			}
		}
	}
}

// sift lists the triangles that are neither beyond one plane nor between the samples, as most of a dense
// mesh's are. That cannot be predicted, so it is counted rather than branched on.
func (s *shape) sift(kept []int, pattern []offset, vertices []vertex, start, end int) []int {
	count := 0
	for i := start; i < end; i++ {
		corners := s.indices[3*i : 3*i+3]
		p, q, r := &vertices[corners[0]], &vertices[corners[1]], &vertices[corners[2]]
		if kept[count] = i; p.outcode|q.outcode|r.outcode == 0 {
			count += boxAround(&p.point, &q.point, &r.point).holdsSample(pattern)
		} else if p.outcode&q.outcode&r.outcode == 0 {
			count++
		}
	}
	return kept[:count]
}

func (s *shape) emitClipped(c *chunk[triangle], index int) {
	var corners [3]vmath.Vec4d
	for i := range corners {
		corners[i][0], corners[i][1], corners[i][2], corners[i][3] = s.position(s.indices[3*index+i])
	}
	var first, previous point
	for i, v := range c.clipper.Clip(corners[:], s.planes[:]) {
		next := s.project(v[0], v[1], v[2], v[3])
		if i == 0 {
			first = next
		} else if i > 1 {
			s.emit(c, &first, &previous, &next, index)
		}
		previous = next
	}
}

func (s *shape) emit(c *chunk[triangle], p, q, r *point, index int) {
	bounds := boxAround(p, q, r)
	area, seen := doubleArea(p, q, r), bounds.within(c.bounds)
	if area == 0 || s.dropsClockwise && area > 0 || s.dropsAnticlockwise && area < 0 || seen.empty() {
		return
	}
	covered, small := c.stampOf(p, q, r, area, bounds)
	if small && covered == 0 {
		return
	}
	c.primitives = append(c.primitives, triangle{})
	t := &c.primitives[len(c.primitives)-1]
	t.a, t.b, t.c, t.item, t.index, t.stamp = *p, *q, *r, s.item, uint32(index), covered
	c.bin(seen)
}
