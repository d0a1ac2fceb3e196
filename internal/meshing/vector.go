package meshing

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// vector is a struct because the compiler keeps structs in registers and arrays in memory,
// and 64-bit so that products neither overflow nor vanish at any scale.
type vector struct{ x, y, z float64 }

func widen(v *vmath.Vec3) vector { return vector{float64(v[0]), float64(v[1]), float64(v[2])} }

func (a vector) store(v *vmath.Vec3) { v[0], v[1], v[2] = float32(a.x), float32(a.y), float32(a.z) }

func (a vector) add(b vector) vector { return vector{a.x + b.x, a.y + b.y, a.z + b.z} }

func (a vector) sub(b vector) vector { return vector{a.x - b.x, a.y - b.y, a.z - b.z} }

func (a vector) scale(s float64) vector { return vector{a.x * s, a.y * s, a.z * s} }

func (a vector) dot(b vector) float64 { return a.x*b.x + a.y*b.y + a.z*b.z }

func (a vector) cross(b vector) vector {
	return vector{a.y*b.z - a.z*b.y, a.z*b.x - a.x*b.z, a.x*b.y - a.y*b.x}
}

func (a vector) length() float64 { return math.Sqrt(a.dot(a)) }

// unit returns a at length 1, or zero if it has no direction.
func (a vector) unit() vector {
	if length := a.length(); length > 0 && length <= math.MaxFloat64 {
		return a.scale(1 / length)
	}
	return vector{}
}

// cornerWeight stands in for the angle between two edges, given the lengths of their cross and dot
// products. Like the angle, it adds up to the same however a rectangle is cut into triangles.
func cornerWeight(sine, cosine float64) float64 { return 1 - cosine/(math.Abs(cosine)+sine) }
