//go:build cgo

package app

import (
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/renderer"
)

// picture keeps the scene as last drawn, so that the overlay can change without drawing it again.
type picture struct {
	framebuffer glutil.Framebuffer
	color       glutil.Texture
	area        image.Rectangle
	// fresh is whether it shows the scene as it is now, and drawn whether it has ever shown one.
	fresh, drawn bool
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

func (v *viewer) drawPicture() {
	v.picture.fresh, v.exposed = true, true
	if err := v.drawScene(); err != nil {
		v.fail(err)
		return
	}
	if !v.picture.drawn {
		v.picture.drawn = true
		v.toast(ui.Note, "Press H for the controls")
	}
	for _, warning := range v.renderer.Warnings() {
		if !v.document.warned[warning] {
			v.document.warned[warning] = true
			v.report(ui.Warning, warning)
		}
	}
}

func (v *viewer) drawScene() error {
	s, w := v.document.Scene, v.window
	if err := v.picture.fit(w.width, w.height); err != nil {
		return err
	}
	target := renderer.Target{Framebuffer: uint32(v.picture.framebuffer), Width: w.width, Height: w.height}
	if err := v.renderer.Draw(s, target); err != nil || !s.Render.Background.Transparent {
		return err
	}
	canvas := v.beginCanvas()
	canvas.Backdrop()
	return v.painter.Under(canvas)
}
