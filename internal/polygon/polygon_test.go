package polygon

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/scene/vmath"
)

// checkCover compares the triangles' area with the shoelace formula's; an overlap or a flip would add to it.
func checkCover(t *testing.T, flat []point, place vmath.Mat4d) {
	t.Helper()
	var outline []vmath.Vec3
	var want, got float64
	for i, p := range flat {
		outline = append(outline, place.Point(vmath.Vec3d{p.x, p.y, 0}).F32())
		want += turn(point{}, p, flat[(i+1)%len(flat)])
	}
	triangles := new(Triangulator).Triangulate(outline)
	for c := range slices.Chunk(triangles, 3) {
		got += math.Abs(turn(flat[c[0]], flat[c[1]], flat[c[2]]))
	}
	if len(triangles) != 3*(len(flat)-2) || math.Abs(got-want) > 1e-4*want {
		t.Fatalf("%d triangles of area %g, want %d of %g, for %v", len(triangles)/3, got/2, len(flat)-2, want/2, flat)
	}
}

func TestStarsInAnyPlaneAreCovered(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		star := make([]point, 4+random.IntN(40))
		for i := range star {
			sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(star)))
			radius := 0.1 + random.Float64()
			star[i] = point{radius * cos, radius * sin}
		}
		checkCover(t, star, vmath.Rotate(360*random.Float64(), vmath.Vec3d{random.NormFloat64(), random.NormFloat64(), 1}))
	}
}

func TestAwkwardOutlinesFromEveryStart(t *testing.T) {
	for _, outline := range [][]point{
		{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1}},
		{{0, 0}, {5, 0}, {5, 3}, {4, 3}, {4, 1}, {3, 1}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}},
		{{0, 0}, {3, 0}, {3, 3}, {0, 3}, {0, 0}, {1, 1}, {1, 2}, {2, 2}, {2, 1}, {1, 1}},
		{{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 1}, {1, 2}, {0, 2}},
	} {
		for start := range outline {
			checkCover(t, slices.Concat(outline[start:], outline[:start]), vmath.Identity())
		}
	}
}

func TestTangledOutlinesEnd(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	outline := make([]vmath.Vec3, 300)
	for i := range outline {
		outline[i] = vmath.Vec3{random.Float32(), random.Float32(), random.Float32()}
	}
	if got := len(new(Triangulator).Triangulate(outline)) / 3; got != 298 {
		t.Errorf("%d triangles, want 298", got)
	}
}
