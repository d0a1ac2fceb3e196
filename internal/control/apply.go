package control

import (
	"reflect"
	"slices"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

// Governs reports whether a flag is one of the camera's, and so is for Apply.
func Governs(flag string) bool {
	return slices.ContainsFunc(setting.Flags(new(scene.Camera)), func(s setting.Setting) bool { return s.Flag == flag })
}

// Untouched reports whether the camera is still where its settings put it.
func (r *Rig) Untouched() bool {
	return r.Pose == r.homePose && r.camera.Projection == r.home.Projection && reflect.DeepEqual(r.camera.Window, r.home.Window)
}

// Described returns a camera that gives the present view, and does not move with the rig. While
// the rig is untouched it is the settings themselves, with whatever they leave to be fitted.
func (r *Rig) Described() scene.Camera {
	if r.Untouched() {
		return r.home
	}
	c := *r.camera
	new(r.Pose).Pin(&c)
	if c.View = scene.ViewThreeQuarter; c.Window != nil {
		c.Window = new(*c.Window)
	}
	return c
}

// Apply changes the camera's settings. An untouched camera goes where the same flags would put
// it; any other keeps its pivot and distance through a new projection. On an error nothing changes.
func (r *Rig) Apply(overrides ...setting.Override) error {
	before, axis := r.Described(), r.axis
	s := scene.Scene{Camera: before}
	if err := setting.Apply(&s, overrides...); err != nil {
		return err
	}
	c := s.Camera
	if c.Up != before.Up {
		axis = axisOf(&c)
	}
	aimed := slices.ContainsFunc(overrides, func(o setting.Override) bool { return o.Flag == "view" || o.Flag == "eye" })
	if before.Eye != nil && c.Eye == nil && !aimed {
		pose := r.Pose
		if !camera.IsAxonometric(&c) { // which finds its own direction, nearest to the eye's
			_, _, back := camera.Place(&c, r.Subject, r.aspect).Axes()
			pose.Eye = pose.Target.Add(back.Scale(pose.Distance()))
		}
		c.Eye, c.Target = &pose.Eye, &pose.Target
	}
	if _, err := camera.Resolve(&c, r.Subject, r.Subject.Bounds(), r.aspect); err != nil {
		return err
	}
	r.hold(c, axis)
	return nil
}
