//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

func drawOpaque(d *device, st *stage.Stage, visible *queue) {
	test := st.Settings.DepthFunc
	if needsDepthFirst(st) {
		test |= scene.Equal
	}
	defer testDepth(scene.LessOrEqual)
	testDepth(test)
	for _, r := range visible.runs {
		if r.surface.Coverage != stage.Blended {
			visible.shade(d, st, r)
		}
	}
}

// drawOpaqueDepth lays down the depth of what drawOpaque and the ground will draw, for the passes that need it first.
func drawOpaqueDepth(d *device, st *stage.Stage, visible *queue) {
	if !needsDepthFirst(st) {
		return
	}
	writeColor(false)
	testDepth(st.Settings.DepthFunc)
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

func needsDepthFirst(st *stage.Stage) bool { return usesVolumes(st) || st.Settings.AmbientOcclusion }

func testDepth(test scene.Comparison) { gl.DepthFunc(gl.NEVER + uint32(test)) }
