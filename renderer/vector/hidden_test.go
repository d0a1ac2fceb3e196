package vector

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene/vmath"
)

func somewhere(random *rand.Rand) vmath.Vec3d {
	return vmath.Vec3d{500 * random.Float64(), 500 * random.Float64(), 500 * random.Float64()}
}

// tangle is triangles, large and small, that pass through each other.
func tangle(random *rand.Rand) *view {
	v := &view{faces: make([]face, 1+random.IntN(40))}
	for i := range v.faces {
		a, size := somewhere(random), random.Float64()
		b, c := a.Lerp(somewhere(random), size), a.Lerp(somewhere(random), size)
		if turn(a, b, c) < 0 {
			b, c = c, b
		}
		v.faces[i].corners = [3]vmath.Vec3d{a, b, c}
	}
	v.grid = newGrid(len(v.faces), func(i int) []vmath.Vec3d { return v.faces[i].corners[:] })
	return v
}

// nearest is brute force: the first face at a place, or −1, and its depth.
func nearest(faces []face, p vmath.Vec3d) (which int, depth float64) {
	which, depth = -1, math.Inf(1)
	for i, f := range faces {
		a, b, c := f.corners[0], f.corners[1], f.corners[2]
		u, v, w := turn(p, b, c), turn(a, p, c), turn(a, b, p)
		if z := (u*a[2] + v*b[2] + w*c[2]) / (u + v + w); min(u, v, w) >= 0 && z < depth {
			which, depth = i, z
		}
	}
	return which, depth
}

func passesThrough(segments []segment, p vmath.Vec3d) bool {
	return slices.ContainsFunc(segments, func(s segment) bool { return span(s[0], p)+span(p, s[1])-span(s[0], s[1]) < 1e-9 })
}

func TestHiddenLinesAgreeWithBruteForce(t *testing.T) {
	random, judged := rand.New(rand.NewPCG(1, 1)), map[bool]int{}
	for trial := range 1000 {
		v, s := tangle(random), segment{somewhere(random), somewhere(random)}
		seen, hidden := v.hide([]segment{s})
		behind := func(p vmath.Vec3d) bool { _, depth := nearest(v.faces, p); return depth < p[2] }
		for range 40 {
			p := s[0].Lerp(s[1], random.Float64())
			want := behind(p)
			if slices.ContainsFunc([]vmath.Vec3d{{0.05, 0, 0.1}, {-0.05, 0, 0.1}, {0, 0.05, -0.1}, {0, -0.05, -0.1}, {0.05, 0, -0.1}, {-0.05, 0, -0.1}},
				func(step vmath.Vec3d) bool { return behind(p.Add(step)) != want }) {
				continue // a twentieth of a pixel from a change
			}
			if judged[want]++; passesThrough(hidden, p) != want || passesThrough(seen, p) == want {
				t.Fatalf("trial %d: %v should be hidden: %v", trial, p, want)
			}
		}
	}
	if min(judged[true], judged[false]) < 4000 {
		t.Errorf("too few points of one kind: %v", judged)
	}
}

func TestVisiblePiecesAgreeWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for trial := range 200 {
		v := tangle(random)
		regions := v.visibleRegions(func(*face) bool { return true })
		for range 200 {
			p := somewhere(random)
			want, _ := nearest(v.faces, p)
			for i, region := range regions {
				if region.Contains(flat(p)) != (i == want) {
					t.Fatalf("trial %d: at %v face %d is nearest, but the piece of %d disagrees", trial, p, want, i)
				}
			}
		}
	}
}

func TestShuffledSegmentsJoinIntoOneSquare(t *testing.T) {
	corners := []vmath.Vec3d{{0, 0}, {90, 0}, {90, 90}, {0, 90}}
	var segments []segment
	for i, a := range corners {
		side := segment{a, corners[(i+1)%4]}
		for step := range 9 {
			segments = append(segments, side.part(interval{float64(step) / 9, float64(step+1) / 9}))
		}
	}
	rand.New(rand.NewPCG(3, 3)).Shuffle(len(segments), func(i, j int) { segments[i], segments[j] = segments[j], segments[i] })
	paths := polylines(segments, 0, 0)
	// The loop may start in the middle of a side.
	if len(paths) != 1 || len(paths[0]) > 6 || math.Abs(math.Abs(clip.Region(paths).Area())-8100) > 1e-6 {
		t.Errorf("got %v", paths)
	}
}

func TestStippleRuns(t *testing.T) {
	for pattern, want := range map[uint16][]float64{0x00ff: {16, 16}, 0xff00: {0, 16, 16, 0}, 0x1c47: {6, 6, 2, 6, 6, 6}} {
		if got := stippleRuns(pattern, 2); !slices.Equal(got, want) {
			t.Errorf("%#04x: got %v, want %v", pattern, got, want)
		}
	}
}
