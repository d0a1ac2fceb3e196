package control

import (
	"math"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// zoomRange is how many times smaller or larger than the subject the view may become.
const zoomRange = 1e4

// Orbit carries the eye round the pivot as on a turntable, by degrees to the
// right and upward. It stops straight above and below.
func (r *Rig) Orbit(rightward, upward float64) {
	if camera.IsAxonometric(r.camera) {
		r.camera.Projection = scene.Orthographic // from any other direction, that is what it is
	}
	r.Pose = orbited(r.Pose, r.axis, rightward, upward)
}

func orbited(p camera.Pose, axis vmath.Vec3d, rightward, upward float64) camera.Pose {
	right, _, _ := p.Axes()
	// The heading comes from right, which unlike back is still level at the poles.
	level := vmath.AxisAngle(rightward, axis).Matrix().Direction(right).Cross(axis).Unit()
	sin, cos := math.Sincos(min(max(altitudeOf(p, axis)+vmath.Radians(upward), -math.Pi/2), math.Pi/2))
	back := level.Scale(cos).Add(axis.Scale(sin))
	p.Eye, p.Up = p.Target.Add(back.Scale(p.Distance())), axis
	if nearPole := cos < 0.01; nearPole {
		p.Up = axis.Scale(cos).Sub(level.Scale(sin))
	}
	return p
}

// altitudeOf is in radians.
func altitudeOf(p camera.Pose, axis vmath.Vec3d) float64 {
	_, up, back := p.Axes()
	return math.Atan2(back.Dot(axis), up.Dot(axis))
}

// Pan slides the camera so that the point seen at from, at the depth, is then seen at to.
func (r *Rig) Pan(from, to Spot, depth float64) {
	if view, err := r.View(); err == nil {
		r.shift(view.PointAt(from.X, from.Y, depth).Sub(view.PointAt(to.X, to.Y, depth)))
	}
}

// Zoom magnifies the point seen at the spot and depth by a factor, and keeps it
// there. It returns the point's new depth. In perspective the eye nears the point
// but never passes it.
func (r *Rig) Zoom(at Spot, depth, factor float64) float64 {
	view, err := r.View()
	if err != nil {
		return depth
	}
	scale := r.limit(&view, 1/factor)
	if !view.Parallel {
		r.scaleAbout(view.PointAt(at.X, at.Y, depth), scale)
		return depth * scale
	}
	anchor := view.PointAt(at.X, at.Y, r.Distance())
	if !r.hasFixedWindow() {
		r.scaleAbout(anchor, scale)
		return r.Distance()
	}
	// A given window is the same size from any distance, so it must shrink itself.
	r.shift(anchor.Sub(r.Target).Scale(1 - scale))
	for i := range r.window {
		r.window[i] *= scale
	}
	return depth
}

// hasFixedWindow reports whether the window keeps its size as the eye moves.
func (r *Rig) hasFixedWindow() bool {
	return r.camera.Window != nil && r.camera.Projection != scene.PHIGS
}

func (r *Rig) scaleAbout(anchor vmath.Vec3d, scale float64) {
	r.Eye, r.Target = anchor.Lerp(r.Eye, scale), anchor.Lerp(r.Target, scale)
}

// limit stops a zoom before the subject is lost, or 64 bits no longer tell eye from target.
func (r *Rig) limit(view *camera.View, scale float64) float64 {
	reach := r.Distance()
	if view.Parallel && r.hasFixedWindow() {
		reach = math.Abs(r.window[3] - r.window[2])
	}
	least, most := max(r.size()/zoomRange, r.Target.Len()*1e-11), r.size()*zoomRange
	return min(max(scale, min(least/reach, 1)), max(most/reach, 1))
}

// Pivot brings a point to the middle of the picture, at the size it has now, and orbits it from then on.
func (r *Rig) Pivot(point vmath.Vec3d) {
	view, err := r.View()
	if err != nil {
		return
	}
	distance := r.Depth(point) * r.Distance() / view.TargetDepth()
	if view.Parallel || distance <= 0 {
		distance = r.Distance()
	}
	_, _, back := r.Axes()
	r.Eye, r.Target = point.Add(back.Scale(distance)), point
}

// Fly moves eye and pivot together for some seconds each to the right, up the
// turntable's axis and forward. A parallel view, where forward would show nothing, zooms.
func (r *Rig) Fly(rightward, upward, forward float64) {
	// Between the two scales: a large scene is soon crossed, yet a detail is not overshot.
	speed := 0.4 * math.Sqrt(r.size()*r.Distance())
	right, up, back := r.Axes()
	rise := r.axis
	if view, err := r.View(); err == nil && view.Parallel {
		r.Zoom(Spot{}, r.Distance(), math.Exp(forward))
		forward, rise, speed = 0, up, 1/math.Abs(view.Projection[5])
	}
	r.shift(right.Scale(rightward).Add(rise.Scale(upward)).Sub(back.Scale(forward)).Scale(speed))
}
