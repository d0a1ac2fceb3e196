//go:build cgo

package renderer

import (
	"math"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// opacitySteps is how finely transparent casters are told apart: each step is counted on its own.
const opacitySteps = 20

// volumePass counts shadow volumes in the stencil buffer by depth failures, which
// is right wherever the eye is (Bilodeau and Songy 1999, Carmack 2000).
type volumePass struct {
	cache volumeCache
	// casters has a queue for each light.
	casters [scene.MaxLights]queue
}

// prepare finds the casters that matter to this picture, and frees the volumes that the last did not use.
func (p *volumePass) prepare(st *stage.Stage) {
	p.cache.sweep(st.List)
	for light := 0; usesVolumes(st) && light < st.Casters; light++ {
		p.casters[light].collectCasters(st, st.Lights[light].Position)
		for _, r := range p.casters[light].runs {
			if r.surface.Coverage == stage.Cutout {
				st.Warn("shadow volumes follow geometry, so cut-out textures cast solid shadows; --shadows map cuts them out")
			}
		}
	}
}

func opacityStep(s *stage.Surface) int {
	return int(math.Round(float64(s.ShadowOpacity()) * opacitySteps))
}

// draw darkens the light's channel of the mask. The stencil is zero before and after.
func (p *volumePass) draw(d *device, st *stage.Stage, light int) {
	var present [opacitySteps + 1]bool
	for _, r := range p.casters[light].runs {
		present[opacityStep(r.surface)] = true
	}
	gl.Enable(gl.STENCIL_TEST)
	for step := 1; step <= opacitySteps; step++ {
		if present[step] {
			p.count(d, st, light, step)
			darkenCounted(d, light, 1-float32(step)/opacitySteps)
		}
	}
	gl.Disable(gl.STENCIL_TEST)
}

func (p *volumePass) count(d *device, st *stage.Stage, light, step int) {
	writeColor(false)
	gl.DepthFunc(gl.LESS)
	gl.StencilFunc(gl.ALWAYS, 0, 0xff)
	gl.StencilOpSeparate(gl.BACK, gl.KEEP, gl.INCR_WRAP, gl.KEEP)
	gl.StencilOpSeparate(gl.FRONT, gl.KEEP, gl.DECR_WRAP, gl.KEEP)
	chosen := func(s *stage.Surface) bool { return opacityStep(s) == step }
	p.submit(d, st, light, sides, vmath.Vec4{}, chosen)
	// The near cap is the caster itself. A nudge puts it surely behind its own lit face.
	gl.Enable(gl.POLYGON_OFFSET_FILL)
	gl.PolygonOffset(0.25, 4)
	p.submit(d, st, light, caps, vmath.Vec4{}, chosen)
	gl.Disable(gl.POLYGON_OFFSET_FILL)
}

// darkenCounted multiplies the mask by lightLeft where the count is not zero, and zeroes the count.
func darkenCounted(d *device, light int, lightLeft float32) {
	writeChannelOf(light)
	gl.Disable(gl.DEPTH_TEST)
	gl.StencilFunc(gl.NOTEQUAL, 0, 0xff)
	gl.StencilOp(gl.KEEP, gl.KEEP, gl.ZERO)
	gl.Enable(gl.BLEND)
	gl.BlendEquation(gl.FUNC_ADD)
	gl.BlendFunc(gl.ZERO, gl.SRC_COLOR)
	d.drawScreen(vmath.Vec4{lightLeft, lightLeft, lightLeft, lightLeft})
	gl.Disable(gl.BLEND)
	gl.Enable(gl.DEPTH_TEST)
}

// submit draws one part of the volumes of the chosen surfaces.
func (p *volumePass) submit(d *device, st *stage.Stage, light int, part volumePart, color vmath.Vec4, chosen func(*stage.Surface) bool) {
	program := d.use(variant{vertex: "volume.vert", fragment: "solid.frag"})
	if program == nil {
		return
	}
	q, position := &p.casters[light], st.Lights[light].Position
	program.SetMat4("projection", q.projection)
	program.SetVec4("light", st.View.WorldToEye.Apply(position).F32())
	program.SetVec2("extrusion", extrusion(st))
	program.SetVec4("color", color)
	gl.FrontFace(gl.CCW)
	gl.Enable(gl.DEPTH_CLAMP) // in place of a far plane at infinity
	localLight := func(instance int) shadow.LocalLight {
		return shadow.Localize(position, &st.List.Items[q.items[instance]].World)
	}
	for _, r := range q.runs {
		for first, end := r.first, r.first+r.count; first < end && chosen(r.surface); {
			local, count := localLight(first), 1
			for first+count < end && localLight(first+count) == local {
				count++
			}
			start, stop := p.cache.bind(r.surface.Mesh, local).span(part)
			pointAtInstances(q.buffer, first)
			d.drawElements(gl.TRIANGLES, start, stop-start, count)
			first += count
		}
	}
	gl.Disable(gl.DEPTH_CLAMP)
}

// extrusion is how far volumes reach, as a fraction. In a parallel view a point at
// infinity has no place on the screen, so there they stop far beyond the scene.
func extrusion(st *stage.Stage) vmath.Vec2 {
	size := float32(st.Extent.Size().Len() + st.View.Distance())
	if st.View.Parallel {
		return vmath.Vec2{size, 1e-3}
	}
	return vmath.Vec2{size, 0}
}

// show tints the sides of the volumes.
func (p *volumePass) show(d *device, st *stage.Stage) {
	if st.Settings.Debug != scene.DebugVolumes {
		return
	}
	tints := [...]vmath.Vec4{{1, 0.55, 0.05, 0.12}, {0.1, 0.55, 1, 0.12}, {0.9, 0.15, 0.6, 0.12}}
	blendOver()
	gl.DepthMask(false)
	for light := range st.Casters {
		p.submit(d, st, light, sides, tints[light%len(tints)], func(*stage.Surface) bool { return true })
	}
	gl.DepthMask(true)
	gl.Disable(gl.BLEND)
}

func (p *volumePass) delete() {
	p.cache.sweep(new(drawlist.List))
	for i := range p.casters {
		p.casters[i].delete()
	}
}
