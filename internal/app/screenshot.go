//go:build cgo

package app

import (
	"github.com/gnomon/gnomon/internal/output"
)

// screenshot saves the picture without the overlay. Asked for too early, it waits for the scene.
func (v *viewer) screenshot() {
	if v.screenshotWanted = v.document == nil && v.loading != nil; v.document == nil {
		return
	}
	if v.gliding() {
		v.glide.Settle(v.steer())
	}
	width, height := v.pictureSize()
	img, err := v.renderer.Image(new(v.document.settled()), width, height)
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
		v.mailbox.post(func() { v.reportSaved(path, err) })
	}()
}
