// Package camera turns a scene's camera, with whatever it leaves out, into a view.
package camera

import (
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	// fill is the share of the picture that a framed subject spans, and shadowFill that which its shadow may reach.
	fill, shadowFill = 0.8, 0.9
	// mostRetreat bounds how many times farther the camera stands for the sake of a shadow.
	mostRetreat = 1.4
)

// Subject is the geometry to which a camera is fitted.
type Subject interface {
	Bounds() vmath.Box
	// Support returns the largest direction · p over the subject's points.
	Support(direction vmath.Vec3d) float64
}

// Caster is a subject that may have a shadow to be framed with it.
type Caster interface {
	Subject
	Casts() bool
	// ShadowSupport is Support for the shadow.
	ShadowSupport(direction vmath.Vec3d) float64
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
	plane, depth := basisOf(c, back, up), 0.0
	axes, tangents := [2]vmath.Vec3d{plane.right, plane.up}, [2]float64{aspect * tanHalf(c.FOV), tanHalf(c.FOV)}
	// Each side of the view volume is pushed in until it touches the shape.
	fit := func(support func(vmath.Vec3d) float64, i int, share float64) span {
		slope := share * tangents[i]
		across, spread := axes[i].Add(plane.normal.Scale(plane.lean[i])), plane.normal.Scale(slope)
		if IsParallel(c) {
			spread = vmath.Vec3d{}
		}
		ahead, behind := spread.Add(across), spread.Sub(across)
		return span{support(ahead) - ahead.Dot(aim), support(behind) - behind.Dot(aim), slope}
	}
	var spans [2]span
	for i := range spans {
		s := fit(support, i, fill)
		if target == nil {
			reach := (s.ahead + s.behind) / 2
			aim, s = aim.Add(axes[i].Scale(s.ahead-reach)), span{reach, reach, s.slope}
		}
		spans[i], depth = s, max(depth, max(s.ahead, s.behind)/s.slope)
	}
	if caster, ok := subject.(Caster); ok && target == nil && back[1] > 0 && !IsParallel(c) && caster.Casts() {
		var shift float64
		depth, shift = makeRoom(spans[0], fit(caster.ShadowSupport, 0, shadowFill), depth)
		aim = aim.Add(plane.right.Scale(shift))
	}
	// A subject seen end on has no outline to fit, and must not touch the eye.
	least := bounds.Size().Len() * 1e-3
	if !IsParallel(c) {
		least = 1.1 * (support(plane.normal) - plane.normal.Dot(aim))
	}
	return Pose{aim.Add(back.Scale(max(depth, least) / back.Dot(plane.normal))), aim, up}
}

// span is how far a shape reaches each way along an axis of the picture. From a
// depth d, it is in view if neither is more than slope·d.
type span struct{ ahead, behind, slope float64 }

// makeRoom returns the least depth, and then the least step aside, that bring a shadow into view beside its subject.
func makeRoom(subject, shadow span, least float64) (depth, shift float64) {
	needed := max(subject.ahead+shadow.behind, shadow.ahead+subject.behind) / (subject.slope + shadow.slope)
	depth = min(max(least, needed, (shadow.ahead+shadow.behind)/(2*shadow.slope)), mostRetreat*least)
	for _, s := range [2]span{shadow, subject} { // the subject has the last word
		shift = min(max(shift, s.ahead-s.slope*depth), s.slope*depth-s.behind)
	}
	return depth, shift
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
