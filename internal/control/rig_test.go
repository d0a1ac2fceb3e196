package control

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const aspect = 1.6

type block struct{ vmath.Box }

func (b block) Bounds() vmath.Box { return b.Box }

func blockAt(center vmath.Vec3d, size float64) block {
	half := vmath.Vec3d{0.5, 0.3, 0.2}.Scale(size)
	return block{vmath.Box{Min: center.Sub(half), Max: center.Add(half)}}
}

func rigFrom(view scene.View) *Rig {
	return NewRig(&scene.Camera{FOV: 30, View: view}, blockAt(vmath.Vec3d{}, 1), aspect)
}

func between(t *rapid.T, low, high float64) float64 { return rapid.Float64Range(low, high).Draw(t, "") }

func anySpot(t *rapid.T) Spot { return Spot{between(t, -1, 1), between(t, -1, 1)} }

// anyRig has any projection and side, and a subject of any size up to a million sizes from the origin.
func anyRig(t *rapid.T) *Rig {
	size := math.Pow(10, between(t, -3, 6))
	c := &scene.Camera{
		FOV:        between(t, 10, 90),
		View:       scene.View(rapid.IntRange(0, 6).Draw(t, "view")),
		Projection: scene.Projection(rapid.IntRange(0, 1).Draw(t, "projection")),
	}
	if rapid.Bool().Draw(t, "window") {
		c.Window, c.Near = &[4]float64{-0.02 * size, 0.05 * size, -0.03 * size, 0.01 * size}, new(0.1*size)
		c.KeepAspect = rapid.Bool().Draw(t, "keep aspect")
	}
	r := NewRig(c, blockAt(vmath.Vec3d{1, 0.1, -0.7}.Scale(size*between(t, 0, 1e6)), size), aspect)
	r.Orbit(between(t, -180, 180), between(t, -100, 100))
	return r
}

func viewOf(t rapid.TB, r *Rig) *camera.View {
	view, err := r.View()
	if err != nil {
		t.Fatal(err)
	}
	return &view
}

func wantSeenAt(t rapid.TB, r *Rig, point vmath.Vec3d, want Spot) {
	t.Helper()
	got := viewOf(t, r).WorldToClip().Point(point)
	if !(math.Hypot(got[0]-want.X, got[1]-want.Y) < 1e-4) {
		t.Fatalf("the point is seen at %v, want %v", got[:2], want)
	}
}

func wantNear(t rapid.TB, what string, got, want vmath.Vec3d) {
	t.Helper()
	if !(got.Sub(want).Len() < 1e-6) {
		t.Fatalf("%s is %v, want %v", what, got, want)
	}
}

func TestOrbitAddsToAzimuthAndAltitude(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, azimuth, altitude := rigFrom(scene.ViewTop), 0.0, 90.0
		target, distance := r.Target, r.Distance()
		for range 10 {
			right, up := between(t, -200, 200), between(t, -200, 200)
			r.Orbit(right, up)
			azimuth, altitude = azimuth+right, min(max(altitude+up, -90), 90)
			wantNear(t, "the eye", r.Eye, target.Add(camera.Direction(azimuth, altitude).Scale(distance)))
			wantNear(t, "right", viewOf(t, r).WorldToEye.Row(0).XYZ(), camera.Direction(azimuth+90, 0))
		}
	})
}

func TestOrbitTurnsAboutAGivenUp(t *testing.T) {
	c := &scene.Camera{FOV: 30, Eye: &vmath.Vec3d{3, 0, 1}, Target: &vmath.Vec3d{}, Up: &vmath.Vec3d{0, 0, 2}}
	NewRig(c, blockAt(vmath.Vec3d{}, 1), aspect).Orbit(90, 0)
	wantNear(t, "the eye", *c.Eye, vmath.Vec3d{0, 3, 1})
}

func TestPannedPointFollowsTheCursor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, from, to := anyRig(t), anySpot(t), anySpot(t)
		depth := r.Distance() * between(t, 0.5, 2)
		grabbed := viewOf(t, r).PointAt(from.X, from.Y, depth)
		r.Pan(from, to, depth)
		wantSeenAt(t, r, grabbed, to)
	})
}

func TestZoomMagnifiesAboutTheCursor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, at, factor := anyRig(t), anySpot(t), between(t, 0.5, 2)
		depth := r.Distance() * between(t, 0.5, 2)
		view := viewOf(t, r)
		anchor, neighbour := view.PointAt(at.X, at.Y, depth), view.PointAt(at.X+0.1, at.Y, depth)
		r.Zoom(at, r.Zoom(at, depth, factor), factor)
		wantSeenAt(t, r, anchor, at)
		wantSeenAt(t, r, neighbour, Spot{at.X + 0.1*factor*factor, at.Y})
	})
}

func TestEndlessZoomKeepsAView(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, at, factor := anyRig(t), anySpot(t), between(t, 0.1, 10)
		_, _, before := r.Axes()
		depth := r.Distance()
		for range 400 {
			depth = r.Zoom(at, depth, factor)
		}
		if _, _, after := viewOf(t, r).Axes(); !(after.Dot(before) > 0.999) {
			t.Fatalf("the view turned from %v to %v", before, after)
		}
	})
}

func TestPivotStaysPutWhileOrbiting(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := anyRig(t)
		r.Frame()
		point := r.Subject.Bounds().Corner(rapid.IntRange(0, 7).Draw(t, "corner"))
		r.Pivot(point)
		r.Orbit(between(t, -180, 180), between(t, -90, 90))
		wantSeenAt(t, r, point, Spot{})
	})
}

func TestFrameShowsEverything(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := anyRig(t)
		r.Zoom(anySpot(t), r.Distance(), 20)
		r.Frame()
		for i := range 8 {
			if p := viewOf(t, r).WorldToClip().Point(r.Subject.Bounds().Corner(i)); !(max(math.Abs(p[0]), math.Abs(p[1])) < 1) {
				t.Fatalf("corner %d is outside the picture, at %v", i, p)
			}
		}
	})
}

func TestResetRestoresTheGivenCamera(t *testing.T) {
	given := [4]float64{-2, 2, -1, 1}
	c := &scene.Camera{FOV: 30, Projection: scene.Orthographic, Window: new(given)}
	r := NewRig(c, blockAt(vmath.Vec3d{}, 1), aspect)
	before := *viewOf(t, r)
	r.Zoom(Spot{0.5, 0.5}, 1, 3)
	r.Frame()
	r.Reset()
	if after := *viewOf(t, r); after != before || *c.Window != given {
		t.Errorf("the view is %v, want %v", after, before)
	}
}

func TestResizeRefitsOnlyAnUntouchedCamera(t *testing.T) {
	r := rigFrom(scene.ViewFront)
	r.Resize(0.5)
	if want := camera.Place(&scene.Camera{FOV: 30, View: scene.ViewFront}, r.Subject, 0.5); r.Pose != want {
		t.Errorf("untouched: the pose is %v, want %v", r.Pose, want)
	}
	r.Orbit(10, 0)
	want := r.Pose
	if r.Resize(2); r.Pose != want {
		t.Errorf("moved: the pose is %v, want %v", r.Pose, want)
	}
}

func TestFlightSuitsTheScale(t *testing.T) {
	var moves []vmath.Vec3d
	for _, size := range []float64{1e-3, 1, 1e6} {
		r := NewRig(&scene.Camera{FOV: 30, View: scene.ViewFront}, blockAt(vmath.Vec3d{}, size), aspect)
		start := r.Eye
		r.Fly(1, 2, 3)
		moves = append(moves, r.Eye.Sub(start).Scale(1/size))
		wantNear(t, "the move, in sizes", moves[len(moves)-1], moves[0])
	}
	wantNear(t, "the heading", moves[0].Unit(), vmath.Vec3d{1, 2, -3}.Unit())
}

func TestGlideDoesNotDependOnTheFrameRate(t *testing.T) {
	for _, rate := range []int{5, 60, 240} {
		for _, seconds := range []int{0, 1} {
			r, g := rigFrom(scene.ViewFront), Glide{}
			g.Press(OrbitLeft)
			for range seconds * rate {
				g.Advance(r, 1/float64(rate))
			}
			g.Release(OrbitLeft)
			for range rate / 2 {
				g.Advance(r, 1/float64(rate))
			}
			_, _, back := r.Axes()
			wantNear(t, "the direction", back, camera.Direction(-9-90*float64(seconds), 0))
			if g.Moving() {
				t.Errorf("at %d frames a second it still moves half a second after the release", rate)
			}
		}
	}
}

func TestGlideAllocatesNothing(t *testing.T) {
	r, g := rigFrom(scene.ViewFront), Glide{}
	g.Press(OrbitLeft)
	g.Press(FlyForward)
	if count := testing.AllocsPerRun(10, func() { g.Advance(r, 0.01) }); count > 0 {
		t.Errorf("%v allocations a frame", count)
	}
}
