package ui

import (
	"image"
	"math"
	"strings"
	"testing"
	"time"

	"golang.org/x/image/font"
	"golang.org/x/image/math/fixed"
	"pgregory.net/rapid"
)

func canvas(width, height int, scale float64) *Canvas {
	c := new(Canvas)
	c.Begin(width, height, scale)
	return c
}

func sampleHelp() []Section {
	entries := []Entry{{[]string{"Ctrl", "Q"}, "Quit"}, {[]string{"Double click"}, "Set the pivot"}, {[]string{"F"}, "Frame all"}}
	return []Section{{"One", entries}, {"Two", entries}, {"Three", entries}, {"Four", entries}, {"Five", entries}}
}

func TestGlyphsEqualTheFontsOwnAfterTheAtlasGrows(t *testing.T) {
	c := canvas(800, 600, 3)
	for char := '!'; char < 'ž'; char++ {
		c.Text(0, 20, string(char), Title, rgba(brightInk))
	}
	for _, char := range "AgŻ" {
		c.Quads = nil
		c.Text(10, 20, string(char), Title, rgba(brightInk))
		q, want := c.Quads[0], image.NewAlpha(image.Rect(0, 0, 120, 120))
		baseline := int(math.Round(3 * (20 + capHeight*Title.size()/2)))
		(&font.Drawer{Dst: want, Src: image.Opaque, Face: c.Atlas.face(Title), Dot: fixed.P(30, baseline)}).DrawString(string(char))
		box := image.Rect(int(q.Box[0]), int(q.Box[1]), int(q.Box[2]), int(q.Box[3]))
		for i, coverage := range want.Pix {
			got := uint8(0)
			if p := image.Pt(i%120, i/120); p.In(box) {
				got = c.Atlas.Image.AlphaAt(int(q.Texel[0])+p.X-box.Min.X, int(q.Texel[1])+p.Y-box.Min.Y).A
			}
			if got != coverage {
				t.Fatalf("%c: pixel %d has coverage %d, want %d", char, i, got, coverage)
			}
		}
	}
}

func TestBreakFitsAndLosesNothing(t *testing.T) {
	c := canvas(800, 600, 1.5)
	rapid.Check(t, func(t *rapid.T) {
		text, width := rapid.StringMatching(`[a-zé語 ]{1,80}`).Draw(t, "text"), rapid.Float64Range(20, 300).Draw(t, "width")
		line, rest := c.Break(text, Body, width)
		if line == "" || c.Measure(line, Body) > width+1e-9 || line+rest != text && line+" "+rest != text {
			t.Fatalf("broke into %q and %q", line, rest)
		}
	})
}

func TestOverlayStaysInTheWindow(t *testing.T) {
	for _, size := range [][3]int{{800, 600, 1}, {320, 720, 1}, {1280, 380, 1}, {1600, 1200, 2}} {
		c, now := canvas(size[0], size[1], float64(size[2])), time.Now()
		var toasts Toasts
		toasts.Add(now, Failure, strings.Repeat("a-very-long-name ", 99))
		toasts.Draw(c, now)
		c.Progress(strings.Repeat("name", 99), 2)
		c.Help("Controls", "H closes", sampleHelp())
		for _, q := range c.Quads {
			if min(q.Box[0], q.Box[1]) < 0 || int(q.Box[2]) > size[0] || int(q.Box[3]) > size[1] {
				t.Fatalf("at %v a quad covers %v", size, q.Box)
			}
		}
	}
}

func TestToastsRestThenFadeThenGo(t *testing.T) {
	var toasts Toasts
	start := time.Now()
	toasts.Add(start, Note, "replaced")
	toasts.Add(start, Note, "x")
	for _, test := range []struct {
		after, still time.Duration
		alpha        uint8
	}{{0, noteLife - toastFade, 255}, {noteLife - toastFade/2, 0, 128}} {
		c, now := canvas(800, 600, 1), start.Add(test.after)
		toasts.Draw(c, now)
		still, _ := toasts.Still(now)
		if alpha := c.Quads[len(c.Quads)-1].Color.A; len(toasts.shown) != 1 || alpha != test.alpha || still != test.still {
			t.Errorf("after %v: %d toasts at alpha %d, still for %v", test.after, len(toasts.shown), alpha, still)
		}
	}
	c := canvas(800, 600, 1)
	toasts.Draw(c, start.Add(noteLife))
	if _, changing := toasts.Still(start.Add(noteLife)); changing || len(c.Quads) > 0 {
		t.Error("the toast outlived its time")
	}
}

func TestASteadyFrameAllocatesNothing(t *testing.T) {
	c, help, now := new(Canvas), sampleHelp(), time.Now()
	var toasts Toasts
	toasts.Add(now, Warning, strings.Repeat("word ", 50))
	if count := testing.AllocsPerRun(5, func() {
		c.Begin(800, 600, 1)
		c.Help("Controls", "H closes", help)
		c.Progress("Loading", 0.5)
		toasts.Draw(c, now)
	}); count > 0 {
		t.Errorf("%v allocations a frame", count)
	}
}
