package control

import (
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestMovesHoldUnderEveryProjection(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := NewRig(&scene.New().Camera, blockAt(vmath.Vec3d{3, 1, -2}, 1), aspect)
		for range 3 {
			r.Zoom(anySpot(t), r.Distance(), 1.3)
			pivot, projection := r.Target, rapid.SampledFrom(scene.PHIGS.Names()).Draw(t, "projection")
			err := r.Apply(setting.Override{Flag: "projection", Value: projection},
				setting.Override{Flag: "parallel", Value: rapid.SampledFrom([]string{"true", "false"}).Draw(t, "parallel")})
			if err != nil || r.Target != pivot {
				t.Fatalf("the pivot went from %v to %v: %v", pivot, r.Target, err)
			}
			if rapid.Bool().Draw(t, "orbit") {
				r.Orbit(between(t, -180, 180), between(t, -100, 100))
				wantSeenAt(t, r, pivot, Spot{})
			}
			from, to, depth := anySpot(t), anySpot(t), r.Depth(pivot)*between(t, 0.8, 1.2)
			point := viewOf(t, r).PointAt(from.X, from.Y, depth)
			r.Pan(from, to, depth)
			wantSeenAt(t, r, point, to)
			r.Zoom(to, depth, between(t, 0.5, 2))
			wantSeenAt(t, r, point, to)
			r.Pivot(point)
			wantSeenAt(t, r, point, Spot{})

			r.Frame()
			for corner := range 8 {
				if at := viewOf(t, r).WorldToClip().Point(r.Subject.Bounds().Corner(corner)); max(at[0], -at[0], at[1], -at[1]) > 0.801 {
					t.Fatalf("a framed corner is at %v", at)
				}
			}
		}
	})
}

func TestARefusedSettingChangesNothing(t *testing.T) {
	r := rigFrom(scene.ViewFront)
	before := r.Pose
	if err := r.Apply(setting.Override{Flag: "window", Value: "-1,1,-1,1"}); err == nil || r.Pose != before || !r.Untouched() {
		t.Errorf("a window with no near plane gave %v, and the pose %v", err, r.Pose)
	}
}

func TestATransitGoesRoundTheModel(t *testing.T) {
	r, start := rigFrom(scene.ViewFront), time.Now()
	var transit Transit
	transit.Begin(r, start)
	if err := r.Apply(setting.Override{Flag: "view", Value: "right"}); err != nil {
		t.Fatal(err)
	}
	for elapsed, want := range []vmath.Vec3d{{0, 0, 1}, {1, 0, 1}, {1, 0, 0}} {
		c := *r.camera
		transit.Show(&c, r, start.Add(time.Duration(elapsed)*transitTime/2))
		if got := c.Eye.Sub(*c.Target).Unit(); got.Sub(want.Unit()).Len() > 1e-9 || transit.Moving() != (elapsed < 2) {
			t.Errorf("after %d halves it looks from %v", elapsed, got)
		}
	}
}

func TestMakingRoomKeepsTheSubjectInSight(t *testing.T) {
	r := rigFrom(scene.ViewFront)
	r.Orbit(1, 0)
	before := r.Pose
	r.Resize(aspect / 2)
	r.MakeRoom(2)
	if at := viewOf(t, r).WorldToClip().Point(r.Subject.Bounds().Max); at[0] > 1 || at[0] < 0.8 {
		t.Errorf("the subject's side is at %v", at[0])
	}
	if r.TakeRoom(); r.Pose != before {
		t.Errorf("it came back to %v, not %v", r.Pose, before)
	}
}
