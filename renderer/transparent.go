//go:build cgo

package renderer

import (
	"cmp"
	"slices"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/stage"
)

// transparentPass blends surfaces over the picture, farthest first.
type transparentPass struct{ sorted []pane }

// pane is one transparent item.
type pane struct {
	run
	depth float64
}

func (p *transparentPass) draw(d *device, st *stage.Stage, visible *queue) {
	p.sorted = p.sorted[:0]
	for _, r := range visible.runs {
		for i := r.first; r.surface.Coverage == stage.Blended && i < r.first+r.count; i++ {
			center := st.View.WorldToEye.Point(st.List.Items[visible.items[i]].Bounds.Center())
			p.sorted = append(p.sorted, pane{run{r.surface, i, 1}, -center[2]})
		}
	}
	slices.SortStableFunc(p.sorted, func(a, b pane) int { return cmp.Compare(b.depth, a.depth) })
	blendOver()
	gl.DepthMask(false)
	for _, pane := range p.sorted {
		visible.shade(d, st, pane.run)
	}
	gl.DepthMask(true)
	gl.Disable(gl.BLEND)
}

// blendOver lays straight colours over the premultiplied picture (Porter and Duff 1984).
func blendOver() {
	gl.Enable(gl.BLEND)
	gl.BlendEquation(gl.FUNC_ADD)
	gl.BlendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
}

func (p *transparentPass) delete() {}
