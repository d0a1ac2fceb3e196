package control

import (
	"math"
	"time"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const transitTime = 280 * time.Millisecond

// Transit eases the picture from one view to the next. The rig is at the end from the
// start, so whatever is done or saved meanwhile is exact. The zero value is over.
type Transit struct {
	from, now camera.Pose
	end       time.Time
}

// Begin is called just before the rig jumps.
func (t *Transit) Begin(r *Rig, now time.Time) {
	if t.from = r.Pose; t.Moving() {
		t.from = t.now
	}
	t.now, t.end = t.from, now.Add(transitTime)
}

// Moving reports whether the picture has yet to arrive.
func (t *Transit) Moving() bool { return !t.end.IsZero() }

// Show puts c, a copy of the rig's camera, where the picture has got to.
func (t *Transit) Show(c *scene.Camera, r *Rig, now time.Time) {
	if !now.Before(t.end) || t.from == r.Pose {
		*t = Transit{}
		return
	}
	left := float64(t.end.Sub(now)) / float64(transitTime)
	t.now = r.toward(t.from, left*left*(3-2*left))
	if t.now.Pin(c); camera.IsAxonometric(c) {
		c.Projection = scene.Orthographic
	}
}

// toward returns the pose that is a share of the way to another, round the turntable.
func (r *Rig) toward(other camera.Pose, share float64) camera.Pose {
	right, _, _ := r.Axes()
	otherRight, _, _ := other.Axes()
	turn := math.Atan2(right.Cross(otherRight).Dot(r.axis), right.Dot(otherRight))
	rise := altitudeOf(other, r.axis) - altitudeOf(r.Pose, r.axis)
	pose := orbited(r.Pose, r.axis, share*vmath.Degrees(turn), share*vmath.Degrees(rise))
	offset := pose.Eye.Sub(pose.Target).Scale(math.Pow(other.Distance()/r.Distance(), share))
	pose.Target = r.Target.Lerp(other.Target, share)
	pose.Eye = pose.Target.Add(offset)
	return pose
}
