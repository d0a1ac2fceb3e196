//go:build cgo

package renderer_test

import (
	"image"
	"image/draw"
	"testing"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
)

func with(t *testing.T, s *scene.Scene, flagsAndValues ...string) *scene.Scene {
	t.Helper()
	for ; len(flagsAndValues) > 0; flagsAndValues = flagsAndValues[2:] {
		if err := setting.Apply(s, setting.Override{Flag: flagsAndValues[0], Value: flagsAndValues[1]}); err != nil {
			t.Fatal(err)
		}
	}
	return s
}

func TestTilesLeaveNoSeams(t *testing.T) {
	r := open(t)
	for _, flags := range [][]string{
		{"background", "gradient(red, blue)", "fog", "depth-cue"},
		{"skybox", "true", "shadows", "volume", "draw", "edges", "line-width", "3"},
		{"draw", "points", "point-size", "9", "projection", "cabinet"},
	} {
		s := with(t, stillLife(t), flags...)
		r.LimitTiles(4096)
		whole := r.picture(s)
		r.LimitTiles(150)
		if agreement := picture.Agreement(r.picture(s), whole, 2); agreement < 0.998 {
			t.Errorf("%v: %.4f of the pixels agree", flags, agreement)
		}
	}
}

func TestEachComparedPaneIsThePictureOfItsValue(t *testing.T) {
	r := open(t)
	both := r.sized(with(t, stillLife(t), "compare", "shadows=planar,volume"), 641, 240)
	for i, value := range []string{"planar", "volume"} {
		pane, want := image.NewNRGBA(image.Rect(0, 0, 320, 240)), r.picture(with(t, stillLife(t), "shadows", value))
		draw.Draw(pane, pane.Rect, both, image.Pt(321*i, 0), draw.Src)
		label := image.Rect(0, 0, 130, 30)
		if picture.Agreement(pane, want, 0) == 1 {
			t.Errorf("%s has no label", value)
		}
		if draw.Draw(pane, label, want, image.Point{}, draw.Src); picture.Agreement(pane, want, 0) < 1 {
			t.Errorf("%s differs beyond its label", value)
		}
	}
}

func TestTheWindowsLayoutEqualsThePictures(t *testing.T) {
	r := open(t)
	target := newTarget(320, 240)
	for _, flags := range [][]string{{"four-views", "true"}, {"stereo", "anaglyph"}, {"stereo", "side-by-side", "compare", "fog=none,exp"}} {
		s := with(t, stillLife(t), flags...)
		if err := r.Draw(s, target); err != nil {
			t.Fatal(err)
		}
		if agreement := picture.Agreement(glutil.ReadPixels(320, 240), r.picture(s), 1); agreement < 1 {
			t.Errorf("%v: %.4f of the pixels agree", flags, agreement)
		}
	}
}
