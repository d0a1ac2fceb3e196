//go:build cgo

package renderer

import (
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// backdropPass draws a background that is more than one colour.
type backdropPass struct {
	texture glutil.Texture
	source  *image.NRGBA
}

func (p *backdropPass) draw(d *device, st *stage.Stage) {
	gl.Disable(gl.DEPTH_TEST)
	defer gl.Enable(gl.DEPTH_TEST)
	if st.Environment.Skybox {
		drawSkybox(d, st)
	}
	if st.Gradient == nil {
		return
	}
	if p.source != st.Gradient {
		p.texture.Delete()
		useScratchUnit()
		p.texture, p.source = glutil.NewColorTexture(colorFormat(st.Linear()), st.Gradient), st.Gradient
	}
	span := st.TileSpan()
	d.drawImage(&p.texture, vmath.Vec2{float32(1-span[2]) / 2, float32(1-span[3]) / 2}, variant{})
}

func drawSkybox(d *device, st *stage.Stage) {
	if program := d.use(variant{vertex: "screen.vert", fragment: "skybox.frag", options: withToneMapping.when(st.ToneMaps(scene.ShadingPBR))}); program != nil {
		program.SetMat4("screenToSight", st.ScreenToSky().F32())
		d.drawQuad()
	}
}
