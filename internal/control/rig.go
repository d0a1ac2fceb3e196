// Package control moves a scene's camera as a hand would: orbit, pan, zoom and fly.
// It needs no window, and works in 64 bits so that it is steady at any scale and place.
package control

import (
	"cmp"
	"math"
	"reflect"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Spot is a place in the picture, from −1 to 1 with y up.
type Spot struct{ X, Y float64 }

// Rig holds a camera. The pose's target is the pivot.
type Rig struct {
	camera.Pose
	// Subject is what the camera frames, and what sets the scale of its moves.
	Subject camera.Subject

	camera *scene.Camera
	// first is the camera as it was given, home that with the settings applied since, and homePose where home put it.
	first, home scene.Camera
	homePose    camera.Pose
	// axis is the turntable's, which differs from the pose's up at the poles.
	axis   vmath.Vec3d
	window [4]float64
	aspect float64
	// cramped and roomy are the poses before and after MakeRoom.
	cramped, roomy camera.Pose
}

// NewRig takes hold of c, which from then on follows the rig. Aspect is the picture's width over its height.
func NewRig(c *scene.Camera, subject camera.Subject, aspect float64) *Rig {
	r := &Rig{Subject: subject, camera: c, first: *c, aspect: aspect}
	r.Reset()
	return r
}

// Follow takes hold of a new camera and subject. If the camera was given just as
// the last one was, the view stays where it is.
func (r *Rig) Follow(c *scene.Camera, subject camera.Subject) {
	if !reflect.DeepEqual(*c, r.first) {
		*r = Rig{Subject: subject, camera: c, first: *c, aspect: r.aspect}
		r.Reset()
		return
	}
	*c = *r.camera
	r.camera, r.Subject = c, subject
}

// Reset returns to the camera as it was given.
func (r *Rig) Reset() { r.hold(r.first, axisOf(&r.first)) }

func axisOf(c *scene.Camera) vmath.Vec3d {
	if c.Projection == scene.PHIGS && c.Up == nil && c.VUP != nil {
		return c.VUP.Unit()
	}
	return cmp.Or(c.Up, &vmath.Vec3d{0, 1, 0}).Unit()
}

// hold makes c the home, and goes there.
func (r *Rig) hold(c scene.Camera, axis vmath.Vec3d) {
	r.home, *r.camera, r.axis = c, c, axis
	r.homePose = camera.Place(&r.home, r.Subject, r.aspect)
	r.Pose = r.homePose
	r.Pin(r.camera)
	if r.home.Window != nil {
		r.window = *r.home.Window
		r.camera.Window = &r.window
	}
}

// Resize follows the picture's shape. A camera that has not been moved is fitted afresh.
func (r *Rig) Resize(aspect float64) {
	untouched := r.Pose == r.homePose && r.home.Eye == nil
	reshaped := aspect != r.aspect
	r.aspect = aspect
	if untouched && reshaped {
		r.homePose = camera.Place(&r.home, r.Subject, aspect)
		r.Pose = r.homePose
	}
}

// Frame shows the whole subject from the present direction. It lets go of a given
// window and clipping planes, which could hide part of it.
func (r *Rig) Frame() {
	r.camera.Window, r.camera.Near, r.camera.Far = nil, nil, nil
	r.camera.PRP, r.camera.Front, r.camera.Back = nil, nil, nil
	_, _, back := r.Axes()
	r.Pose = camera.Frame(r.camera, back, r.Up, nil, r.Subject, r.aspect)
}

// View returns what the camera sees now.
func (r *Rig) View() (camera.View, error) {
	return camera.Resolve(r.camera, r.Subject, r.Subject.Bounds(), r.aspect)
}

// Depth returns how far ahead of the eye a point lies, along the view axis.
func (r *Rig) Depth(point vmath.Vec3d) float64 {
	view, _ := r.View() // a view that cannot be had is reported when it is drawn
	return -view.WorldToEye.Row(2).Dot(point.Extend(1))
}

// size is the subject's diagonal; for a point or for nothing, the distance it is seen from.
func (r *Rig) size() float64 {
	if size := r.Subject.Bounds().Size().Len(); size > 0 && !math.IsInf(size, 0) {
		return size
	}
	return r.homePose.Distance()
}

func (r *Rig) shift(by vmath.Vec3d) { r.Eye, r.Target = r.Eye.Add(by), r.Target.Add(by) }
