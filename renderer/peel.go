//go:build cgo

package renderer

import (
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
)

// mostLayers bounds the cost of a picture; the warning below repeats it.
const mostLayers = 48

// peeler does depth peeling (Mammen 1989, Everitt 2001) from the back. Each layer is
// then blended straight into the picture, so any blend equation works, and each
// fragment is shaded once.
type peeler struct {
	shape       glutil.Storage
	depths      [2]glutil.Texture
	framebuffer glutil.Framebuffer
	query       glutil.Query
}

// peel reports whether it drew everything. If not, the depth buffer left bound holds the last layer drawn.
func (p *peeler) peel(d *device, st *stage.Stage, c *canvas, visible *queue, mask *maskPass, area image.Rectangle) bool {
	p.fit(c)
	gl.Enable(gl.SCISSOR_TEST)
	defer gl.Disable(gl.SCISSOR_TEST)
	area = image.Rectangle{area.Min.Mul(c.scale), area.Max.Mul(c.scale)}
	gl.Scissor(int32(area.Min.X), int32(area.Min.Y), int32(area.Dx()), int32(area.Dy()))
	behind := c.depth
	for layer := range mostLayers + 1 {
		depth := p.depths[layer%2]
		if !p.findLayer(d, st, visible, behind, depth) {
			return true
		}
		if layer == mostLayers {
			break
		}
		if usesVolumes(st) {
			gl.Disable(gl.POLYGON_OFFSET_FILL)
			mask.drawVolumes(d, st, depth)
			p.framebuffer.Bind()
			winTies()
		}
		blendLayer(d, st, visible)
		behind = depth
	}
	st.Warn("more than 48 transparent layers overlap; the nearest are sorted, not peeled")
	glutil.Attach(gl.DEPTH_STENCIL_ATTACHMENT, behind)
	return false
}

func (p *peeler) fit(c *canvas) {
	if p.shape != c.shape {
		p.delete()
		useScratchUnit()
		p.shape, p.depths = c.shape, [2]glutil.Texture{newDepth(c.shape), newDepth(c.shape)}
	}
	p.framebuffer.Bind()
	glutil.Attach(gl.COLOR_ATTACHMENT0, c.color)
}

// findLayer fills depth with the farthest fragments that are nearer than behind, and reports whether there are any.
func (p *peeler) findLayer(d *device, st *stage.Stage, visible *queue, behind, depth glutil.Texture) bool {
	glutil.Attach(gl.DEPTH_STENCIL_ATTACHMENT, depth)
	behind.Bind(depthUnit)
	gl.DepthMask(true)
	gl.ClearBufferfi(gl.DEPTH_STENCIL, 0, 0, 0)
	gl.DepthFunc(gl.GREATER)
	gl.Disable(gl.BLEND)
	writeColor(false)
	winTies()
	p.query.Begin(gl.ANY_SAMPLES_PASSED)
	for _, r := range visible.runs {
		if r.surface.Coverage == stage.Blended {
			visible.cover(d, st, r, variant{fragment: "depth.frag", options: withPeeling, samples: p.shape.Samples})
		}
	}
	writeColor(true)
	return p.query.End(gl.ANY_SAMPLES_PASSED) != 0
}

func blendLayer(d *device, st *stage.Stage, visible *queue) {
	gl.DepthFunc(gl.EQUAL)
	gl.DepthMask(false)
	for _, r := range visible.runs {
		if r.surface.Coverage == stage.Blended {
			blendAs(st, r.surface.Material.Blend)
			visible.shade(d, st, r)
		}
	}
}

func (p *peeler) delete() {
	p.depths[0].Delete()
	p.depths[1].Delete()
	p.framebuffer.Delete()
	p.query.Delete()
}
