package spatial

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/scene/vmath"
)

type collector map[uint32]bool

func (c collector) Visit(primitives []uint32) bool {
	for _, p := range primitives {
		c[p] = true
	}
	return false
}

// meets tests a ray against a box by separating axes, which no index uses.
func meets(ray *Ray, box vmath.Box) bool {
	var a, b vmath.Vec3d
	ray.At(ray.Near).Store64(&a)
	ray.At(ray.Far).Store64(&b)
	axes := []vmath.Vec3d{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	for _, axis := range axes[:3] {
		axes = append(axes, axis.Cross(b.Sub(a)))
	}
	return !slices.ContainsFunc(axes, func(axis vmath.Vec3d) bool {
		return min(a.Dot(axis), b.Dot(axis)) > box.Support(axis) || max(a.Dot(axis), b.Dot(axis)) < -box.Support(axis.Scale(-1))
	})
}

func TestEveryIndexFindsWhatBruteForceDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for round := range 40 {
		scale := math.Pow(10, float64(round%7-3))
		point := func() vmath.Vec3d {
			return vmath.Vec3d{random.NormFloat64(), random.NormFloat64() * float64(round%3), random.NormFloat64()}.Scale(scale)
		}
		bounds := make([]Bounds, round*round)
		for i := range bounds {
			corner := point()
			bounds[i] = BoundsAround(vmath.EmptyBox().Grow(corner).Grow(corner.Add(point().Scale(random.Float64() / 4))))
		}
		indices := map[string]Index{"bvh": NewBVH(slices.Clone(bounds), 4), "grid": NewGrid(bounds), "octree": NewOctree(bounds)}
		for i := range 60 {
			origin, direction := point(), point()
			if i%4 == 0 {
				direction[i%3] = 0
			}
			ray := Ray{fast.Load(&origin), fast.Load(&direction), random.Float64() / 2, 0.5 + 3*random.Float64()}
			for name, index := range indices {
				seen := collector{}
				index.Walk(&ray, seen)
				for j := range bounds {
					if meets(&ray, bounds[j].Box()) && !seen[uint32(j)] {
						t.Fatalf("%s, round %d: %+v misses %v", name, round, ray, bounds[j])
					}
				}
				if round > 30 && len(seen) > len(bounds)*3/4 {
					t.Errorf("%s, round %d: it spares only %d of %d", name, round, len(bounds)-len(seen), len(bounds))
				}
			}
		}
	}
}
