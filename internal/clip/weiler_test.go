package clip

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func square(x, y, side float64) Region {
	return Region{{{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}}}
}

func TestWeilerAthertonMakesPiecesAndHoles(t *testing.T) {
	arch := Region{{{0, 0}, {1, 0}, {1, 2}, {2, 2}, {2, 0}, {3, 0}, {3, 3}, {0, 3}}}
	for name, c := range map[string]struct {
		subject, window Region
		in, out         int
		inArea          float64
	}{
		"a hole":          {square(0, 0, 3), square(1, 1, 1), 1, 2, 1},
		"two legs":        {arch, square(-1, -4, 5), 2, 1, 2},
		"the same":        {arch, arch, 1, 0, 7},
		"a shared edge":   {square(0, 0, 1), square(1, 0, 1), 0, 1, 0},
		"a shared corner": {square(0, 0, 1), square(1, 1, 1), 0, 1, 0},
		"a diamond":       {square(0, 0, 2), Region{{{1, 0}, {2, 1}, {1, 2}, {0, 1}}}, 1, 4, 2},
	} {
		if in, out := WeilerAtherton(c.subject, c.window); len(in) != c.in || len(out) != c.out || in.Area() != c.inArea {
			t.Errorf("%s: inside %v, outside %v", name, in, out)
		}
	}
}

// bitten is a square less some triangles, with a brute-force test of its points. On a
// coarse lattice, shared edges and vertices are the rule.
func bitten(random *rand.Rand, lattice int) (Region, func(Point) bool) {
	region, bites := square(0, 0, 1), []Region{}
	for range random.IntN(6) {
		corners := make([]Point, 3)
		for i := range corners {
			corners[i] = Point{float64(random.IntN(lattice+1)) / float64(lattice), float64(random.IntN(lattice+1)) / float64(lattice)}
		}
		if area := turn(corners[0], corners[1], corners[2]); math.Abs(area) < 1e-9 {
			continue
		} else if area < 0 {
			slices.Reverse(corners)
		}
		bites = append(bites, Region{corners})
		_, region = WeilerAtherton(region, Region{corners})
	}
	return region, func(p Point) bool {
		return !slices.ContainsFunc(bites, func(b Region) bool {
			return turn(b[0][0], b[0][1], p) > 0 && turn(b[0][1], b[0][2], p) > 0 && turn(b[0][2], b[0][0], p) > 0
		})
	}
}

func TestWeilerAthertonAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for trial := range 3000 {
		lattice := []int{3, 4, 7, 100000}[trial%4]
		subject, inSubject := bitten(random, lattice)
		window, inWindow := bitten(random, lattice)
		in, out := WeilerAtherton(subject, window)
		if math.Abs(in.Area()+out.Area()-subject.Area()) > 1e-9 {
			t.Fatalf("trial %d: areas %v + %v are not %v", trial, in.Area(), out.Area(), subject.Area())
		}
		whole := Unite([]Region{in, out}, 1e-9)
		for range 40 {
			p := Point{random.Float64(), random.Float64()}
			if in.Contains(p) != (inSubject(p) && inWindow(p)) || out.Contains(p) != (inSubject(p) && !inWindow(p)) || whole.Contains(p) != inSubject(p) {
				t.Fatalf("trial %d: %v is on the wrong side", trial, p)
			}
		}
	}
}
