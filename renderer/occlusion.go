//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

// occlusionPass finds from the opaque depths how open each pixel is to its surroundings.
type occlusionPass struct {
	shape         glutil.Storage
	rough, smooth glutil.Texture
	framebuffer   glutil.Framebuffer
}

func (p *occlusionPass) draw(d *device, st *stage.Stage, c *canvas) {
	if !st.Settings.AmbientOcclusion || len(st.List.Items) == 0 {
		return
	}
	if shape := (glutil.Storage{Format: gl.R8, Width: st.Width, Height: st.Height}); shape != p.shape {
		p.delete()
		useScratchUnit()
		p.shape, p.rough, p.smooth = shape, glutil.NewStorage(shape), glutil.NewStorage(shape)
	}
	p.framebuffer.Bind()
	c.depth.Bind(depthUnit)
	clipToEye, _ := st.View.Projection.Inverse()
	for pass, into := range [2]glutil.Texture{p.rough, p.smooth} {
		program := d.use(variant{vertex: "screen.vert", fragment: "occlusion.frag", options: withSmoothing.when(pass == 1), samples: c.shape.Samples})
		if program == nil {
			break
		}
		glutil.Attach(gl.COLOR_ATTACHMENT0, into)
		program.SetMat4("projection", st.View.Projection.F32())
		program.SetMat4("clipToEye", clipToEye.F32())
		program.SetVec2("pictureSize", vmath.Vec2{float32(st.Width), float32(st.Height)})
		program.SetVec2("tileCorner", vmath.Vec2{float32(st.Shot.Tile.Min.X), float32(st.Shot.Height - st.Shot.Tile.Max.Y)})
		program.SetFloat("radius", float32(st.OcclusionRadius()))
		d.drawQuad()
		into.Bind(occlusionUnit)
	}
	d.lit.options |= withOcclusion
	c.bind()
}

func (p *occlusionPass) delete() {
	p.rough.Delete()
	p.smooth.Delete()
	p.framebuffer.Delete()
}
