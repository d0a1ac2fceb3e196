package meshing

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Localize rounds positions to 32 bits, measuring them from a nearby origin if they lie far out.
func Localize(positions []vmath.Vec3d) (local []vmath.Vec3, origin vmath.Vec3d) {
	local = Vertices[vmath.Vec3](len(positions))
	origin = originOf(positions)
	subtract(local, positions, origin)
	return local, origin
}

// Recenter is Localize, in place, for positions that are 32-bit already.
func Recenter(positions []vmath.Vec3) (origin vmath.Vec3d) {
	if origin = originOf(positions); origin != (vmath.Vec3d{}) {
		subtract(positions, positions, origin)
	}
	return origin
}

func subtract[T vmath.Float](local []vmath.Vec3, positions []vmath.Vector3[T], origin vmath.Vec3d) {
	parallel.Ranges(len(positions), grain, func(start, end int) {
		for i := start; i < end; i++ {
			for axis := range 3 {
				local[i][axis] = float32(float64(positions[i][axis]) - origin[axis])
			}
		}
	})
}

// originOf returns the middle of positions that lie far out for their spread, and otherwise zero.
// It goes by the quartiles of a sample, so that a stray vertex at 0,0,0 does not sway it.
func originOf[T vmath.Float](positions []vmath.Vector3[T]) vmath.Vec3d {
	const samples, farOut = 256, 100
	var middle vmath.Vec3d
	var distance, spread float64
	values := make([]float64, 0, samples)
	for axis := range middle {
		values = values[:0]
		for i := 0; i < len(positions); i += len(positions)/samples + 1 {
			if v := float64(positions[i][axis]); math.Abs(v) <= math.MaxFloat32 {
				values = append(values, v)
			}
		}
		if len(values) == 0 {
			return vmath.Vec3d{}
		}
		slices.Sort(values)
		last := len(values) - 1
		// A 32-bit origin is subtracted from 32-bit data exactly.
		middle[axis] = float64(float32(values[last/2]))
		distance = max(distance, math.Abs(middle[axis]))
		spread = max(spread, values[last-len(values)/4]-values[len(values)/4])
	}
	if distance <= farOut*spread {
		return vmath.Vec3d{}
	}
	return middle
}
