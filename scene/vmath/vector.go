// Package vmath holds the vectors, matrices and quaternions of a scene.
//
// Types are plain arrays and matrices are column-major, as in OpenGL and
// github.com/go-gl/mathgl, so mgl32.Mat4(m) and mgl64.Vec3(v) are conversions.
// Vertex data is 32-bit. Transforms and cameras are 64-bit (the names that end
// in d), so that a model far from the origin keeps its detail. Angles are degrees.
package vmath

import "math"

// Float is either precision.
type Float interface{ float32 | float64 }

// Vector3 is a point or a direction.
type Vector3[T Float] [3]T

// Vector4 is a homogeneous point, a plane or a colour with alpha.
type Vector4[T Float] [4]T

// Vec3 is a 32-bit Vector3.
type Vec3 = Vector3[float32]

// Vec3d is a 64-bit Vector3.
type Vec3d = Vector3[float64]

// Vec4 is a 32-bit Vector4.
type Vec4 = Vector4[float32]

// Vec4d is a 64-bit Vector4.
type Vec4d = Vector4[float64]

// Vec2 is a texture coordinate.
type Vec2 [2]float32

// Add returns a + b.
func (a Vector3[T]) Add(b Vector3[T]) Vector3[T] {
	return Vector3[T]{a[0] + b[0], a[1] + b[1], a[2] + b[2]}
}

// Sub returns a − b.
func (a Vector3[T]) Sub(b Vector3[T]) Vector3[T] {
	return Vector3[T]{a[0] - b[0], a[1] - b[1], a[2] - b[2]}
}

// Scale returns s·a.
func (a Vector3[T]) Scale(s T) Vector3[T] { return Vector3[T]{a[0] * s, a[1] * s, a[2] * s} }

// Mul multiplies component by component.
func (a Vector3[T]) Mul(b Vector3[T]) Vector3[T] {
	return Vector3[T]{a[0] * b[0], a[1] * b[1], a[2] * b[2]}
}

// Dot returns a · b.
func (a Vector3[T]) Dot(b Vector3[T]) T { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// Cross returns a × b.
func (a Vector3[T]) Cross(b Vector3[T]) Vector3[T] {
	return Vector3[T]{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]}
}

// Len returns the length, squaring in 64 bits so that it neither overflows nor vanishes.
func (a Vector3[T]) Len() T {
	x, y, z := float64(a[0]), float64(a[1]), float64(a[2])
	return T(math.Sqrt(x*x + y*y + z*z))
}

// Unit returns a at length 1; the zero vector stays zero.
func (a Vector3[T]) Unit() Vector3[T] {
	length := a.Len()
	if length == 0 {
		return a
	}
	return Vector3[T]{a[0] / length, a[1] / length, a[2] / length}
}

// Lerp returns a at t = 0 and b at t = 1.
func (a Vector3[T]) Lerp(b Vector3[T], t T) Vector3[T] { return a.Add(b.Sub(a).Scale(t)) }

// Min returns the smaller of each component.
func (a Vector3[T]) Min(b Vector3[T]) Vector3[T] {
	return Vector3[T]{min(a[0], b[0]), min(a[1], b[1]), min(a[2], b[2])}
}

// Max returns the larger of each component.
func (a Vector3[T]) Max(b Vector3[T]) Vector3[T] {
	return Vector3[T]{max(a[0], b[0]), max(a[1], b[1]), max(a[2], b[2])}
}

// Finite reports whether no component is infinite or NaN.
func (a Vector3[T]) Finite() bool { return a[0]*0+a[1]*0+a[2]*0 == 0 }

// Perpendicular returns some unit vector at a right angle to a.
func (a Vector3[T]) Perpendicular() Vector3[T] {
	if a[1]*a[1] > a[0]*a[0]+a[2]*a[2] {
		return a.Cross(Vector3[T]{0, 0, 1}).Unit()
	}
	return Vector3[T]{0, 1, 0}.Cross(a).Unit()
}

// F32 converts to 32 bits.
func (a Vector3[T]) F32() Vec3 { return Vec3{float32(a[0]), float32(a[1]), float32(a[2])} }

// F64 converts to 64 bits.
func (a Vector3[T]) F64() Vec3d { return Vec3d{float64(a[0]), float64(a[1]), float64(a[2])} }

// Extend appends w: 1 for a point, 0 for a direction.
func (a Vector3[T]) Extend(w T) Vector4[T] { return Vector4[T]{a[0], a[1], a[2], w} }

// XYZ drops w.
func (a Vector4[T]) XYZ() Vector3[T] { return Vector3[T]{a[0], a[1], a[2]} }

// Add returns a + b.
func (a Vector4[T]) Add(b Vector4[T]) Vector4[T] {
	return Vector4[T]{a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]}
}

// Scale returns s·a.
func (a Vector4[T]) Scale(s T) Vector4[T] {
	return Vector4[T]{a[0] * s, a[1] * s, a[2] * s, a[3] * s}
}

// Dot returns a · b; for a unit plane and a point, their signed distance.
func (a Vector4[T]) Dot(b Vector4[T]) T { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] + a[3]*b[3] }

// F32 converts to 32 bits.
func (a Vector4[T]) F32() Vec4 { return a.XYZ().F32().Extend(float32(a[3])) }

// PlaneThrough returns the unit plane whose front sees a, b, c anticlockwise.
func PlaneThrough(a, b, c Vec3d) Vec4d {
	normal := b.Sub(a).Cross(c.Sub(a)).Unit()
	return normal.Extend(-normal.Dot(a))
}

// Radians converts from degrees.
func Radians(degrees float64) float64 { return degrees * math.Pi / 180 }

// Degrees converts from radians.
func Degrees(radians float64) float64 { return radians * 180 / math.Pi }
