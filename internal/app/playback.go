//go:build cgo

package app

import (
	"fmt"
	"math"
	"time"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
)

// stepsASecond sets how far a key scrubs: one frame of video.
const stepsASecond = 30

// player is the window's hold on the animation. The time itself is the scene's.
type player struct {
	playing  bool
	lastTick time.Time
	// touched is whether the user has chosen the moment, which then outlasts reloads.
	touched  bool
	timeline ui.Timeline
}

func (v *viewer) animated() bool { return v.document != nil && len(v.document.Scene.Animations) > 0 }

// playing reports whether time is passing. It waits while the timeline is held.
func (v *viewer) playing() bool {
	return v.player.playing && v.pointer.drag != scrubbing && v.animated() && v.document.Scene.Duration() > 0
}

// whenAnimated makes a command that needs an animation.
func whenAnimated(command func(*viewer)) func(*viewer) {
	return func(v *viewer) {
		if v.animated() {
			command(v)
		} else if v.document != nil {
			v.toast(ui.Note, "The scene has no animation")
		}
	}
}

func (v *viewer) togglePlaying() {
	v.player.playing, v.exposed = !v.player.playing, true
	if s := v.document.Scene; v.player.playing && s.Playback.Time >= s.Duration() {
		v.seek(0)
	}
}

// tick lets the time pass, round and round.
func (v *viewer) tick(now time.Time) {
	last := v.player.lastTick
	if v.player.lastTick = (time.Time{}); !v.playing() {
		return
	}
	if v.player.lastTick = now; !last.IsZero() {
		s := v.document.Scene
		v.seek(math.Mod(s.Playback.Time+now.Sub(last).Seconds(), s.Duration()))
	}
}

// scrub makes a command that pauses, and steps to a later or an earlier frame.
func scrub(steps float64) func(*viewer) {
	return whenAnimated(func(v *viewer) {
		s := v.document.Scene
		v.player.playing = false
		v.seek((math.Round(min(s.Playback.Time, s.Duration())*stepsASecond) + steps) / stepsASecond)
	})
}

// nextTrack goes through each animation, and then all at once.
func (v *viewer) nextTrack() {
	s := v.document.Scene
	if len(s.Animations) == 1 && s.Playback.Track <= 1 {
		v.toast(ui.Note, "The scene has only one animation")
		return
	}
	if s.Playback.Track++; s.Playback.Track > len(s.Animations) {
		s.Playback.Track = 0
	}
	v.seek(0)
}

func (v *viewer) seek(seconds float64) {
	s := v.document.Scene
	s.Playback.Time, v.player.touched = min(max(seconds, 0), s.Duration()), true
	v.document.measure = measure{} // its points are no longer on the model
	if err := v.document.pose(); err != nil {
		v.player.playing = false
		v.fail(err)
	}
	v.steer().Ride()
}

// pose brings the scene, and the list by which it is picked and framed, to the scene's time.
func (d *document) pose() error {
	d.Scene.Pose()
	return d.list.Update(d.Scene.Nodes)
}

// carryPlayback keeps the user's moment through a reload; other files start afresh.
func (v *viewer) carryPlayback(to *document, reloaded bool) error {
	if !reloaded {
		v.player = player{}
	} else if v.player.touched {
		to.Scene.Playback = v.document.Scene.Playback
	}
	return to.pose()
}

// pressTimeline reports whether a press of the left button was the timeline's.
func (v *viewer) pressTimeline() bool {
	p := &v.pointer
	part := v.player.timeline.PartAt(p.at.X, p.at.Y)
	if !v.animated() || part == ui.OffTimeline {
		return false
	}
	switch part {
	case ui.TimelineButton:
		v.togglePlaying()
	case ui.TimelineBar:
		p.drag, p.travelled = scrubbing, true
		v.scrubTo(p.at)
	}
	return true
}

func (v *viewer) scrubTo(at ui.Point) { v.seek(v.player.timeline.TimeAt(at.X)) }

// drawTimeline draws it if the scene is animated, and lifts the toasts clear of it.
func (v *viewer) drawTimeline(canvas *ui.Canvas) {
	if v.overlay.toasts.Lift = 0; !v.animated() {
		return
	}
	s, t := v.document.Scene, &v.player.timeline
	t.Caption, t.Time, t.Duration, t.Playing = trackCaption(s), s.Playback.Time, s.Duration(), v.player.playing
	t.Draw(canvas)
	v.overlay.toasts.Lift = ui.TimelineRoom
}

func trackCaption(s *scene.Scene) string {
	switch track, count := s.Playback.Track, len(s.Animations); {
	case track > count:
		return fmt.Sprintf("No track %d", track)
	case count == 1:
		return diag.Printable(s.Animations[0].Name)
	case track == 0:
		return fmt.Sprintf("All %d tracks", count)
	case s.Animations[track-1].Name == "":
		return fmt.Sprintf("Track %d of %d", track, count)
	default:
		return fmt.Sprintf("%d/%d  %s", track, count, diag.Printable(s.Animations[track-1].Name))
	}
}
