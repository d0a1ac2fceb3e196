package vmath

import "math"

// Quat is the quaternion W + V·(i, j, k).
type Quat struct {
	W float64
	V Vec3d
}

// AxisAngle returns the turn about axis, which may have any length.
func AxisAngle(degrees float64, axis Vec3d) Quat {
	sin, cos := math.Sincos(Radians(degrees) / 2)
	return Quat{cos, axis.Unit().Scale(sin)}
}

// Euler returns the turns about the fixed X, then Y, then Z axis.
func Euler(degrees Vec3d) Quat {
	x := AxisAngle(degrees[0], Vec3d{1, 0, 0})
	y := AxisAngle(degrees[1], Vec3d{0, 1, 0})
	z := AxisAngle(degrees[2], Vec3d{0, 0, 1})
	return z.Mul(y).Mul(x)
}

// Mul returns the Hamilton product q·r, which turns by r first.
func (q Quat) Mul(r Quat) Quat {
	return Quat{q.W*r.W - q.V.Dot(r.V), r.V.Scale(q.W).Add(q.V.Scale(r.W)).Add(q.V.Cross(r.V))}
}

func (q Quat) dot(r Quat) float64 { return q.W*r.W + q.V.Dot(r.V) }

// Slerp turns from q at t = 0 to r at t = 1 at constant speed, the short way (Shoemake 1985).
func (q Quat) Slerp(r Quat, t float64) Quat {
	cos := q.dot(r)
	a, b := 1-t, t
	if math.Abs(cos) < 1-1e-9 {
		angle := math.Acos(math.Abs(cos))
		a, b = math.Sin(a*angle)/math.Sin(angle), math.Sin(b*angle)/math.Sin(angle)
	}
	if cos < 0 {
		b = -b
	}
	return Quat{a*q.W + b*r.W, q.V.Scale(a).Add(r.V.Scale(b))}
}

// Matrix returns the rotation of q, whatever its length; the zero quaternion turns nothing.
func (q Quat) Matrix() Mat4d {
	norm := q.dot(q)
	if norm == 0 {
		return Identity()
	}
	s, w, x, y, z := 2/norm, q.W, q.V[0], q.V[1], q.V[2]
	return Mat4d{
		1 - s*(y*y+z*z), s * (x*y + w*z), s * (x*z - w*y), 0,
		s * (x*y - w*z), 1 - s*(x*x+z*z), s * (y*z + w*x), 0,
		s * (x*z + w*y), s * (y*z - w*x), 1 - s*(x*x+y*y), 0,
		0, 0, 0, 1,
	}
}
