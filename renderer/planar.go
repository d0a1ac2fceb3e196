//go:build cgo

package renderer

import (
	"math"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/internal/stage"
)

// planarPass draws the casters flattened onto the floor.
type planarPass struct {
	floor   shadow.Floor
	casters queue
}

func (p *planarPass) draw(d *device, st *stage.Stage, light int) {
	if !p.floor.Found {
		st.Warn("planar shadows need a horizontal plane to fall on, and the scene has none; add --ground")
		return
	}
	position := st.Lights[light].Position
	height := p.floor.Plane().Dot(position)
	if height <= 0 {
		return
	}
	view := &st.View
	flatten := shadow.Flatten(view.PlaneInEye(p.floor.Plane()), view.WorldToEye.Apply(position))
	if position[3] == 0 {
		height = math.MaxFloat32 / 4
	}
	p.casters.collectCasters(st, position)
	p.casters.projection = view.Projection.Mul(flatten).F32()

	writeChannelOf(light)
	gl.Disable(gl.DEPTH_TEST)
	gl.Enable(gl.BLEND)
	gl.BlendEquation(gl.MIN) // so a pixel is darkened once, however many casters cover it
	gl.Enable(gl.CLIP_DISTANCE0)
	gl.Enable(gl.CLIP_DISTANCE1)
	for _, r := range p.casters.runs {
		if program := p.casters.useCover(d, st, r.surface, variant{fragment: "caster.frag", options: withFlattening}); program != nil {
			program.SetFloat("lightHeight", float32(height))
			p.casters.submit(d, st, r)
		}
	}
	gl.Disable(gl.CLIP_DISTANCE0)
	gl.Disable(gl.CLIP_DISTANCE1)
	gl.Disable(gl.BLEND)
	gl.Enable(gl.DEPTH_TEST)
}
