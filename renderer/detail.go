//go:build cgo

package renderer

import (
	"math"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/detail"
	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// budget is what a driver can draw and still feel immediate.
type budget struct {
	// A view with more triangles than heavy is simplified, while it moves, toward target.
	heavy, target int
	// software is whether triangles cost so much that sifting them on the CPU pays.
	software bool
}

func budgetOf(software bool) budget {
	if software {
		return budget{heavy: 150_000, target: 30_000, software: true}
	}
	return budget{heavy: 8_000_000, target: 4_000_000}
}

// coarsestCell is the most pixels that a simpler mesh's cells may span, whatever the budget.
const coarsestCell = 12

// triangles counts those of the queue at full detail.
func (q *queue) triangles() (count int) {
	for _, r := range q.runs {
		if r.mesh.Primitive == scene.Triangles {
			count += r.count * r.mesh.Count()
		}
	}
	return count
}

// exceeds reports whether the queue has more triangles than a limit, and may be drawn with less.
func (q *queue) exceeds(st *stage.Stage, limit int) bool {
	return st.Settings.Detail == scene.DetailAuto && q.triangles() > limit
}

// isHeavy reports whether the queue is worth any of what follows.
func (q *queue) isHeavy(d *device, st *stage.Stage) bool { return q.exceeds(st, d.budget.heavy) }

// pixelsPerUnit returns how large a unit of an instance's mesh is on a screen of the height, where the instance is nearest.
func (q *queue) pixelsPerUnit(st *stage.Stage, instance, height int) float64 {
	m, p := &q.instances[instance], &q.projection
	w, bounds := q.toClip.Row(3), &st.List.Items[q.items[instance]].Bounds
	nearest := w[3] - bounds.Support(w.XYZ().Scale(-1))
	scale := float64(max(m[0].XYZ().Len(), m[1].XYZ().Len(), m[2].XYZ().Len()))
	return scale * math.Abs(float64(p[5])) * float64(height) / 2 / max(nearest, 1e-30)
}

// simplify gives each instance the level whose error on the screen is within a tolerance, which
// grows until the budget is met. It reports false, and does nothing, while a ladder is still being built.
func (q *queue) simplify(d *device, st *stage.Stage, height int) bool {
	q.sizes = q.sizes[:0]
	for i := range q.runs {
		r := &q.runs[i]
		if r.ladder = d.ladders.Of(r.mesh); r.ladder == nil && r.mesh.Revision == 0 && r.count*r.mesh.Count() > d.budget.heavy && r.mesh.Count() >= detail.Fewest {
			return false
		}
		for instance := r.first; instance < r.first+r.count; instance++ {
			q.sizes = append(q.sizes, q.pixelsPerUnit(st, instance, height))
		}
	}
	tolerance := 1.0
	for tolerance < coarsestCell && q.trianglesWithin(tolerance) > d.budget.target {
		tolerance *= math.Sqrt2
	}
	q.regroup(st, tolerance)
	glutil.Upload(&q.buffer, gl.ARRAY_BUFFER, q.instances, gl.STREAM_DRAW)
	return true
}

func (q *queue) trianglesWithin(tolerance float64) (count int) {
	for _, r := range q.runs {
		for instance := r.first; r.ladder != nil && instance < r.first+r.count; instance++ {
			count += r.ladder.Levels[r.ladder.Choose(tolerance/q.sizes[instance])].Mesh.Count()
		}
	}
	return count
}

// regroup makes a run of each level in use, with its instances moved to the end of the list.
func (q *queue) regroup(st *stage.Stage, tolerance float64) {
	whole := len(q.runs)
	for _, r := range q.runs[:whole] {
		if r.ladder == nil {
			q.runs = append(q.runs, r)
			continue
		}
		for level, simpler := range r.ladder.Levels {
			part := run{surface: r.surface, mesh: simpler.Mesh, first: len(q.instances)}
			for instance := r.first; instance < r.first+r.count; instance++ {
				if r.ladder.Choose(tolerance/q.sizes[instance]) == level {
					q.instances, q.items = append(q.instances, q.instances[instance]), append(q.items, q.items[instance])
					part.count++
				}
			}
			if part.count > 0 {
				part.slack = float32(0.4*simpler.Cell) * q.instances[part.first][0].XYZ().Len()
				part.frontOnly = level > 0 && r.ladder.Solid && r.surface.Coverage == stage.Opaque && !st.List.Items[q.items[part.first]].Bounds.Contains(st.View.Eye)
				q.runs = append(q.runs, part)
			}
		}
	}
	q.runs = append(q.runs[:0], q.runs[whole:]...)
}

// sift replaces each run of tiny opaque triangles with a run for each instance, of those that the sieve leaves.
func (q *queue) sift(st *stage.Stage, height int, sieve func([]detail.Source) (indices []uint32, ends []int)) {
	var sources []detail.Source
	var runs []run
	for _, r := range q.runs {
		if !q.isDust(st, r, height) {
			runs = append(runs, r)
			continue
		}
		for instance := r.first; instance < r.first+r.count; instance++ {
			source := detail.Source{Mesh: r.mesh, ToClip: q.toClip.Mul(st.List.Items[q.items[instance]].World)}
			if q.culls && r.surface.Culls(!r.surface.Clockwise) {
				source.Drops = 1
			} else if q.culls && r.surface.Culls(r.surface.Clockwise) {
				source.Drops = -1
			}
			sources, runs = append(sources, source), append(runs, run{surface: r.surface, mesh: r.mesh, first: instance, count: 1, sifted: true})
		}
	}
	if len(sources) == 0 {
		return
	}
	indices, ends := sieve(sources)
	glutil.Upload(&q.sifted, gl.COPY_WRITE_BUFFER, indices, gl.STREAM_DRAW)
	q.runs = q.runs[:0]
	for start := 0; len(runs) > 0; runs = runs[1:] {
		r := runs[0]
		if r.sifted {
			r.start, r.stop, start, ends = start, ends[0], ends[0], ends[1:]
		}
		if !r.sifted || r.stop > r.start {
			q.runs = append(q.runs, r)
		}
	}
}

// isDust reports whether a run's triangles are solid, many, and mostly no more than a few pixels across.
func (q *queue) isDust(st *stage.Stage, r run, height int) bool {
	s := r.surface
	if s.Mesh.Primitive != scene.Triangles || s.Coverage != stage.Opaque || !q.culls && s.CastsPartly() || s.Mesh.Count() < 200 {
		return false
	}
	middle := r.first + r.count/2
	scale := float64(q.instances[middle][0].XYZ().Len())
	return s.Facet/scale*q.pixelsPerUnit(st, middle, height) < 4
}

// screenOf returns the samples of the bound framebuffer.
func screenOf(shape glutil.Storage) detail.Screen {
	screen := detail.Screen{Width: shape.Width, Height: shape.Height, Samples: []vmath.Vec2{{0.5, 0.5}}}
	if shape.Samples > 1 {
		screen.Samples = make([]vmath.Vec2, glutil.Limit(gl.SAMPLES))
		for i := range screen.Samples {
			gl.GetMultisamplefv(gl.SAMPLE_POSITION, uint32(i), &screen.Samples[i][0])
		}
	}
	return screen
}
