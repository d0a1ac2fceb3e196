//go:build cgo

package renderer

import (
	"image"

	"github.com/gnomon/gnomon/scene"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
)

// backdropPass draws a background that is more than one colour.
type backdropPass struct {
	texture glutil.Texture
	source  *image.NRGBA
}

func (p *backdropPass) draw(d *device, st *stage.Stage) {
	if st.Environment.Skybox {
		drawSkybox(d, st)
	}
	if st.Gradient == nil || d.use(variant{vertex: "screen.vert", fragment: "backdrop.frag"}) == nil {
		return
	}
	if p.source != st.Gradient {
		p.texture.Delete()
		useScratchUnit()
		p.texture, p.source = glutil.NewColorTexture(st.Gradient, colorFormat(st.Linear())), st.Gradient
	}
	p.texture.Bind(colorUnit)
	glutil.Sampler(0).Bind(colorUnit)
	drawBehindAll(d)
}

func drawSkybox(d *device, st *stage.Stage) {
	if program := d.use(variant{vertex: "screen.vert", fragment: "skybox.frag", options: withToneMapping.when(st.ToneMaps(scene.ShadingPBR))}); program != nil {
		program.SetMat4("screenToSight", st.View.ScreenToSky().F32())
		drawBehindAll(d)
	}
}

func drawBehindAll(d *device) {
	gl.Disable(gl.DEPTH_TEST)
	d.drawQuad()
	gl.Enable(gl.DEPTH_TEST)
}
