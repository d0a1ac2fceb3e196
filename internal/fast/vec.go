// Package fast is vector arithmetic for inner loops. The compiler keeps a struct in
// registers, but an array, such as vmath's vectors, in memory; that is several times slower.
package fast

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// Vec is a point, a direction or a colour.
type Vec[T vmath.Float] struct{ X, Y, Z T }

// V is the precision in which shading and rays are worked out.
type V = Vec[float64]

// Load reads a vector.
func Load[T vmath.Float](v *vmath.Vector3[T]) Vec[T] { return Vec[T]{v[0], v[1], v[2]} }

// Widen reads a 32-bit vector into 64 bits.
func Widen(v *vmath.Vec3) V { return V{float64(v[0]), float64(v[1]), float64(v[2])} }

// XYZ reads the first three elements.
func XYZ[T vmath.Float](v *vmath.Vector4[T]) V { return V{float64(v[0]), float64(v[1]), float64(v[2])} }

// All returns the vector whose components are all v.
func All(v float64) V { return V{v, v, v} }

// Store writes a in 32 bits.
func (a Vec[T]) Store(v *vmath.Vec3) { v[0], v[1], v[2] = float32(a.X), float32(a.Y), float32(a.Z) }

// Store64 writes a in 64 bits.
func (a Vec[T]) Store64(v *vmath.Vec3d) { v[0], v[1], v[2] = float64(a.X), float64(a.Y), float64(a.Z) }

// F32 converts to an array.
func (a Vec[T]) F32() vmath.Vec3 { return vmath.Vec3{float32(a.X), float32(a.Y), float32(a.Z)} }

// F64 converts to an array.
func (a Vec[T]) F64() vmath.Vec3d { return vmath.Vec3d{float64(a.X), float64(a.Y), float64(a.Z)} }

// IsZero reports whether every component is 0.
func (a Vec[T]) IsZero() bool { return a.X == 0 && a.Y == 0 && a.Z == 0 }

// Add returns a + b.
func (a Vec[T]) Add(b Vec[T]) Vec[T] { return Vec[T]{a.X + b.X, a.Y + b.Y, a.Z + b.Z} }

// Sub returns a − b.
func (a Vec[T]) Sub(b Vec[T]) Vec[T] { return Vec[T]{a.X - b.X, a.Y - b.Y, a.Z - b.Z} }

// Mul multiplies component by component.
func (a Vec[T]) Mul(b Vec[T]) Vec[T] { return Vec[T]{a.X * b.X, a.Y * b.Y, a.Z * b.Z} }

// Scale returns s·a.
func (a Vec[T]) Scale(s T) Vec[T] { return Vec[T]{a.X * s, a.Y * s, a.Z * s} }

// Lerp returns a at t = 0 and b at t = 1.
func (a Vec[T]) Lerp(b Vec[T], t T) Vec[T] {
	return Vec[T]{a.X + (b.X-a.X)*t, a.Y + (b.Y-a.Y)*t, a.Z + (b.Z-a.Z)*t}
}

// AtMost holds each component to a ceiling.
func (a Vec[T]) AtMost(top T) Vec[T] { return Vec[T]{min(a.X, top), min(a.Y, top), min(a.Z, top)} }

// Dot returns a · b.
func (a Vec[T]) Dot(b Vec[T]) T { return a.X*b.X + a.Y*b.Y + a.Z*b.Z }

// Cross returns a × b.
func (a Vec[T]) Cross(b Vec[T]) Vec[T] {
	return Vec[T]{a.Y*b.Z - a.Z*b.Y, a.Z*b.X - a.X*b.Z, a.X*b.Y - a.Y*b.X}
}

// Len squares in 64 bits, where a very short vector does not lose its digits.
func (a Vec[T]) Len() T {
	x, y, z := float64(a.X), float64(a.Y), float64(a.Z)
	return T(math.Sqrt(x*x + y*y + z*z))
}

// Unit returns a at length 1, or zero if it has no direction.
func (a Vec[T]) Unit() Vec[T] {
	if scale := 1 / a.Len(); scale > 0 && scale*0 == 0 {
		return Vec[T]{a.X * scale, a.Y * scale, a.Z * scale}
	}
	return Vec[T]{}
}

// Direction transforms a direction.
func Direction(m *vmath.Mat4d, d V) V {
	return V{m[0]*d.X + m[4]*d.Y + m[8]*d.Z, m[1]*d.X + m[5]*d.Y + m[9]*d.Z, m[2]*d.X + m[6]*d.Y + m[10]*d.Z}
}

// Point transforms a point, taking w to stay 1.
func Point(m *vmath.Mat4d, p V) V {
	return V{m[0]*p.X + m[4]*p.Y + m[8]*p.Z + m[12], m[1]*p.X + m[5]*p.Y + m[9]*p.Z + m[13], m[2]*p.X + m[6]*p.Y + m[10]*p.Z + m[14]}
}
