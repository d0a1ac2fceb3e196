//go:build cgo

package renderer

import (
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/detail"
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
	v.ground.prepare(st)
	if err := v.chooseTriangles(d, st); err != nil {
		v.ground.wait()
		return err
	}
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
	v.canvas.resolve(d)
	return d.failure
}

// chooseTriangles culls the scene to the view, draws less of it if it is heavy, and fits the canvas.
func (v *view) chooseTriangles(d *device, st *stage.Stage) error {
	d.stats.CullingTests += v.visible.collect(st, st.View.WorldToEye, st.View.Projection)
	d.stats.ObjectsCulled += len(st.List.Items) - len(v.visible.instances)
	heavy := v.visible.isHeavy(d, st)
	// A volume fits only the mesh that cast it.
	simplified := heavy && st.Shot.Moving && !usesVolumes(st) && v.visible.simplify(d, st, st.Height)
	// Samples cost a software driver more than the triangles do.
	unsampled := st.Shot.Moving && d.budget.software && st.Settings.Samples > 1 && (heavy || v.visible.exceeds(st, d.budget.target))
	if d.stats.Simplified = d.stats.Simplified || simplified || unsampled; unsampled {
		st.Settings.Samples = 1
	}
	if err := v.canvas.fit(d, st); err != nil {
		return err
	}
	if heavy && !simplified && d.budget.software && st.Settings.DepthFunc == scene.Less {
		v.canvas.bind()
		v.visible.sift(st, v.canvas.shape.Height, func(sources []detail.Source) ([]uint32, []int) {
			return detail.Sift(sources, screenOf(v.canvas.shape))
		})
	}
	return nil
}

// anticipate starts on the simpler meshes that a move will need.
func (v *view) anticipate(d *device) {
	if st := &v.stage; !st.Shot.Moving && v.visible.isHeavy(d, st) {
		for i := range st.Surfaces {
			d.ladders.Of(st.Surfaces[i].Mesh)
		}
	}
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
	v.visible.delete()
	v.lighting.delete()
	v.shadowMaps.delete()
	v.backdrop.texture.Delete()
	v.occlusion.delete()
	v.mask.delete()
	v.ground.delete()
	v.transparent.delete()
	v.label.texture.Delete()
}
