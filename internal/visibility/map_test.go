package visibility

import (
	"fmt"
	"testing"
)

func fillers() map[string]func(*Map, []Triangle) Work {
	all := map[string]func(*Map, []Triangle) Work{
		"scanline": func(m *Map, triangles []Triangle) Work { return m.ScanLine(NewField(triangles)) },
		"warnock":  func(m *Map, triangles []Triangle) Work { return m.Warnock(NewField(triangles)) },
	}
	for method, sort := range sorts() {
		all[method] = func(m *Map, triangles []Triangle) Work {
			order, _ := sort(triangles)
			return m.Paint(order.Polygons)
		}
	}
	return all
}

func TestEveryMethodSeesWhatBruteForceSees(t *testing.T) {
	scenes := cases()
	for seed := range uint64(12) {
		scenes[fmt.Sprint("seed ", seed)] = scatter(100+seed, 30, 20+15*float64(seed))
	}
	for name, triangles := range scenes {
		// Larger than the scene, so that Warnock's quarters are shared out.
		blank := func() *Map { return NewMap(151, 113, 0.375, 0.125) }
		want, covered := blank(), 0
		for i := range want.Seen {
			at := want.sample(i%want.Width, i/want.Width)
			if want.Seen[i] = bruteForce(triangles, at[0], at[1]); want.Seen[i] != None {
				covered++
			}
		}
		for method, fill := range fillers() {
			got := blank()
			work := fill(got, triangles)
			for i := range got.Seen {
				if got.Seen[i] != want.Seen[i] {
					t.Fatalf("%s, %s: pixel %d,%d shows triangle %d, want %d", method, name, i%got.Width, i/got.Width, got.Seen[i], want.Seen[i])
				}
			}
			if sorts()[method] == nil && work.Written != covered {
				t.Errorf("%s, %s: wrote %d pixels, want each of %d once", method, name, work.Written, covered)
			}
		}
	}
}

func TestOneSurroundingFaceNeedsNoSubdivision(t *testing.T) {
	field := NewField(append(pinwheel(), Triangle{{-500, -500, 0}, {900, 0, 0}, {0, 900, 0}}))
	if work := NewMap(width, height, 0.5, 0.5).Warnock(field); work.Areas != 1 || work.Written != width*height {
		t.Errorf("got %+v, want one area", work)
	}
}

func BenchmarkMap(b *testing.B) {
	triangles := torus(57)
	for i := range triangles {
		for k := range 3 {
			triangles[i][k] = triangles[i][k].Scale(10)
		}
	}
	for method, fill := range fillers() {
		b.Run(method, func(b *testing.B) {
			for b.Loop() {
				fill(NewMap(10*width, 10*height, 0.5, 0.5), triangles)
			}
		})
	}
}
