//go:build cgo

package app

import (
	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/scene"
)

// screenshot saves the picture without the overlay. Asked for too early, it waits for the scene, or for its tracing.
func (v *viewer) screenshot() {
	if v.screenshotWanted = v.document == nil && v.loading != nil; v.document == nil {
		return
	}
	if v.gliding() {
		v.glide.Settle(v.steer())
	}
	img, err := v.refinement.finished, error(nil)
	if v.document.Scene.Render.Backend == scene.BackendGL {
		width, height := v.pictureSize()
		img, err = v.renderer.Image(new(v.document.settled()), width, height)
	} else if v.screenshotWanted = img == nil || !v.picture.fresh; v.screenshotWanted {
		return
	}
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
