package animate

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// Transform is a node's matrix in the three parts that can be animated.
type Transform struct {
	Translation vmath.Vec3d
	Rotation    vmath.Quat
	Scale       vmath.Vec3d
}

// Matrix returns translation · rotation · scale.
func (t *Transform) Matrix() vmath.Mat4d {
	m := t.Rotation.Matrix()
	for i := range 12 {
		m[i] *= t.Scale[i/4]
	}
	copy(m[12:], t.Translation[:])
	return m
}

// decompose undoes Matrix, for a matrix with no shear.
func decompose(m vmath.Mat4d) Transform {
	x, y, z := m.Column(0).XYZ(), m.Column(1).XYZ(), m.Column(2).XYZ()
	scale := vmath.Vec3d{x.Len(), y.Len(), z.Len()}
	if x, y, z = x.Unit(), y.Unit(), z.Unit(); m.Mirrors() {
		x, scale[0] = x.Scale(-1), -scale[0]
	}
	// Each row is a multiple of the quaternion; the one with the largest diagonal is the most exact (Shepperd 1978).
	rows := [4][4]float64{
		{1 + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2], y[2] - z[1]},
		{x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1], z[0] - x[2]},
		{z[0] + x[2], y[2] + z[1], 1 - x[0] - y[1] + z[2], x[1] - y[0]},
		{y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + x[0] + y[1] + z[2]},
	}
	best := 0
	for i := range rows {
		if rows[i][i] > rows[best][best] {
			best = i
		}
	}
	return Transform{m.Column(3).XYZ(), Quat(rows[best]), scale}
}

// Quat returns the quaternion that is written x, y, z, w.
func Quat(q [4]float64) vmath.Quat { return vmath.Quat{W: q[3], V: vmath.Vec3d(q[:3])} }

// unitQuat restores the length that quantised keyframes lose, and that Slerp needs.
func unitQuat(v vmath.Vec4) vmath.Quat {
	q := v.XYZ().F64().Extend(float64(v[3]))
	if norm := q.Dot(q); norm > 0 {
		return Quat(q.Scale(1 / math.Sqrt(norm)))
	}
	return vmath.Quat{W: 1}
}
