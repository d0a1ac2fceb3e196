package meshing

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// vector is a struct because the compiler keeps structs in registers and arrays in memory.
// Loops over every triangle use 32 bits; the few vertices that need a closer look get 64.
type vector[T vmath.Float] struct{ x, y, z T }

func load(v *vmath.Vec3) vector[float32] { return vector[float32]{v[0], v[1], v[2]} }

func widen(v *vmath.Vec3) vector[float64] {
	return vector[float64]{float64(v[0]), float64(v[1]), float64(v[2])}
}

func (a vector[T]) store(v *vmath.Vec3) { v[0], v[1], v[2] = float32(a.x), float32(a.y), float32(a.z) }

func (a vector[T]) isZero() bool { return a.x == 0 && a.y == 0 && a.z == 0 }

func (a vector[T]) add(b vector[T]) vector[T] { return vector[T]{a.x + b.x, a.y + b.y, a.z + b.z} }

func (a vector[T]) sub(b vector[T]) vector[T] { return vector[T]{a.x - b.x, a.y - b.y, a.z - b.z} }

func (a vector[T]) scale(s T) vector[T] { return vector[T]{a.x * s, a.y * s, a.z * s} }

func (a vector[T]) dot(b vector[T]) T { return a.x*b.x + a.y*b.y + a.z*b.z }

func (a vector[T]) cross(b vector[T]) vector[T] {
	return vector[T]{a.y*b.z - a.z*b.y, a.z*b.x - a.x*b.z, a.x*b.y - a.y*b.x}
}

// length squares in 64 bits, where a very short vector does not lose its digits.
func (a vector[T]) length() T {
	x, y, z := float64(a.x), float64(a.y), float64(a.z)
	return T(math.Sqrt(x*x + y*y + z*z))
}

// unit returns a at length 1, or zero if it has no direction.
func (a vector[T]) unit() vector[T] {
	if length := a.length(); length > 1e-37 && length*0 == 0 {
		return a.scale(1 / length)
	}
	return vector[T]{}
}

// cornerWeight stands in for the angle between two edges, given the lengths of their cross and dot
// products. Like the angle, it adds up to the same however a rectangle is cut into triangles.
func cornerWeight(sine, cosine float32) float32 {
	magnitude := math.Float32frombits(math.Float32bits(cosine) &^ (1 << 31))
	return 1 - cosine/(magnitude+sine)
}
