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
	if !v.picture.drawn || v.picture.area.Dx() < v.window.width {
		clearWindow()
	}
	if v.picture.drawn {
		glutil.Blit(v.picture.framebuffer, 0, v.picture.area)
	}
	canvas := v.beginCanvas(v.pictureSize())
	v.drawMarks(canvas)
	v.drawTimeline(canvas)
	if v.loading != nil {
		canvas.Progress(v.loading.caption, v.loading.fraction())
	} else if v.refinement.running && v.refinement.progress > 0 {
		canvas.Progress("Ray tracing", v.refinement.progress)
	}
	v.overlay.toasts.Draw(canvas, time.Now())
	canvas.Width = float64(v.window.width) / v.window.scale
	v.drawPanel(canvas)
	if v.overlay.helpShown {
		canvas.Help("Controls", "H or Esc closes", v.overlay.help)
	}
	v.failure, v.exposed = v.painter.Over(canvas), false
	v.window.SwapBuffers()
}

// drawMarks draws the section's handle and the measure in each pane.
func (v *viewer) drawMarks(canvas *ui.Canvas) {
	if d := v.document; d != nil && (d.measure.count > 0 || d.Scene.Render.Section != nil) {
		for _, p := range v.panes() {
			d.measure.draw(canvas, &p)
			v.drawSection(canvas, &p)
		}
	}
}

// dismiss hides the help or, with none shown, the measure.
func (v *viewer) dismiss() {
	if !v.overlay.helpShown && v.document != nil {
		v.document.measure, v.panel.stale = measure{}, true
	}
	v.showHelp(false)
}

func (v *viewer) beginCanvas(width, height int) *ui.Canvas {
	v.overlay.canvas.Begin(width, height, v.window.scale)
	return &v.overlay.canvas
}

// clearWindow fills the window with the background that the picture is likeliest to have.
func clearWindow() {
	background := scene.DefaultSettings().Background.Color.RGB
	gl.BindFramebuffer(gl.FRAMEBUFFER, 0)
	gl.ClearColor(background[0], background[1], background[2], 1)
	gl.Clear(gl.COLOR_BUFFER_BIT)
}

func (v *viewer) showHelp(shown bool) { v.overlay.helpShown, v.exposed = shown, true }
