package clip_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene/vmath"
)

func clipCube() []vmath.Vec4d {
	return []vmath.Vec4d{{1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}, {0, 0, 1, 1}, {0, 0, -1, 1}}
}

// homogeneousPoint lies behind the eye one time in four.
func homogeneousPoint(random *rand.Rand) vmath.Vec4d {
	return vmath.Vec4d{random.NormFloat64(), random.NormFloat64(), random.NormFloat64(), 4*random.Float64() - 1}
}

// The triangle is laid out in x and y, so that the clipped polygon can be asked whether it holds a point.
func TestSutherlandHodgmanKeepsJustWhatIsInside(t *testing.T) {
	random, clipper, inside := rand.New(rand.NewPCG(1, 2)), new(clip.SutherlandHodgman), 0
	for range 2000 {
		a, b, c := homogeneousPoint(random), homogeneousPoint(random), homogeneousPoint(random)
		polygon := clipper.Clip([]vmath.Vec4d{a, b, c}, clipCube())
		for range 50 {
			u, v := random.Float64(), random.Float64()
			p := a.Scale(1 - u - v).Add(b.Scale(u)).Add(c.Scale(v))
			want := u+v < 1 && max(math.Abs(p[0]), math.Abs(p[1]), math.Abs(p[2])) < p[3]
			winding := 0
			for i, from := range polygon {
				to := polygon[(i+1)%len(polygon)]
				winding += int(math.Copysign(1, (to[0]-from[0])*(p[1]-from[1])-(to[1]-from[1])*(p[0]-from[0])))
			}
			if got := len(polygon) > 0 && max(winding, -winding) == len(polygon); got != want {
				t.Fatalf("%v clips to %v; holds %v: %t, want %t", []vmath.Vec4d{a, b, c}, polygon, p, got, want)
			} else if got {
				inside++
			}
		}
	}
	if inside < 5000 {
		t.Errorf("only %d points were inside", inside)
	}
}

func TestSutherlandHodgmanCutsASharedEdgeAlike(t *testing.T) {
	random, plane := rand.New(rand.NewPCG(3, 4)), clipCube()[4:5]
	var left, right clip.SutherlandHodgman
	for range 2000 {
		a, b := homogeneousPoint(random), homogeneousPoint(random)
		one, other := left.Clip([]vmath.Vec4d{a, b, homogeneousPoint(random)}, plane), right.Clip([]vmath.Vec4d{b, a, homogeneousPoint(random)}, plane)
		shared := slices.DeleteFunc(one, func(p vmath.Vec4d) bool { return !slices.Contains(other, p) })
		if (plane[0].Dot(a) > 0 || plane[0].Dot(b) > 0) && len(shared) != 2 {
			t.Fatalf("of the edge from %v to %v, the two keep %v", a, b, shared)
		}
	}
}
