//go:build cgo && linux

package main

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/desktop"
	"github.com/gnomon/gnomon/internal/testkit/picture"
)

// markedPlate is a blue plate with a small red square well in front of it, up and to the right.
const markedPlate = `v -2 -1.5 0 0 0 1
v 2 -1.5 0 0 0 1
v 2 1.5 0 0 0 1
v -2 1.5 0 0 0 1
v 0.4 0.3 2 1 0 0
v 0.7 0.3 2 1 0 0
v 0.7 0.6 2 1 0 0
v 0.4 0.6 2 1 0 0
f 1 2 3 4
f 5 6 7 8
`

// windowSession is the real program showing markedPlate in a real window.
type windowSession struct {
	*desktop.Desktop
	*desktop.Program
	t               *testing.T
	binary, dir, id string
	// input is the model and its flags.
	input         []string
	width, height int
	screenshots   int
}

func openSession(t *testing.T, binary string, flags ...string) *windowSession {
	dir := t.TempDir()
	return openSessionIn(t, binary, dir, append(flags, testkit.Write(t, dir, "plate.obj", markedPlate)))
}

func openSessionIn(t *testing.T, binary, dir string, input []string) *windowSession {
	s := &windowSession{Desktop: desktop.Start(t), t: t, binary: binary, dir: dir, input: input, width: 640, height: 480}
	s.Do("mousemove 5 5")
	s.Program = s.Launch(binary, append([]string{"--size", s.size(), "--screenshot-dir", s.dir}, s.input...)...)
	s.id = s.Window("Gnomon")
	s.untilMark("it is drawn", func(mark) bool { return true })
	return s
}

func (s *windowSession) size() string { return fmt.Sprintf("%dx%d", s.width, s.height) }

func (s *windowSession) screen() *image.NRGBA { return s.Screen(s.width, s.height) }

func (s *windowSession) nextScreenshot() string {
	s.screenshots++
	return filepath.Join(s.dir, fmt.Sprintf("plate-%03d.png", s.screenshots))
}

// after runs an xdotool script, and returns a screenshot of what came of it.
func (s *windowSession) after(script string, args ...any) *image.NRGBA {
	s.t.Helper()
	s.Do(fmt.Sprintf(script, args...) + " key F12")
	path := s.nextScreenshot()
	s.Until(path+" is reported", func() bool { return bytes.Contains([]byte(s.Stderr()), []byte(path)) })
	return picture.Read(s.t, path)
}

// rendered returns the picture that the render command makes at the window's size.
func (s *windowSession) rendered() *image.NRGBA {
	s.t.Helper()
	path := filepath.Join(s.dir, "rendered.png")
	if printed, err := exec.Command(s.binary, append([]string{"render", "--no-config", "--size", s.size(), "-o", path}, s.input...)...).CombinedOutput(); err != nil {
		s.t.Fatalf("render: %v: %s", err, printed)
	}
	return picture.Read(s.t, path)
}

func (s *windowSession) wantSame(what string, got, want *image.NRGBA) {
	s.t.Helper()
	if got.Rect != want.Rect || !bytes.Equal(got.Pix, want.Pix) {
		s.t.Errorf("%s differs from the picture expected", what)
	}
}

func (s *windowSession) untilShown(want *image.NRGBA) {
	s.t.Helper()
	s.Until("the window shows the picture and nothing else", func() bool { return bytes.Equal(s.screen().Pix, want.Pix) })
}

// mark is where the red square is seen and the length of its side, in pixels.
type mark struct{ x, y, side float64 }

func markIn(img *image.NRGBA) mark {
	var x, y, area float64
	for i := 0; i < len(img.Pix); i += 4 {
		if red := int(img.Pix[i]); red > 2*int(img.Pix[i+1])+40 && red > int(img.Pix[i+2]) {
			x, y, area = x+float64(i%img.Stride/4)+0.5, y+float64(i/img.Stride)+0.5, area+1
		}
	}
	return mark{x / area, y / area, math.Sqrt(area)}
}

func (m mark) cursor() string { return fmt.Sprintf("mousemove %.0f %.0f", m.x, m.y) }

func (s *windowSession) untilMark(what string, holds func(mark) bool) {
	s.t.Helper()
	s.Until(what, func() bool { m := markIn(s.screen()); return m.side > 0 && holds(m) })
}

func (s *windowSession) wantMark(what string, got, want mark) {
	s.t.Helper()
	if !(math.Hypot(got.x-want.x, got.y-want.y) < 2 && math.Abs(got.side-want.side) < 2) {
		s.t.Errorf("%s: the mark is %.1f, want %.1f", what, got, want)
	}
}

func (s *windowSession) untilSaid(text string) {
	s.t.Helper()
	s.Until("it says "+text, func() bool { return strings.Contains(s.Stderr(), text) })
}

// wantFlags holds each script against the flags that it stands for, which add up.
func (s *windowSession) wantFlags(steps [][2]string) {
	s.t.Helper()
	for _, step := range steps {
		s.input = append(s.input, strings.Fields(step[1])...)
		s.wantSame("after "+step[0], s.after("%s", step[0]), s.rendered())
	}
}
