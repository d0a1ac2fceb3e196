package control

import "github.com/gnomon/gnomon/internal/camera"

// Ride keeps up with a given camera that an animation has moved, unless the user has left it.
func (r *Rig) Ride() {
	if r.home.Eye != nil && r.Pose == r.homePose {
		r.homePose = camera.Place(&r.home, r.Subject, r.aspect)
		r.Pose = r.homePose
	}
}
