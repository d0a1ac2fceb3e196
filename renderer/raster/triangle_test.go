package raster

import (
	"context"
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/scene/vmath"
)

// coverage draws triangles in a picture 128 pixels square, and counts how often each sample of the grid is drawn.
func coverage(g grid, corners []vmath.Vec3, indices []uint32, toClip vmath.Mat4d) (counts []int, nearness []float32) {
	f, counts, nearness := new(frame), make([]int, g.size()), make([]float32, g.size())
	f.ctx = context.Background()
	f.triangles.begin(f.ctx, &g, func(b *brush, t *triangle) {
		for at, z := range b.samples(b.scan(t)) {
			counts[at], nearness[at] = counts[at]+1, z
		}
	})
	f.submit(&shape{lens: newLens(toClip, 128, 128), positions: corners, indices: indices})
	f.triangles.flush()
	return counts, nearness
}

// sheet is a square of jittered cells, wound either way. Its vertices lie on a lattice that puts many samples exactly on edges.
func sheet(random *rand.Rand, cells int, side float32) (corners []vmath.Vec3, indices []uint32) {
	place := func(i int) float32 { return (float32(i) + float32(random.IntN(3)-1)/8 - float32(cells)/2) * side }
	for i := range (cells + 1) * (cells + 1) {
		corners = append(corners, vmath.Vec3{place(i % (cells + 1)), place(i / (cells + 1)), 0})
		if a, row := uint32(i), uint32(cells+1); i%(cells+1) < cells && i/(cells+1) < cells {
			indices = append(indices, a, a+1, a+row, a+1, a+row, a+row+1)
		}
	}
	return corners, indices
}

func TestSharedEdgesAreDrawnOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	perspective, _ := vmath.Frustum(-0.01, 0.01, -0.01, 0.01, 0.01, 1e3)
	// The floor passes through the near plane and behind the eye, but fills the view.
	floor := perspective.Mul(vmath.Translate(vmath.Vec3d{0, 0, -0.2})).Mul(vmath.Rotate(-25, vmath.Vec3d{1, 0.2, 0}))
	for _, samples := range []int{1, 3, 4, 16} {
		for _, pixels := range []float32{0.5, 1, 4, 32, 1 << 24} {
			corners, indices := sheet(random, int(128/pixels)+3, pixels/64)
			for name, toClip := range map[string]vmath.Mat4d{"flat": vmath.Identity(), "floor": floor} {
				counts, _ := coverage(newGrid(image.Rect(5, 3, 100, 90), samplePattern(samples)), corners, indices, toClip)
				if slices.Min(counts) != 1 || slices.Max(counts) != 1 {
					t.Errorf("%s, %d samples, cells of %g: drawn from %d to %d times", name, samples, pixels, slices.Min(counts), slices.Max(counts))
				}
			}
		}
	}
}

func TestScanMatchesBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		g := newGrid(image.Rect(0, 0, 80, 70), samplePattern(1+random.IntN(5)))
		var corners []vmath.Vec3
		var seen [3]vmath.Vec3d
		middle, size := 64*random.Float64(), math.Exp2(8*random.Float64())
		for i := range seen {
			place := func() float64 { return math.Round((middle+size*(random.Float64()-0.5))*pixel) / pixel }
			seen[i] = vmath.Vec3d{place(), place(), random.Float64()}
			corners = append(corners, vmath.Vec3d{seen[i][0]/64 - 1, 1 - seen[i][1]/64, 1 - 2*seen[i][2]}.F32())
		}
		counts, nearness := coverage(g, corners, []uint32{0, 1, 2}, vmath.Identity())
		for at, count := range counts {
			x, y := g.place(at)
			area := func(a, b *vmath.Vec3d) float64 { return (a[0]-x)*(b[1]-y) - (a[1]-y)*(b[0]-x) }
			weights := vmath.Vec3d{area(&seen[1], &seen[2]), area(&seen[2], &seen[0]), area(&seen[0], &seen[1])}
			weights = weights.Scale(1 / (weights[0] + weights[1] + weights[2]))
			least, z := slices.Min(weights[:]), weights.Dot(vmath.Vec3d{seen[0][2], seen[1][2], seen[2][2]})
			if least < 0 && count != 0 || least > 0 && (count != 1 || math.Abs(float64(nearness[at])-z) > 1e-6) {
				t.Fatalf("%v at %g, %g: drawn %d times at %g; its weights are %v, and its nearness %g", seen, x, y, count, nearness[at], weights, z)
			}
		}
	}
}

func TestSamplesShareNoRowOrColumn(t *testing.T) {
	for count := 1; count <= maxSamples; count++ {
		rows, columns := map[int]bool{}, map[int]bool{}
		for _, o := range samplePattern(count) {
			columns[int(o.x)*count/pixel], rows[int(o.y)*count/pixel] = true, true
		}
		if len(rows) != count || len(columns) != count {
			t.Errorf("%d samples lie in %d rows and %d columns", count, len(rows), len(columns))
		}
	}
	if got, rotated := samplePattern(4), []offset{{32, 96}, {96, 224}, {160, 32}, {224, 160}}; !slices.Equal(got, rotated) {
		t.Errorf("four samples are at %v", got)
	}
}
