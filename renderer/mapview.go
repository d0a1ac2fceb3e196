//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// show draws every layer of the shadow maps, in rows along the bottom of the picture.
func (p *shadowMapPass) show(d *device, st *stage.Stage) {
	if st.Settings.Debug != scene.DebugShadowMap || st.Casters == 0 {
		return
	}
	program := d.use(variant{vertex: "screen.vert", fragment: "mapview.frag", options: d.lit.options & withClassicColor})
	if program == nil {
		return
	}
	if p.uncompared == 0 {
		p.uncompared = glutil.NewSampler()
		p.uncompared.Set(gl.TEXTURE_MIN_FILTER, gl.LINEAR)
	}
	p.uncompared.Bind(shadowUnit)
	gl.Disable(gl.DEPTH_TEST)
	pitch := max(min(st.Height/2, st.Width), 1)
	for pitch > 1 && (st.Width/pitch)*(st.Height/2/pitch) < p.atlas.Count() {
		pitch--
	}
	shown, columns, gap := 0, st.Width/pitch, pitch/30
	for _, layers := range p.atlas.Lights {
		for i := range layers {
			gl.Viewport(int32(shown%columns*pitch+gap), int32(shown/columns*pitch+gap), int32(pitch-2*gap), int32(pitch-2*gap))
			program.SetFloat("layer", float32(p.slotOf(d, st, &layers[i])))
			program.SetFloat("nearOverFar", float32(layers[i].NearOverFar()))
			d.drawQuad()
			shown++
		}
	}
}
