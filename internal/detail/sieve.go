// Package detail finds ways to draw less: exactly, by sifting out the triangles that cannot
// show, and for a moving camera by simpler meshes.
package detail

import (
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	// SubpixelBits is the precision that the driver must have for a sieve to be safe.
	SubpixelBits = 8
	pixel        = 1 << SubpixelBits
	// largest is the widest triangle that is looked at. A larger one is kept, and hides nothing.
	largest = 6 * pixel
	// depthMargin is more than a depth buffer rounds by.
	depthMargin = 1.0 / (1 << 21)
	taskSize    = 1 << 14
	// unplaced is the x of a vertex that is clipped, or far off the screen.
	unplaced = 1 << 29
)

// Source is a triangle mesh as one instance is seen.
type Source struct {
	Mesh   *scene.Mesh
	ToClip vmath.Mat4d
	// Drops is 1 to cull the triangles that wind anticlockwise on the screen, −1 those that wind clockwise, or 0.
	Drops int32
}

// Screen is the samples that will be drawn to.
type Screen struct {
	Width, Height int
	// Samples are places in a pixel, from 0 to 1.
	Samples []vmath.Vec2
}

// point is on the screen in fixed point, with its nearness: 0 at the far plane and 1 at the near one.
type point struct {
	x, y     int32
	nearness float32
}

// claim is a triangle that may show at a sample, or with a sample of −1 anywhere.
type claim struct {
	triangle uint32
	sample   int32
	nearness uint32
}

type task struct {
	source     *Source
	start, end int
	claims     []claim
}

type sieve struct {
	width, height int32
	samples       [][2]int32
	// sure has, for each sample, the bits of a nearness that something surely reaches.
	sure []atomic.Uint32
	// draws is whether small triangles are drawn into sure, and claim nothing.
	draws bool
}

// Sift returns the indices of the triangles that may show: those of source i end at ends[i]. Where
// triangles are smaller than pixels, most cover no sample, and half of the rest are hidden. Every
// doubt is settled by keeping a triangle, so the picture is the one that all of them would make.
func Sift(sources []Source, screen Screen) (indices []uint32, ends []int) {
	return new(sieve).run(sources, screen)
}

// Depths draws the small triangles itself, where only depth is wanted. It returns their
// window depths, which are 1 where there is none, and the other triangles as Sift does.
func Depths(sources []Source, screen Screen) (depths []float32, indices []uint32, ends []int) {
	s := sieve{draws: true}
	indices, ends = s.run(sources, screen)
	depths = make([]float32, len(s.sure))
	for i := range depths {
		depths[i] = 1 - math.Float32frombits(s.sure[i].Load())
	}
	return depths, indices, ends
}

func (s *sieve) run(sources []Source, screen Screen) (indices []uint32, ends []int) {
	s.width, s.height, s.sure = int32(screen.Width), int32(screen.Height), make([]atomic.Uint32, screen.Width*screen.Height*len(screen.Samples))
	for _, at := range screen.Samples {
		s.samples = append(s.samples, [2]int32{int32(at[0] * pixel), int32(at[1] * pixel)})
	}
	var tasks []task
	for i := range sources {
		for start, count := 0, sources[i].Mesh.Count(); start < count; start += taskSize {
			tasks = append(tasks, task{source: &sources[i], start: start, end: min(start+taskSize, count)})
		}
	}
	s.claimAll(tasks)
	parallel.Each(len(tasks), func(i int) { s.settle(&tasks[i]) })

	total := 0
	for i := range tasks {
		total += len(tasks[i].claims)
	}
	indices = make([]uint32, 0, 3*total)
	for _, t := range tasks {
		for _, c := range t.claims {
			corners := t.source.Mesh.Indices[3*c.triangle:]
			indices = append(indices, corners[0], corners[1], corners[2])
		}
		if t.end == t.source.Mesh.Count() {
			ends = append(ends, len(indices))
		}
	}
	return indices, ends
}

// claimAll gives each small mesh to one core, and shares each large one among them all.
func (s *sieve) claimAll(tasks []task) {
	type scratch struct {
		points []point
		claims []claim
	}
	pool := sync.Pool{New: func() any { return new(scratch) }}
	run := func(t *task, points []point) {
		own := pool.Get().(*scratch)
		defer pool.Put(own)
		if count := len(t.source.Mesh.Positions); points == nil {
			own.points = slices.Grow(own.points[:0], count)[:count]
			points = own.points
			s.project(t.source, points, 0, count)
		}
		own.claims = s.claim(own.claims[:0], t, points)
		t.claims = slices.Clone(own.claims)
	}
	var small []*task
	var shared []point
	for len(tasks) > 0 {
		source := tasks[0].source
		parts, count := (source.Mesh.Count()+taskSize-1)/taskSize, len(source.Mesh.Positions)
		if parts == 1 {
			small = append(small, &tasks[0])
		} else {
			if len(shared) < count {
				shared = make([]point, count)
			}
			parallel.Ranges(count, taskSize, func(start, end int) { s.project(source, shared, start, end) })
			parallel.Each(parts, func(i int) { run(&tasks[i], shared) })
		}
		tasks = tasks[parts:]
	}
	parallel.Each(len(small), func(i int) { run(small[i], nil) })
}

func (s *sieve) project(source *Source, points []point, start, end int) {
	const reach = 1 << 24
	m, across, up := &source.ToClip, float64(s.width)*pixel/2, float64(s.height)*pixel/2
	for i := start; i < end; i++ {
		p, into := &source.Mesh.Positions[i], &points[i]
		x, y, z := float64(p[0]), float64(p[1]), float64(p[2])
		scale := 1 / (m[3]*x + m[7]*y + m[11]*z + m[15])
		sx, sy := ((m[0]*x+m[4]*y+m[8]*z+m[12])*scale+1)*across, ((m[1]*x+m[5]*y+m[9]*z+m[13])*scale+1)*up
		depth := (m[2]*x + m[6]*y + m[10]*z + m[14]) * scale
		into.x, into.y, into.nearness = int32(sx+(reach+0.5))-reach, int32(sy+(reach+0.5))-reach, float32(0.5-0.5*depth)
		if !(scale > 0 && math.Abs(depth) < 0.9999 && math.Abs(sx)+math.Abs(sy) < reach) {
			into.x, into.y = unplaced, 0
		}
	}
}

func (s *sieve) claim(claims []claim, t *task, points []point) []claim {
	indices := t.source.Mesh.Indices
	for i := t.start; i < t.end; i++ {
		corners := (*[3]uint32)(indices[3*i:])
		a, b, c := &points[corners[0]], &points[corners[1]], &points[corners[2]]
		// The driver may round a corner one step the other way.
		left, right, bottom, top := min(a.x, b.x, c.x)-1, max(a.x, b.x, c.x)+1, min(a.y, b.y, c.y)-1, max(a.y, b.y, c.y)+1
		if right-left > largest || top-bottom > largest || right >= unplaced {
			claims = append(claims, claim{triangle: uint32(i), sample: -1})
			continue
		}
		for k := range s.samples {
			sx, sy := s.samples[k][0], s.samples[k][1]
			x0, x1, y0, y1 := (left-sx+pixel-1)>>SubpixelBits, (right-sx)>>SubpixelBits, (bottom-sy+pixel-1)>>SubpixelBits, (top-sy)>>SubpixelBits
			if (x1-x0)|(y1-y0) < 0 {
				continue
			}
			if x0, x1, y0, y1 = max(x0, 0), min(x1, s.width-1), max(y0, 0), min(y1, s.height-1); s.draws {
				s.draw(a, b, c, k, x0, x1, y0, y1)
			} else {
				claims = s.cover(claims, uint32(i), t.source.Drops, a, b, c, k, x0, x1, y0, y1)
			}
		}
	}
	return claims
}
