//go:build cgo

package app

import (
	"cmp"
	"image"
	"time"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene"
)

// picture keeps the scene as last drawn, so that the overlay can change without drawing it again.
type picture struct {
	framebuffer glutil.Framebuffer
	color       glutil.Texture
	area        image.Rectangle
	// fresh is whether it shows the scene as it is now, and drawn whether it has ever shown one.
	fresh, drawn bool
	// moved is whether the camera is in motion, and rough whether the picture was simplified for that.
	moved, rough bool
	finished     time.Time
	// took is the time of the last drawing. It includes the GPU's only while the panel shows it.
	took time.Duration
}

func (p *picture) fit(width, height int) error {
	area := image.Rect(0, 0, width, height)
	if area == p.area {
		return nil
	}
	p.color.Delete()
	p.color, p.area = glutil.NewStorage(glutil.Storage{Format: gl.RGBA8, Width: width, Height: height}), area
	p.framebuffer.Bind()
	glutil.Attach(gl.COLOR_ATTACHMENT0, p.color)
	return glutil.CheckFramebuffer()
}

func (p *picture) delete() {
	p.framebuffer.Delete()
	p.color.Delete()
}

func (v *viewer) drawPicture(now time.Time) {
	v.document.stage(now)
	began := time.Now()
	v.picture.fresh, v.picture.rough, v.exposed = true, false, true
	if err := v.drawScene(); err != nil {
		v.fail(err)
		return
	}
	if v.panel.shown {
		gl.Finish()
	}
	v.picture.finished, v.picture.drawn = time.Now(), true
	v.picture.took = v.picture.finished.Sub(began)
	// Another back end is about to replace the picture in any case.
	v.picture.rough = v.renderer.Stats().Simplified && v.document.shown.Render.Backend == scene.BackendGL
	v.panel.stale = v.panel.stale || v.panel.Tab != treeTab
	if !v.greeted {
		v.greeted = true
		v.toast(ui.Note, "Press H for the controls, Tab for the panel")
	}
	v.warnOnce(v.renderer.Warnings()...)
	v.refine()
}

func (v *viewer) warnOnce(warnings ...string) {
	for _, warning := range warnings {
		if !v.document.warned[warning] {
			v.document.warned[warning] = true
			v.report(ui.Warning, warning)
		}
	}
}

func (v *viewer) drawScene() error {
	s := &v.document.shown
	width, height := v.pictureSize()
	if err := cmp.Or(v.picture.fit(width, height), v.document.plan.Update(s, width, height)); err != nil {
		return err
	}
	target := renderer.Target{Framebuffer: uint32(v.picture.framebuffer), Width: width, Height: height, Moving: v.picture.moved}
	v.picture.moved = false
	if v.document.plan.HasCanvas() {
		// A seed fill reads the picture, so that has to come back from the GPU.
		img, err := v.renderer.Image(s, width, height)
		if err != nil {
			return err
		}
		v.picture.show(img)
	} else if err := v.renderer.Draw(s, target); err != nil {
		return err
	}
	return v.drawBackdrop()
}

// drawBackdrop puts a chequerboard under a transparent picture.
func (v *viewer) drawBackdrop() error {
	if !v.document.shown.Render.Background.Transparent {
		return nil
	}
	canvas := v.beginCanvas(v.pictureSize())
	canvas.Backdrop()
	return v.painter.Under(canvas)
}
