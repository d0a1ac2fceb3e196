package camera

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

type cloud []vmath.Vec3d

func (c cloud) Bounds() vmath.Box {
	box := vmath.EmptyBox()
	for _, p := range c {
		box = box.Grow(p)
	}
	return box
}

func (c cloud) Support(direction vmath.Vec3d) float64 {
	best := math.Inf(-1)
	for _, p := range c {
		best = max(best, p.Dot(direction))
	}
	return best
}

func TestFramingShowsEverythingAsLargeAsItFits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		scale, points := math.Pow(10, random.Float64()*12-6), make(cloud, 30)
		for i := range points {
			points[i] = vmath.Vec3d{random.Float64() + 1e4, 2 * random.Float64(), random.Float64()}.Scale(scale)
		}
		c := scene.New().Camera
		c.Projection, c.View = scene.Projection(random.IntN(12)), scene.View(random.IntN(7)*random.IntN(2))
		view, err := Resolve(&c, points, points.Bounds(), 0.3+2*random.Float64())
		if err != nil {
			t.Fatal(err)
		}
		seen := vmath.EmptyBox()
		for _, p := range points {
			seen = seen.Grow(view.WorldToClip().Point(p))
		}
		reach := seen.Max.Max(seen.Min.Scale(-1))
		if math.Abs(max(reach[0], reach[1])-fill) > 1e-6 || reach[2] >= 1 {
			t.Fatalf("%+v spans %v", c, seen)
		}
	}
}

func TestPointAtUndoesTheProjection(t *testing.T) {
	for _, projection := range []scene.Projection{scene.Frustum, scene.Orthographic} {
		c := scene.Camera{Projection: projection, Eye: &vmath.Vec3d{1, 2, 5}, Near: new(1.0), Window: &[4]float64{-0.4, 0.9, -0.2, 0.5}}
		subject := cloud{{-1, -1, -1}, {1, 1, 1}}
		view, err := Resolve(&c, subject, subject.Bounds(), 1.5)
		if err != nil {
			t.Fatal(err)
		}
		if got := view.WorldToClip().Point(view.PointAt(0.3, -0.7, 4)); math.Hypot(got[0]-0.3, got[1]+0.7) > 1e-9 {
			t.Errorf("got %v", got)
		}
	}
}

// A 1×1 window in a 400×200 viewport has scale 200 and an x offset of 100.
func TestKeepAspectCentresTheWindow(t *testing.T) {
	c := scene.Camera{Projection: scene.Orthographic, Eye: &vmath.Vec3d{0, 0, 5}, Target: &vmath.Vec3d{}, Window: &[4]float64{0, 1, 0, 1}, KeepAspect: true}
	view, err := Resolve(&c, cloud{}, vmath.EmptyBox(), 2)
	if err != nil {
		t.Fatal(err)
	}
	for x, want := range []float64{100, 300} {
		if got := 200 * (view.WorldToClip().Point(vmath.Vec3d{float64(x), 0, 0})[0] + 1); math.Abs(got-want) > 1e-9 {
			t.Errorf("x = %d lands at %g, want %g", x, got, want)
		}
	}
}
