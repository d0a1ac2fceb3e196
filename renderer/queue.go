//go:build cgo

package renderer

import (
	"math"
	"slices"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/detail"
	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// instance is the rows of a model-view matrix.
type instance [3]vmath.Vec4

func instanceOf(modelView vmath.Mat4d) instance {
	return instance{modelView.Row(0).F32(), modelView.Row(1).F32(), modelView.Row(2).F32()}
}

// run is consecutive instances of one surface: one draw call.
type run struct {
	surface *stage.Surface
	// mesh is the surface's, or a simpler one.
	mesh         *scene.Mesh
	first, count int

	// A sifted run draws the queue's own indices from start to stop.
	sifted      bool
	start, stop int
	ladder      *detail.Ladder
	// slack is how far a simpler mesh may have sunk into the true one, and so into its shadow.
	slack     float32
	frontOnly bool
}

// queue is what one view, the camera's or a light's, has to draw.
type queue struct {
	projection vmath.Mat4
	toClip     vmath.Mat4d
	runs       []run
	instances  []instance
	// items has the draw list's index of each instance.
	items  []int32
	buffer glutil.Buffer
	// culls is whether faces are culled as materials ask. Both sides cast shadows.
	culls  bool
	sifted glutil.Buffer
	// sizes has the pixels that a unit of each instance's mesh spans.
	sizes []float64
	keys  []uint64
}

// collect fills the queue with the items that touch the view volume.
func (q *queue) collect(st *stage.Stage, worldToEye, projection vmath.Mat4d) (tests int) {
	q.toClip = projection.Mul(worldToEye)
	culler := st.Cull(q.toClip)
	q.gather(st, worldToEye, projection, func(_ *stage.Surface, item int32) bool { return culler.Visible[item] })
	return culler.Tests
}

// collectCasters fills the queue with the items whose shadows from a light may be seen.
func (q *queue) collectCasters(st *stage.Stage, light vmath.Vec4d) {
	volume := spatial.FrustumOf(st.View.WorldToClip())
	q.gather(st, st.View.WorldToEye, st.View.Projection, func(s *stage.Surface, item int32) bool {
		return s.Casts() && volume.TouchesShadow(&st.List.Items[item].Bounds, light)
	})
}

func (q *queue) gather(st *stage.Stage, worldToEye, projection vmath.Mat4d, wanted func(*stage.Surface, int32) bool) {
	q.projection, q.runs, q.instances, q.items = projection.F32(), q.runs[:0], q.instances[:0], q.items[:0]
	for i := range st.Surfaces {
		surface, first := &st.Surfaces[i], len(q.instances)
		for _, index := range surface.Items {
			if wanted(surface, index) {
				q.items = append(q.items, index)
			}
		}
		if q.culls && surface.Coverage == stage.Opaque && st.Settings.DepthFunc == scene.Less {
			q.sortNearestFirst(st, q.items[first:], worldToEye.Row(2))
		}
		for _, index := range q.items[first:] {
			q.instances = append(q.instances, instanceOf(worldToEye.Mul(st.List.Items[index].World)))
		}
		if count := len(q.instances) - first; count > 0 {
			q.runs = append(q.runs, run{surface: surface, mesh: surface.Mesh, first: first, count: count})
		}
	}
	glutil.Upload(&q.buffer, gl.ARRAY_BUFFER, q.instances, gl.STREAM_DRAW)
}

// sortNearestFirst lets the depth test spare the shading of instances that others hide.
func (q *queue) sortNearestFirst(st *stage.Stage, items []int32, eyeZ vmath.Vec4d) {
	q.keys = q.keys[:0]
	for _, index := range items {
		depth := max(-eyeZ.Dot(st.List.Items[index].Bounds.Center().Extend(1)), 0)
		q.keys = append(q.keys, uint64(math.Float32bits(float32(depth)))<<32|uint64(index)) // such floats sort as their bits do
	}
	slices.Sort(q.keys)
	for i, key := range q.keys {
		items[i] = int32(key)
	}
}

// submit draws a run with the program in use.
func (q *queue) submit(d *device, st *stage.Stage, r run) {
	if needsRibbons(st, r.surface) {
		q.submitRibbons(d, st, r)
		return
	}
	mesh := r.mesh
	if uploaded := d.meshes.bind(meshKey{mesh: mesh}); r.sifted {
		gl.BindBuffer(gl.ELEMENT_ARRAY_BUFFER, uint32(q.sifted))
	} else {
		uploaded.bindIndices()
		r.stop = len(mesh.Indices)
	}
	pointAtInstances(q.buffer, r.first)
	winding := uint32(gl.CCW)
	if r.surface.Clockwise {
		winding = gl.CW
	}
	gl.FrontFace(winding)
	mode := [...]uint32{scene.Triangles: gl.TRIANGLES, scene.Lines: gl.LINES, scene.Points: gl.POINTS}[mesh.Primitive]
	cull := r.surface.Cull
	if r.frontOnly && cull == scene.CullNone && st.Settings.FrontFace == scene.Anticlockwise {
		cull = scene.CullBack
	}
	if q.culls && cull != scene.CullNone {
		gl.Enable(gl.CULL_FACE)
		gl.CullFace([...]uint32{scene.CullBack: gl.BACK, scene.CullFront: gl.FRONT}[cull])
		defer gl.Disable(gl.CULL_FACE)
	}
	d.drawElements(mode, r.start, r.stop-r.start, r.count)
}

// drawElements draws a range of the bound indices.
func (d *device) drawElements(mode uint32, first, count, instances int) {
	gl.DrawElementsInstanced(mode, int32(count), gl.UNSIGNED_INT, gl.PtrOffset(4*first), int32(instances)) //nolint:staticcheck // this call has no WithOffset form
	d.stats.DrawCalls++
	if mode == gl.TRIANGLES {
		d.stats.Triangles += instances * count / 3
	}
}

func (q *queue) delete() {
	q.buffer.Delete()
	q.sifted.Delete()
}

// enableInstances prepares the bound vertex array for pointAtInstances.
func enableInstances() {
	for row := range uint32(3) {
		gl.EnableVertexAttribArray(instanceAttribute + row)
		gl.VertexAttribDivisor(instanceAttribute+row, 1)
	}
}

// pointAtInstances stands in for a base instance, which came after OpenGL 4.1.
func pointAtInstances(buffer glutil.Buffer, first int) {
	const size = unsafe.Sizeof(instance{})
	gl.BindBuffer(gl.ARRAY_BUFFER, uint32(buffer))
	for row := range uintptr(3) {
		gl.VertexAttribPointerWithOffset(instanceAttribute+uint32(row), 4, gl.FLOAT, false, int32(size), uintptr(first)*size+row*size/3)
	}
}
