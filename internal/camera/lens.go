package camera

import (
	"cmp"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// IsParallel reports whether the camera's lines of sight never meet.
func IsParallel(c *scene.Camera) bool {
	switch c.Projection {
	case scene.Orthographic, scene.Cavalier, scene.Cabinet:
		return true
	case scene.PHIGS:
		return c.Parallel
	}
	return IsAxonometric(c)
}

// IsAxonometric reports whether the projection fixes the direction of view.
func IsAxonometric(c *scene.Camera) bool {
	return c.Projection == scene.Isometric || c.Projection == scene.Dimetric || c.Projection == scene.Trimetric
}

// HasOwnDirection reports whether the projection is usually seen from a direction of its own.
func HasOwnDirection(c *scene.Camera) bool {
	return IsAxonometric(c) || isOblique(c) || c.Projection == scene.OnePoint || c.Projection == scene.PHIGS
}

func isOblique(c *scene.Camera) bool {
	return c.Projection == scene.Cavalier || c.Projection == scene.Cabinet
}

// usualDirection returns the direction toward the eye when none is given.
func usualDirection(c *scene.Camera) vmath.Vec3d {
	switch {
	case c.View != scene.ViewThreeQuarter:
		return [...]vmath.Vec3d{
			scene.ViewFront: {0, 0, 1}, scene.ViewBack: {0, 0, -1}, scene.ViewLeft: {-1, 0, 0},
			scene.ViewRight: {1, 0, 0}, scene.ViewTop: {0, 1, 0}, scene.ViewBottom: {0, -1, 0},
		}[c.View]
	case isOblique(c):
		return vmath.Vec3d{0, 0, 1}
	case c.Projection == scene.OnePoint:
		return Direction(20, 16)
	}
	return Direction(35, 22)
}

// axonometric returns the projection's direction on the side of the scene that is nearest to back.
func axonometric(c *scene.Camera, back vmath.Vec3d) vmath.Vec3d {
	azimuth, altitude := c.Angles[0], c.Angles[1]
	if c.Projection != scene.Trimetric {
		s := math.Sqrt(2.0 / 3) // the scale at which depth is as long as the other two axes
		if c.Projection == scene.Dimetric {
			s = *cmp.Or(c.DepthScale, new(0.5))
		}
		azimuth, altitude = vmath.Degrees(math.Asin(s/math.Sqrt(2-s*s))), vmath.Degrees(math.Asin(s/math.Sqrt2))
	}
	if back[1] < -1e-9 {
		altitude = -math.Abs(altitude)
	}
	// A tie, as from straight ahead, goes to the right.
	quarters := math.Round((vmath.Degrees(math.Atan2(back[0], back[2]))-azimuth)/90 + 1e-9)
	return Direction(azimuth+90*quarters, altitude)
}

// basis is the axes of the picture's plane, and how the line of sight leans away from its normal.
type basis struct {
	right, up, normal vmath.Vec3d
	// lean is how far right and up the line through the picture's middle goes for each unit of depth.
	lean [2]float64
}

// basisOf returns the picture's plane for an eye in the direction back.
func basisOf(c *scene.Camera, back, up vmath.Vec3d) basis {
	b := basis{normal: back}
	switch level := back.Sub(up.Unit().Scale(back.Dot(up.Unit()))); {
	case c.Projection == scene.TwoPoint && level.Len() > 0.17: // from overhead there are no verticals to keep
		b.normal = level.Unit()
	case c.Projection == scene.OnePoint:
		if b.normal = nearestAxis(back); math.Abs(b.normal.Dot(up.Unit())) > 0.9 {
			up = nearestAxis(level).Scale(-back.Dot(up))
		}
	}
	b.right = up.Cross(b.normal).Unit()
	b.up = b.normal.Cross(b.right)
	if b.normal != back {
		b.lean = [2]float64{-back.Dot(b.right) / back.Dot(b.normal), -back.Dot(b.up) / back.Dot(b.normal)}
	}
	if isOblique(c) {
		factor := 1.0
		if c.Projection == scene.Cabinet {
			factor = 0.5
		}
		factor = *cmp.Or(c.DepthScale, &factor)
		sin, cos := math.Sincos(vmath.Radians(c.DepthAngle))
		b.lean = [2]float64{-factor * cos, -factor * sin}
	}
	return b
}

func nearestAxis(v vmath.Vec3d) (axis vmath.Vec3d) {
	longest := 2
	for i := range v {
		if math.Abs(v[i]) > math.Abs(v[longest]) {
			longest = i
		}
	}
	axis[longest] = math.Copysign(1, v[longest])
	return axis
}
