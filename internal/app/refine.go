//go:build cgo

package app

import (
	"context"
	"image"
	"image/draw"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/backend"
	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
)

// refinement replaces OpenGL's picture with a CPU back end's, once the view is still.
type refinement struct {
	backend.Refiner
	// running is whether passes are still to come, and progress how far they have got.
	running  bool
	progress float64
	// finished is the last pass, for a screenshot.
	finished *image.NRGBA
}

func (v *viewer) toggleRayTracing() {
	next, note := scene.BackendRay, "Ray tracing whenever the view is still"
	if v.document.Scene.Render.Backend == scene.BackendRay {
		next, note = scene.BackendGL, "Drawing with OpenGL"
	}
	if v.change("backend", setting.Name(next)) {
		v.toast(ui.Note, note)
	}
}

// refine starts afresh from the picture that OpenGL has just drawn.
func (v *viewer) refine() {
	r, s := &v.refinement, &v.document.shown
	r.Stop()
	if r.running, r.progress, r.finished = false, 0, nil; s.Layout.Compare != "" {
		if flag, _, _ := layout.Comparison(s.Layout.Compare); flag == "backend" {
			v.warnOnce("the window draws every pane with OpenGL; compare back ends with viewer render")
			return
		}
	}
	if r.running = s.Render.Backend != scene.BackendGL; r.running {
		r.Start(s, v.picture.area.Dx(), v.picture.area.Dy(), func(ctx context.Context, pass backend.Pass) {
			v.mailbox.post(func() {
				if ctx.Err() == nil && v.picture.fresh {
					v.refined(pass)
				}
			})
		})
	}
}

func (v *viewer) refined(pass backend.Pass) {
	r := &v.refinement
	r.running, r.progress, v.exposed = !pass.Last, pass.Progress, true
	v.warnOnce(pass.Warnings...)
	// A canvas is measured in pixels, so a small preview would stretch it.
	if pass.Err == nil && pass.Image != nil && (pass.Image.Rect == v.picture.area || !v.document.plan.HasCanvas()) {
		v.picture.show(pass.Image)
		pass.Err = v.drawBackdrop()
	}
	if pass.Err != nil {
		v.report(ui.Failure, pass.Err.Error())
	} else if pass.Last {
		if r.finished = pass.Image; v.screenshotWanted {
			v.screenshot()
		}
	}
}

// show stretches an image over the picture.
func (p *picture) show(img *image.NRGBA) {
	premultiplied := image.NewRGBA(img.Rect)
	draw.Draw(premultiplied, img.Rect, img, image.Point{}, draw.Src)
	texture := glutil.NewColorTexture(gl.RGBA8, (*image.NRGBA)(premultiplied))
	defer texture.Delete()
	var source glutil.Framebuffer
	source.Bind()
	defer source.Delete()
	glutil.Attach(gl.COLOR_ATTACHMENT0, texture)
	gl.BindFramebuffer(gl.DRAW_FRAMEBUFFER, uint32(p.framebuffer))
	gl.BlitFramebuffer(0, 0, int32(img.Rect.Dx()), int32(img.Rect.Dy()), 0, int32(p.area.Dy()), int32(p.area.Dx()), 0, gl.COLOR_BUFFER_BIT, gl.LINEAR)
	p.framebuffer.Bind()
}
