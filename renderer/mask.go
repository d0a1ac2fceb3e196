//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// maskPass records, for each sample of the picture and each light, how much of the
// light arrives. Volumes and planar shadows both fill it, and surfaces are then lit
// in one pass, so clamping, textures and fog come out as they do with no shadows.
type maskPass struct {
	shape       glutil.Storage
	texture     glutil.Texture
	framebuffer glutil.Framebuffer

	volumes volumePass
	planar  planarPass
}

func usesVolumes(st *stage.Stage) bool {
	return st.Casters > 0 && st.Settings.Shadows == scene.ShadowsVolume
}

func usesPlanar(st *stage.Stage) bool {
	return st.Casters > 0 && st.Settings.Shadows == scene.ShadowsPlanar
}

func (p *maskPass) prepare(st *stage.Stage) {
	if p.volumes.prepare(st); usesPlanar(st) {
		p.planar.floor.Update(st)
	}
}

// drawForOpaque makes the mask for the opaque surfaces and the ground.
func (p *maskPass) drawForOpaque(d *device, st *stage.Stage, c *canvas) {
	planar := usesPlanar(st)
	if !planar && !usesVolumes(st) {
		return
	}
	d.lit.options, d.lit.samples = d.lit.options|withShadowMask|withPlanarShadows.when(planar), c.shape.Samples
	p.fit(st, c)
	if planar {
		p.eachLight(st, c.depth, func(light int) { p.planar.draw(d, st, light) })
	} else {
		p.drawVolumes(d, st, c.depth)
	}
	c.bind()
}

// drawVolumes makes the mask for the surfaces whose depths are given.
func (p *maskPass) drawVolumes(d *device, st *stage.Stage, depth glutil.Texture) {
	p.eachLight(st, depth, func(light int) { p.volumes.draw(d, st, light) })
}

func (p *maskPass) fit(st *stage.Stage, c *canvas) {
	shape := c.shape
	if shape.Format, shape.Layers = gl.RGBA8, (st.Casters+3)/4; shape != p.shape {
		p.texture.Delete()
		useScratchUnit()
		p.shape, p.texture = shape, glutil.NewStorage(shape)
	}
}

// eachLight calls darken with the light's channel ready to be drawn into, all lit.
func (p *maskPass) eachLight(st *stage.Stage, depth glutil.Texture, darken func(light int)) {
	p.framebuffer.Bind()
	glutil.Attach(gl.DEPTH_STENCIL_ATTACHMENT, depth)
	gl.ClearColor(1, 1, 1, 1)
	gl.DepthMask(false)
	for light := range st.Casters {
		if light%4 == 0 {
			glutil.AttachLayer(gl.COLOR_ATTACHMENT0, p.texture, light/4)
			writeColor(true)
			gl.Clear(gl.COLOR_BUFFER_BIT)
		}
		darken(light)
	}
	writeColor(true)
	gl.DepthMask(true)
	p.texture.Bind(shadowUnit)
}

func writeChannelOf(light int) {
	gl.ColorMask(light%4 == 0, light%4 == 1, light%4 == 2, light%4 == 3)
}

func writeColor(on bool) { gl.ColorMask(on, on, on, on) }

func (p *maskPass) delete() {
	p.texture.Delete()
	p.framebuffer.Delete()
	p.volumes.delete()
	p.planar.casters.delete()
}
