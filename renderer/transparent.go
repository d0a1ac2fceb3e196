//go:build cgo

package renderer

import (
	"cmp"
	"image"
	"slices"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// mostCompared is the most panes worth comparing in pairs; beyond it, peeling is cheaper than the proof.
const mostCompared = 256

// transparentPass blends surfaces over the picture from back to front: whole where
// sorting them is exact, and otherwise a layer of depth at a time.
type transparentPass struct {
	panes []pane
	peeler
}

// pane is one transparent item.
type pane struct {
	run
	// seen is its box: x and y on the screen, from −1 to 1, and z in depth.
	seen vmath.Box
}

func (p *transparentPass) draw(d *device, st *stage.Stage, c *canvas, visible *queue, mask *maskPass) {
	if p.sort(st, visible); len(p.panes) == 0 {
		return
	}
	// Volumes are counted against one layer of depth at a time, which only peeling gives.
	order, done := st.Settings.Transparency, false
	if order == scene.TransparencyPeel || usesVolumes(st) || order == scene.TransparencyAuto && !p.sortingIsExact() {
		if order == scene.TransparencySort {
			st.Warn("shadow volumes need transparency peeled, so it is not sorted")
		}
		done = p.peel(d, st, c, visible, mask, p.area(st))
	}
	gl.DepthFunc(gl.LESS)
	gl.DepthMask(false)
	winTies()
	for i := 0; !done && i < len(p.panes); i++ {
		blendAs(st, p.panes[i].surface.Material.Blend)
		visible.shade(d, st, p.panes[i].run)
	}
	gl.DepthMask(true)
	gl.Disable(gl.BLEND)
	gl.Disable(gl.POLYGON_OFFSET_FILL)
	c.bind()
}

// winTies brings what is drawn next nearer by more than vertices are rounded, so that
// a transparent face that lies on an opaque one shows evenly.
func winTies() {
	gl.Enable(gl.POLYGON_OFFSET_FILL)
	gl.PolygonOffset(-1.0/32, -8)
}

func (p *transparentPass) sort(st *stage.Stage, visible *queue) {
	p.panes = p.panes[:0]
	for _, r := range visible.runs {
		for i := r.first; r.surface.Coverage == stage.Blended && i < r.first+r.count; i++ {
			item := &st.List.Items[visible.items[i]]
			p.panes = append(p.panes, pane{run{surface: r.surface, mesh: r.mesh, first: i, count: 1}, st.View.Seen(st.List.MeshBounds(item.Mesh), item.World)})
		}
	}
	slices.SortStableFunc(p.panes, func(a, b pane) int { return cmp.Compare(b.seen.Center()[2], a.seen.Center()[2]) })
}

// sortingIsExact holds if no pane can hide itself, and those that overlap on the screen are apart in depth.
func (p *transparentPass) sortingIsExact() bool {
	if len(p.panes) > mostCompared {
		return false
	}
	for i, a := range p.panes {
		if !a.surface.Flat || slices.ContainsFunc(p.panes[:i], func(b pane) bool { return !a.seen.Intersect(b.seen).Empty() }) {
			return false
		}
	}
	return true
}

// area returns the pixels that the panes may touch.
func (p *transparentPass) area(st *stage.Stage) image.Rectangle {
	seen := vmath.EmptyBox()
	for i := range p.panes {
		if seen = seen.Union(p.panes[i].seen); p.panes[i].surface.Mesh.Primitive != scene.Triangles {
			return image.Rect(0, 0, st.Width, st.Height) // points and lines are wider than their bounds
		}
	}
	return st.Pixels(seen)
}
