//go:build cgo

package renderer

import (
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/ground"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

// groundPass darkens the background where the scene shades the ground.
type groundPass struct {
	shade   glutil.Texture
	madeFor ground.Key
	pending chan *image.Alpha
}

// prepare starts on a new soft shadow, if one is needed, while the other passes draw.
func (p *groundPass) prepare(st *stage.Stage) {
	if key := ground.KeyOf(st); st.Ground.Soft && key != p.madeFor {
		p.madeFor, p.pending = key, make(chan *image.Alpha, 1)
		go func() { p.pending <- ground.Shade(st) }()
	}
}

func (p *groundPass) wait() {
	if p.pending != nil {
		p.shade.Delete()
		useScratchUnit()
		p.shade, p.pending = glutil.NewAlphaTexture(<-p.pending), nil
	}
}

func (p *groundPass) draw(d *device, st *stage.Stage) {
	if !st.Ground.Present {
		return
	}
	p.wait()
	v := d.lit
	if st.Ground.Soft {
		v = variant{options: v.options & withAnyFog}
		p.shade.Bind(colorUnit)
		glutil.Sampler(0).Bind(colorUnit)
	}
	blendOver()
	v.fragment = "ground.frag"
	drawGroundQuad(d, st, v)
	gl.Disable(gl.BLEND)
}

func drawGroundQuad(d *device, st *stage.Stage, v variant) {
	v.vertex = "ground.vert"
	program := d.use(v)
	if program == nil {
		return
	}
	corner, size := st.Ground.Area.Min, st.Ground.Area.Size()
	squareToWorld := vmath.Mat4d{0: size[0], 6: size[2], 12: corner[0], 13: corner[1], 14: corner[2], 15: 1}
	program.SetMat4("groundToEye", st.View.WorldToEye.Mul(squareToWorld).F32())
	program.SetMat4("projection", st.View.Projection.F32())
	program.SetFloat("darkness", ground.Darkness)
	gl.Enable(gl.CULL_FACE) // from below there is no ground
	gl.CullFace(gl.BACK)
	d.drawQuad()
	gl.Disable(gl.CULL_FACE)
}

func (p *groundPass) delete() { p.shade.Delete() }
