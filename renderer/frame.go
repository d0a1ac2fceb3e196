//go:build cgo

package renderer

import (
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// view draws one pane, and keeps what its passes can use again.
type view struct {
	stage   stage.Stage
	canvas  canvas
	visible queue
	// revision is that of the stage's list when unused resources were last freed.
	revision uint64

	lighting    lightingPass
	shadowMaps  shadowMapPass
	backdrop    backdropPass
	occlusion   occlusionPass
	mask        maskPass
	ground      groundPass
	transparent transparentPass
	label       labelPass
}

func newView() *view { return &view{visible: queue{culls: true}} }

func (v *view) draw(d *device, s *scene.Scene, shot stage.Shot) error {
	st := &v.stage
	if err := st.Set(s, shot); err != nil {
		return err
	}
	st.WarnOfRasterising()
	d.begin(st)
	defer d.end()
	if err := v.canvas.fit(d, st); err != nil {
		return err
	}
	v.visible.collect(st, st.View.WorldToEye, st.View.Projection)

	v.ground.prepare(st)
	v.mask.prepare(st)
	v.lighting.bind(d, st, &v.mask.planar.floor)
	v.shadowMaps.draw(d, st)
	v.canvas.clear(st)
	v.backdrop.draw(d, st)
	drawOpaqueDepth(d, st, &v.visible)
	v.occlusion.draw(d, st, &v.canvas)
	v.mask.drawForOpaque(d, st, &v.canvas)
	drawOpaque(d, st, &v.visible)
	v.ground.draw(d, st)
	v.transparent.draw(d, st, &v.canvas, &v.visible, &v.mask)
	v.mask.volumes.show(d, st)
	v.shadowMaps.show(d, st)
	v.canvas.resolve()
	return d.failure
}

func (v *view) read() *image.NRGBA {
	framebuffer, _ := v.canvas.finished()
	gl.BindFramebuffer(gl.FRAMEBUFFER, uint32(framebuffer))
	img := glutil.ReadPixels(v.stage.Width, v.stage.Height)
	v.stage.Unpremultiply(img)
	return img
}

func (v *view) delete() {
	v.canvas.delete()
	v.visible.buffer.Delete()
	v.lighting.delete()
	v.shadowMaps.delete()
	v.backdrop.texture.Delete()
	v.occlusion.delete()
	v.mask.delete()
	v.ground.delete()
	v.transparent.delete()
	v.label.texture.Delete()
}
