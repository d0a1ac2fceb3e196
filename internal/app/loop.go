//go:build cgo

package app

import (
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/control"
)

const (
	// frameTime paces the loop where the driver does not wait for the screen.
	frameTime = time.Second / 240
	// restTime is how long the camera must be still before a simplified picture is drawn in full.
	restTime = 200 * time.Millisecond
)

func (v *viewer) loop() {
	// A file that is refused at once should not flash a window.
	if v.mailbox.deliver(); v.failure == nil {
		v.window.Show()
	}
	for v.failure == nil && !v.window.ShouldClose() {
		start := time.Now()
		v.frame(start)
		if v.failure == nil {
			v.wait(start)
			v.mailbox.deliver()
		}
	}
}

// frame draws what has changed, which may be nothing.
func (v *viewer) frame(now time.Time) {
	if !v.window.showing() {
		return
	}
	if v.gliding() {
		v.glide.Advance(v.sweep(), now.Sub(v.lastGlide).Seconds())
		v.lastGlide = now
	}
	if v.inTransit() {
		v.sweep()
	}
	v.tick(now)
	if wait, rough := v.untilFullDetail(now); v.document != nil && (!v.picture.fresh || rough && wait <= 0) {
		v.drawPicture(now)
	}
	if still, changes := v.overlay.toasts.Still(now); v.exposed || changes && still == 0 {
		v.present()
	}
}

// wait handles events, and sleeps until there is one unless something is in motion.
func (v *viewer) wait(frameStart time.Time) {
	pause, changes := v.overlay.toasts.Still(time.Now())
	if wait, rough := v.untilFullDetail(time.Now()); rough && (!changes || wait < pause) {
		pause, changes = wait, true
	}
	if v.gliding() || v.inTransit() || v.playing() {
		pause, changes = 0, true
	}
	switch pause = max(pause, frameTime-time.Since(frameStart)); {
	case !changes || !v.window.showing():
		glfw.WaitEvents()
	case pause > 0:
		glfw.WaitEventsTimeout(pause.Seconds())
	default:
		glfw.PollEvents()
	}
}

// untilFullDetail reports whether the picture is a simplified one, and how long it has yet to stand.
func (v *viewer) untilFullDetail(now time.Time) (wait time.Duration, rough bool) {
	return v.picture.finished.Add(restTime).Sub(now), v.document != nil && v.picture.rough
}

func (v *viewer) gliding() bool { return v.document != nil && v.glide.Moving() }

func (v *viewer) inTransit() bool { return v.document != nil && v.document.transit.Moving() }

// steer returns the camera's rig to a caller that is about to move it.
func (v *viewer) steer() *control.Rig {
	v.picture.fresh, v.pointer.depthKnown = false, false
	return v.document.rig
}

// sweep is steer for one step of a continuous move, whose picture may be simplified.
func (v *viewer) sweep() *control.Rig {
	v.picture.moved = true
	return v.steer()
}
