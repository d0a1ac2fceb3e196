//go:build cgo

package app

import (
	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/internal/ui"
)

// screenshot saves the picture without the overlay. Asked for too early, it waits for the scene.
func (v *viewer) screenshot() {
	if v.screenshotWanted = v.document == nil; v.screenshotWanted {
		return
	}
	if v.gliding() {
		v.glide.Settle(v.steer())
	}
	img, err := v.renderer.Image(v.document.Scene, v.window.width, v.window.height)
	if err != nil {
		v.fail(err)
		return
	}
	stem, previous, saved := stemOf(v.document.paths), v.lastSave, make(chan struct{})
	v.lastSave = saved
	go func() {
		defer close(saved)
		// One at a time, so that the files are numbered in the order they were taken.
		if previous != nil {
			<-previous
		}
		path, err := output.Screenshot(v.config.ScreenshotDir, stem, img)
		v.mailbox.post(func() {
			if err != nil {
				v.report(ui.Failure, err.Error())
			} else {
				v.report(ui.Note, "Saved "+path)
			}
		})
	}()
}
