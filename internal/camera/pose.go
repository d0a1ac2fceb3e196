// Package camera turns a scene's camera, with whatever it leaves out, into a view.
package camera

import (
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// fill is the share of the picture that a framed subject spans.
const fill = 0.8

// Subject is the geometry to which a camera is fitted.
type Subject interface {
	Bounds() vmath.Box
	// Support returns the largest direction · p over the subject's points.
	Support(direction vmath.Vec3d) float64
}

// Pose is a camera's place, with nothing left out.
type Pose struct{ Eye, Target, Up vmath.Vec3d }

// Distance returns how far the eye is from the target.
func (p Pose) Distance() float64 { return p.Eye.Sub(p.Target).Len() }

// Axes returns the camera's unit axes; it looks along −back.
func (p Pose) Axes() (right, up, back vmath.Vec3d) {
	back = p.Eye.Sub(p.Target).Unit()
	right = p.Up.Cross(back).Unit()
	return right, back.Cross(right), back
}

// Pin makes c stay at this pose. The camera points into p from then on, so moving p moves it.
func (p *Pose) Pin(c *scene.Camera) { c.Eye, c.Target, c.Up = &p.Eye, &p.Target, &p.Up }

// Place completes the camera's eye, target and up.
func Place(c *scene.Camera, subject Subject, aspect float64) Pose {
	if c.Projection == scene.PHIGS && (c.Eye == nil || c.Target == nil) {
		return placePHIGS(c, subject, aspect)
	}
	pose := Pose{Target: boundsOf(subject).Center()}
	if c.Target != nil {
		pose.Target = *c.Target
	}
	back := usualDirection(c)
	if c.Eye != nil {
		pose.Eye = *c.Eye
		back = pose.Eye.Sub(pose.Target).Unit()
	}
	if IsAxonometric(c) {
		back = axonometric(c, back)
		pose.Eye = pose.Target.Add(back.Scale(pose.Distance()))
	}
	pose.Up = uprightFor(back)
	if c.Up != nil {
		pose.Up = *c.Up
	}
	if c.Eye != nil {
		return pose
	}
	return Frame(c, back, pose.Up, c.Target, subject, aspect)
}

// Frame returns the pose that shows the whole subject from the direction back, as
// large as it fits. With no target it also centres the subject's outline.
func Frame(c *scene.Camera, back, up vmath.Vec3d, target *vmath.Vec3d, subject Subject, aspect float64) Pose {
	bounds := boundsOf(subject)
	support := subject.Support
	if bounds != subject.Bounds() {
		support = bounds.Support
	}
	aim := bounds.Center()
	if target != nil {
		aim = *target
	}
	plane, slope, depth := basisOf(c, back, up), fill*tanHalf(c.FOV), 0.0
	for i, axis := range [2]vmath.Vec3d{plane.right, plane.up} {
		sideSlope := [2]float64{slope * aspect, slope}[i]
		across, spread := axis.Add(plane.normal.Scale(plane.lean[i])), plane.normal.Scale(sideSlope)
		if IsParallel(c) {
			spread = vmath.Vec3d{}
		}
		// Each side of the view volume is pushed in until it touches the subject.
		ahead, behind := spread.Add(across), spread.Sub(across)
		reachAhead, reachBehind := support(ahead)-ahead.Dot(aim), support(behind)-behind.Dot(aim)
		reach := max(reachAhead, reachBehind)
		if target == nil {
			reach = (reachAhead + reachBehind) / 2
			aim = aim.Add(axis.Scale((reachAhead - reachBehind) / 2))
		}
		depth = max(depth, reach/sideSlope)
	}
	// A subject seen end on has no outline to fit, and must not touch the eye.
	least := bounds.Size().Len() * 1e-3
	if !IsParallel(c) {
		least = 1.1 * (support(plane.normal) - plane.normal.Dot(aim))
	}
	return Pose{aim.Add(back.Scale(max(depth, least) / back.Dot(plane.normal))), aim, up}
}

// boundsOf gives an empty subject, or a single point, a size to be framed by.
func boundsOf(subject Subject) vmath.Box {
	bounds, one := subject.Bounds(), vmath.Vec3d{1, 1, 1}
	if bounds.Empty() {
		bounds = vmath.Box{}
	}
	if bounds.Min == bounds.Max {
		return vmath.Box{Min: bounds.Min.Sub(one), Max: bounds.Max.Add(one)}
	}
	return bounds
}

// Direction returns the unit vector at an azimuth from +Z toward +X and an altitude above the ground.
func Direction(azimuth, altitude float64) vmath.Vec3d {
	sinAzimuth, cosAzimuth := math.Sincos(vmath.Radians(azimuth))
	sinAltitude, cosAltitude := math.Sincos(vmath.Radians(altitude))
	return vmath.Vec3d{sinAzimuth * cosAltitude, sinAltitude, cosAzimuth * cosAltitude}
}

// uprightFor returns Y, or straight above or below, the up of a camera that got there from the front.
func uprightFor(back vmath.Vec3d) vmath.Vec3d {
	if math.Hypot(back[0], back[2]) < 1e-6 {
		return vmath.Vec3d{0, 0, -back[1]}
	}
	return vmath.Vec3d{0, 1, 0}
}

func tanHalf(degrees float64) float64 { return math.Tan(vmath.Radians(degrees) / 2) }
