package camera

import (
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
	view = View{Pose: Place(c, subject, aspect), Parallel: isParallel(c)}
	if view.WorldToEye, err = vmath.LookAt(view.Eye, view.Target, view.Up); err != nil {
		return view, err
	}
	view.fitDepth(c, extent.Union(boundsOf(subject)))
	if view.Far < view.Near {
		return view, fmt.Errorf("far (%g) is less than near (%g); swap them", view.Far, view.Near)
	}
	w, err := view.window(c, aspect)
	if err != nil {
		return view, err
	}
	project := vmath.Frustum
	if view.Parallel {
		project = vmath.Ortho
	}
	view.Projection, err = project(w[0], w[1], w[2], w[3], view.Near, view.Far)
	return view, err
}

// fitDepth closes the planes in on the scene, so depth precision does not depend on its size.
func (v *View) fitDepth(c *scene.Camera, extent vmath.Box) {
	seen := extent.Transform(v.WorldToEye)
	margin := 0.01 * extent.Size().Len()
	v.Near, v.Far = -seen.Max[2]-margin, -seen.Min[2]+margin
	if !v.Parallel {
		v.Far = max(v.Far, margin)
		// From inside the scene, spend the depth buffer on what is as close as the target.
		v.Near = max(v.Near, min(v.Distance()/50, v.Far/1000), v.Far/1e6)
	}
	if c.Near != nil {
		v.Near = *c.Near
		v.Far = max(v.Far, v.Near+margin)
	}
	if c.Far != nil {
		v.Far = *c.Far
		if c.Near == nil && v.Near >= v.Far {
			v.Near = v.Far - math.Abs(v.Far)/2
		}
	}
}

// window returns left, right, bottom and top on the near plane.
func (v *View) window(c *scene.Camera, aspect float64) ([4]float64, error) {
	if c.Window == nil {
		if !(c.FOV > 0 && c.FOV < 180) {
			return [4]float64{}, fmt.Errorf("fov is %g; it must lie between 0 and 180 degrees", c.FOV)
		}
		// A parallel view shows the target's plane as large as perspective would.
		top := v.Near * tanHalf(c.FOV)
		if v.Parallel {
			top = v.Distance() * tanHalf(c.FOV)
		}
		return [4]float64{-top * aspect, top * aspect, -top, top}, nil
	}
	if !v.Parallel && c.Near == nil {
		return [4]float64{}, errors.New("a frustum's window lies on the near plane; give near too")
	}
	w := *c.Window
	if width, height := w[1]-w[0], w[3]-w[2]; c.KeepAspect && width != 0 && height != 0 {
		stretch := aspect / math.Abs(width/height)
		padX, padY := width*(max(stretch, 1)-1)/2, height*(max(1/stretch, 1)-1)/2
		w = [4]float64{w[0] - padX, w[1] + padX, w[2] - padY, w[3] + padY}
	}
	return w, nil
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
	p, z := &v.Projection, -depth
	w := p[11]*z + p[15]
	inEye := vmath.Vec3d{(x*w - p[8]*z - p[12]) / p[0], (y*w - p[9]*z - p[13]) / p[5], z}
	return v.EyeToWorld().Point(inEye)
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
