package camera

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// View is a camera with every number decided. Eye space is orthonormal and looks
// along −Z; whatever skews the picture is in Projection.
type View struct {
	Pose
	WorldToEye, Projection vmath.Mat4d
	Near, Far              float64
	Parallel               bool
}

// Resolve fits the camera to the subject, and its near and far planes to extent,
// the box around all that is drawn. Aspect is the picture's width over its height.
func Resolve(c *scene.Camera, subject Subject, extent vmath.Box, aspect float64) (View, error) {
	view, err := resolve(c, subject, extent, aspect)
	if err != nil {
		return view, fmt.Errorf("camera: %w", err)
	}
	return view, nil
}

func resolve(c *scene.Camera, subject Subject, extent vmath.Box, aspect float64) (view View, err error) {
	if err := check(c); err != nil {
		return view, err
	}
	view = View{Pose: Place(c, subject, aspect), Parallel: IsParallel(c)}
	if view.WorldToEye, err = vmath.LookAt(view.Eye, view.Target, view.Up); err != nil {
		return view, err
	}
	_, _, back := view.Axes()
	plane := basisOf(c, back, view.Up)
	if plane.normal != back {
		turn, _ := vmath.LookAt(plane.normal, vmath.Vec3d{}, plane.up) // they are perpendicular
		turn[12], turn[13], turn[14] = 0, 0, 0
		view.WorldToEye = turn.Mul(vmath.Translate(view.Eye.Scale(-1)))
	}
	o, near, far := view.opening(c, plane, aspect), c.Near, c.Far
	if c.Projection == scene.PHIGS {
		o, near, far = view.phigsOpening(c, aspect)
	}
	if view.fitDepth(near, far, extent.Union(boundsOf(subject))); view.Far < view.Near {
		return view, fmt.Errorf("far (%g) is less than near (%g); swap them", view.Far, view.Near)
	}
	if c.KeepAspect {
		o.widen(aspect)
	}
	view.Projection, err = o.project(view.Parallel, view.Near, view.Far)
	return view, err
}

func check(c *scene.Camera) error {
	switch {
	case c.Window == nil && !(c.FOV > 0 && c.FOV < 180):
		return fmt.Errorf("fov is %g; it must lie between 0 and 180 degrees", c.FOV)
	case c.Projection == scene.PHIGS:
		return checkPHIGS(c)
	case c.Window != nil && c.Near == nil && !IsParallel(c):
		return errors.New("a frustum's window lies on the near plane; give near too")
	}
	return nil
}

// fitDepth closes the planes in on the scene, so depth precision does not depend on its size.
func (v *View) fitDepth(near, far *float64, extent vmath.Box) {
	seen := extent.Transform(v.WorldToEye)
	margin := 0.01 * extent.Size().Len()
	v.Near, v.Far = -seen.Max[2]-margin, -seen.Min[2]+margin
	if !v.Parallel {
		v.Far = max(v.Far, margin)
		// From inside the scene, spend the depth buffer on what is as close as the target.
		v.Near = max(v.Near, min(v.Distance()/50, v.Far/1000), v.Far/1e6)
	}
	if near != nil {
		v.Near = *near
		v.Far = max(v.Far, v.Near+margin)
	}
	if far != nil {
		v.Far = *far
		if near == nil && v.Near >= v.Far {
			v.Near = v.Far - math.Abs(v.Far)/2
		}
	}
}

// WorldToClip returns the whole transform.
func (v *View) WorldToClip() vmath.Mat4d { return v.Projection.Mul(v.WorldToEye) }

// EyeToWorld returns the inverse of WorldToEye.
func (v *View) EyeToWorld() vmath.Mat4d {
	inverse, _ := v.WorldToEye.Inverse()
	return inverse
}

// PlaneInEye carries a plane from the world to eye space.
func (v *View) PlaneInEye(plane vmath.Vec4d) vmath.Vec4d {
	return v.EyeToWorld().Transpose().Apply(plane)
}

// PointAt returns the world point seen at x, y (−1 to 1, y up) at a depth along the view axis.
func (v *View) PointAt(x, y, depth float64) vmath.Vec3d {
	return v.EyeToWorld().Point(v.InEyeAt(x, y, depth))
}

// InEyeAt is PointAt in eye space.
func (v *View) InEyeAt(x, y, depth float64) vmath.Vec3d {
	p, z := &v.Projection, -depth
	w := p[11]*z + p[15]
	return vmath.Vec3d{(x*w - p[8]*z - p[12]) / p[0], (y*w - p[9]*z - p[13]) / p[5], z}
}

// ScreenToSky takes the direction x, y, 1 of a place in the picture to the line of sight
// in eye space. A parallel view, which would see one colour, borrows a modest perspective.
func (v *View) ScreenToSky() vmath.Mat4d {
	p := &v.Projection
	if v.Parallel {
		return vmath.Scale(vmath.Vec3d{0.3 * p[5] / p[0], 0.3, -1})
	}
	return vmath.Mat4d{0: 1 / p[0], 5: 1 / p[5], 8: p[8] / p[0], 9: p[9] / p[5], 10: -1, 15: 1}
}

// Ray returns the line of sight through x, y (−1 to 1, y up): where it leaves the
// near plane, and its unit direction.
func (v *View) Ray(x, y float64) (origin, direction vmath.Vec3d) {
	origin = v.PointAt(x, y, v.Near)
	return origin, v.PointAt(x, y, v.Far).Sub(origin).Unit()
}

// Seen returns the box around a placed box in the picture: x and y from −1 to 1, and
// z in depth. One that crosses the near plane is taken to fill the picture.
func (v *View) Seen(box vmath.Box, world vmath.Mat4d) vmath.Box {
	toEye, seen := v.WorldToEye.Mul(world), vmath.EmptyBox()
	for corner := range 8 {
		p := toEye.Point(box.Corner(corner))
		if depth := -p[2]; depth < v.Near {
			seen = seen.Grow(vmath.Vec3d{-1, -1, depth}).Grow(vmath.Vec3d{1, 1, depth})
		} else {
			p = v.Projection.Point(p)
			seen = seen.Grow(vmath.Vec3d{p[0], p[1], depth})
		}
	}
	return seen
}

// TargetDepth returns how far along the view axis the target is.
func (v *View) TargetDepth() float64 { return -v.WorldToEye.Point(v.Target)[2] }

// ForEye moves the eye to its side, −1 for left and 1 for right, and skews the view so that what is at the depth of
// convergence stays put: one of a pair of off-axis frusta.
func (v *View) ForEye(side float64, eyes *scene.Layout) {
	convergence := *cmp.Or(eyes.Convergence, new(v.TargetDepth()))
	right := side * *cmp.Or(eyes.Separation, new(convergence/30)) / 2
	v.Eye = v.Eye.Add(v.WorldToEye.Row(0).XYZ().Scale(right))
	v.WorldToEye[12] -= right
	v.Projection = v.Projection.Mul(vmath.Shear(0, -right/convergence, 0, 0, 0, 0))
}

// Crop narrows the view to a part of its picture, measured from −1 to 1.
func (v *View) Crop(left, right, bottom, top float64) {
	part, _ := vmath.Ortho(left, right, bottom, top, 1, -1) // a part has an area
	v.Projection = part.Mul(v.Projection)
}

// Viewpoint returns where the lines of sight meet: the eye, or with w = 0 the direction back along them.
func (v *View) Viewpoint() vmath.Vec4d {
	if !v.Parallel {
		return v.Eye.Extend(1)
	}
	p := &v.Projection
	return v.EyeToWorld().Direction(vmath.Vec3d{-p[8] / p[0], -p[9] / p[5], 1}).Unit().Extend(0)
}
