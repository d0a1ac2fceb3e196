package control

import "github.com/gnomon/gnomon/scene/vmath"

// MakeRoom backs away, after the picture has become some times narrower, until as much of the
// subject is in sight as before. A camera that is fitted, or has a window, needs no help.
func (r *Rig) MakeRoom(narrower float64) {
	view, err := r.View()
	if err != nil || r.camera.Window != nil || r.Untouched() && r.home.Eye == nil {
		return
	}
	seen := view.Seen(r.Subject.Bounds(), vmath.Identity())
	if reach := max(-seen.Min[0], seen.Max[0]); reach > 1 {
		r.cramped = r.Pose
		r.Zoom(Spot{}, view.TargetDepth(), 1/min(reach, narrower))
		r.roomy = r.Pose
	}
}

// TakeRoom undoes MakeRoom, unless the camera has been moved since.
func (r *Rig) TakeRoom() {
	if r.Pose == r.roomy {
		r.Pose = r.cramped
	}
}
