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
