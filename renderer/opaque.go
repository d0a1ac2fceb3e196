//go:build cgo

package renderer

import "github.com/gnomon/gnomon/internal/stage"

func drawOpaque(d *device, st *stage.Stage, visible *queue) {
	for _, r := range visible.runs {
		if r.surface.Coverage != stage.Blended {
			visible.shade(d, st, r)
		}
	}
}

// drawOpaqueDepth lays down the depth of what drawOpaque and the ground will draw.
func drawOpaqueDepth(d *device, st *stage.Stage, visible *queue) {
	writeColor(false)
	for _, r := range visible.runs {
		if r.surface.Coverage != stage.Blended {
			visible.cover(d, st, r, variant{fragment: "depth.frag"})
		}
	}
	if st.Ground.Present {
		drawGroundQuad(d, st, variant{fragment: "solid.frag"})
	}
	writeColor(true)
}
