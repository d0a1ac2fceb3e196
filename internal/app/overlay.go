//go:build cgo

package app

import (
	"time"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
)

// overlay is what the window shows over the picture, and screenshots leave out.
type overlay struct {
	canvas    ui.Canvas
	toasts    ui.Toasts
	help      []ui.Section
	helpShown bool
}

// present puts the picture and the overlay on the screen.
func (v *viewer) present() {
	if v.failure != nil {
		return
	}
	if v.picture.drawn {
		glutil.Blit(v.picture.framebuffer, 0, v.picture.area)
	} else {
		clearWindow()
	}
	canvas := v.beginCanvas()
	v.drawTimeline(canvas)
	if v.loading != nil {
		canvas.Progress(v.loading.caption, v.loading.fraction())
	}
	if v.overlay.helpShown {
		canvas.Help("Controls", "H or Esc closes", v.overlay.help)
	}
	v.overlay.toasts.Draw(canvas, time.Now())
	v.failure, v.exposed = v.painter.Over(canvas), false
	v.window.SwapBuffers()
}

func (v *viewer) beginCanvas() *ui.Canvas {
	v.overlay.canvas.Begin(v.window.width, v.window.height, v.window.scale)
	return &v.overlay.canvas
}

// clearWindow fills the window with the background that the picture is likeliest to have.
func clearWindow() {
	background := scene.New().Render.Background.Color.RGB
	gl.BindFramebuffer(gl.FRAMEBUFFER, 0)
	gl.ClearColor(background[0], background[1], background[2], 1)
	gl.Clear(gl.COLOR_BUFFER_BIT)
}

func (v *viewer) showHelp(shown bool) { v.overlay.helpShown, v.exposed = shown, true }
