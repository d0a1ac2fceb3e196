package clip

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gnomon/gnomon/scene/vmath"
)

func TestCohenSutherlandKeepsThePointsInside(t *testing.T) {
	random, cube := rand.New(rand.NewPCG(1, 2)), vmath.Box{Min: vmath.Vec3d{-1, -1, -1}, Max: vmath.Vec3d{1, 1, 1}}
	for trial := range 3000 {
		var a, b vmath.Vec3d
		for axis := range 2 + trial%2 {
			a[axis], b[axis] = float64(random.IntN(13)-6)/2, float64(random.IntN(13)-6)/2
		}
		from, to, ok := CohenSutherland3D(a, b, cube)
		if trial%2 == 0 {
			p, q, kept := CohenSutherland2D(Point(a[:2]), Point(b[:2]), Point{-1, -1}, Point{1, 1})
			from, to, ok = vmath.Vec3d{p[0], p[1]}, vmath.Vec3d{q[0], q[1]}, kept
		}
		first, last, seen := CohenSutherlandClip(a.Extend(1).Scale(3), b.Extend(1).Scale(3))
		for range 50 {
			share := random.Float64()
			p := a.Lerp(b, share)
			onKept := ok && math.Abs(p.Sub(from).Len()+p.Sub(to).Len()-to.Sub(from).Len()) < 1e-9
			if inside := cube.Contains(p); onKept != inside || (seen && first <= share && share <= last) != inside {
				t.Fatalf("%v to %v gave %v to %v (%v), and %v to %v (%v); %v inside: %v", a, b, from, to, ok, first, last, seen, p, inside)
			}
		}
	}
}
