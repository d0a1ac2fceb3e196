package camera

import (
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// opening is the rectangle through which the eye looks.
type opening struct {
	// window is left, right, bottom and top in eye space, on the plane at depth.
	window [4]float64
	depth  float64
	// shear is how far right and up parallel lines of sight go for each unit of depth.
	shear [2]float64
}

func (v *View) opening(c *scene.Camera, plane basis, aspect float64) opening {
	// A parallel view shows the target's plane as large as perspective would.
	o := opening{depth: v.TargetDepth()}
	top := o.depth * tanHalf(c.FOV)
	o.window = [4]float64{-top * aspect, top * aspect, -top, top}
	if c.Window != nil {
		if o.window = *c.Window; !v.Parallel && c.Near != nil {
			o.depth = *c.Near
		}
	}
	if v.Parallel {
		o.shear = plane.lean
		return o
	}
	for i := range o.window {
		o.window[i] += plane.lean[i/2] * o.depth
	}
	return o
}

// widen grows the window about its centre until it has the aspect.
func (o *opening) widen(aspect float64) {
	w := o.window
	if width, height := w[1]-w[0], w[3]-w[2]; width != 0 && height != 0 {
		stretch := aspect / math.Abs(width/height)
		padX, padY := width*(max(stretch, 1)-1)/2, height*(max(1/stretch, 1)-1)/2
		o.window = [4]float64{w[0] - padX, w[1] + padX, w[2] - padY, w[3] + padY}
	}
}

func (o *opening) project(parallel bool, near, far float64) (vmath.Mat4d, error) {
	w := o.window
	if !parallel {
		scale := near / o.depth
		return vmath.Frustum(w[0]*scale, w[1]*scale, w[2]*scale, w[3]*scale, near, far)
	}
	projection, err := vmath.Ortho(w[0], w[1], w[2], w[3], near, far)
	return projection.Mul(vmath.Shear(0, o.shear[0], 0, o.shear[1], 0, 0).About(vmath.Vec3d{0, 0, -o.depth})), err
}
