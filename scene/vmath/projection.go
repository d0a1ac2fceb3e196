package vmath

import (
	"errors"
	"fmt"
	"math"
)

// LookAt equals gluLookAt.
func LookAt(eye, target, up Vec3d) (Mat4d, error) {
	back := eye.Sub(target).Unit()
	if back == (Vec3d{}) {
		return Mat4d{}, errors.New("eye and target are the same point; move one of them")
	}
	right := up.Unit().Cross(back)
	if !(right.Len() > 1e-9) {
		return Mat4d{}, errors.New("up lies along the view direction; give an up that points across it")
	}
	right = right.Unit()
	up = back.Cross(right)
	return Mat4d{
		right[0], up[0], back[0], 0,
		right[1], up[1], back[1], 0,
		right[2], up[2], back[2], 0,
		-right.Dot(eye), -up.Dot(eye), -back.Dot(eye), 1,
	}, nil
}

// Frustum equals glFrustum.
func Frustum(left, right, bottom, top, near, far float64) (Mat4d, error) {
	if near <= 0 || far <= 0 {
		return Mat4d{}, fmt.Errorf("near is %g and far is %g; in perspective both must be above 0", near, far)
	}
	if err := checkVolume(left, right, bottom, top, near, far); err != nil {
		return Mat4d{}, err
	}
	width, height, depth := right-left, top-bottom, far-near
	return Mat4d{
		0: 2 * near / width, 5: 2 * near / height,
		8: (right + left) / width, 9: (top + bottom) / height, 10: -(far + near) / depth, 11: -1,
		14: -2 * far * near / depth,
	}, nil
}

// Perspective equals gluPerspective; fov is vertical.
func Perspective(fov, aspect, near, far float64) (Mat4d, error) {
	if !(fov > 0 && fov < 180) {
		return Mat4d{}, fmt.Errorf("fov is %g; it must lie between 0 and 180 degrees", fov)
	}
	top := near * math.Tan(Radians(fov)/2)
	return Frustum(-top*aspect, top*aspect, -top, top, near, far)
}

// Ortho equals glOrtho.
func Ortho(left, right, bottom, top, near, far float64) (Mat4d, error) {
	if err := checkVolume(left, right, bottom, top, near, far); err != nil {
		return Mat4d{}, err
	}
	width, height, depth := right-left, top-bottom, far-near
	return Mat4d{
		0: 2 / width, 5: 2 / height, 10: -2 / depth,
		12: -(right + left) / width, 13: -(top + bottom) / height, 14: -(far + near) / depth, 15: 1,
	}, nil
}

func checkVolume(left, right, bottom, top, near, far float64) error {
	switch {
	case left == right:
		return errors.New("the window's left equals its right; give it a width")
	case bottom == top:
		return errors.New("the window's bottom equals its top; give it a height")
	case near == far:
		return errors.New("near equals far; move them apart")
	}
	return nil
}
