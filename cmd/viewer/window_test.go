//go:build cgo && linux

package main

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/desktop"
	"github.com/gnomon/gnomon/internal/testkit/picture"
)

func TestWindow(t *testing.T) {
	binary := testkit.Build(t, "cmd/viewer")
	run := func(name string, test func(*windowSession), flags string) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(openSession(t, binary, strings.Fields(flags)...))
		})
	}
	const front = "--view front --ground=false --samples 1 "
	run("rest", restsAndHelps, "")
	run("screenshots", screenshotsEqualRender, "")
	run("perspective", followsTheMouse, front)
	run("orthographic", followsTheMouse, front+"--projection orthographic")
	run("given window", followsTheMouse, front+"--projection orthographic --window=-2,3,-2,1.75")
	run("keys", followsTheKeys, front)
	run("ray tracing", tracesInTheBackground, "--samples 1")
	run("looks", cyclesLooks, "--samples 1")
	run("views", choosesViews, "--samples 1")
	run("inspection", inspects, "--samples 1")
	run("panel", worksThePanel, front)
	run("measure", measures, front+"--projection orthographic --window=-4,4,-3,3")
	run("picks", picksUnderEveryProjection, "--ground=false --samples 1")
	run("panes", followsTheMouseInAPane, front+"--compare shading=flat,unlit")
	run("compared projections", comparesAsRenderDoes, "--samples 1 --compare projection=perspective,orthographic,cabinet")
	run("section", dragsTheSection, "--samples 1 --ground=false --view front --projection orthographic --window=-4,4,-3,3")
	run("full screen", fillsTheScreen, front)
	t.Run("detail", func(t *testing.T) { t.Parallel(); restoresDetailAtRest(t, binary) })
	t.Run("folder", func(t *testing.T) { t.Parallel(); stepsThroughAFolder(t, binary) })
	t.Run("save", func(t *testing.T) { t.Parallel(); savesAScene(t, binary) })
	t.Run("reload", func(t *testing.T) { t.Parallel(); reloadsOnSave(t, binary) })
	t.Run("animation", func(t *testing.T) { t.Parallel(); playsAnimations(t, binary) })
	t.Run("missing file", func(t *testing.T) {
		program := desktop.Start(t).Launch(binary, "absent.obj")
		if status, said := program.Status(), program.Stderr(); status != 1 || !strings.HasPrefix(said, "viewer: absent.obj") || strings.Count(said, "\n") != 1 {
			t.Errorf("status %d, and it said %q", status, said)
		}
	})
}

func restsAndHelps(s *windowSession) {
	if title := s.Do("getwindowname " + s.id); title != "plate.obj — Gnomon" {
		s.t.Errorf("the title is %q", title)
	}
	picture := s.rendered()
	s.untilShown(picture)
	s.Do("key h")
	s.Until("the help covers the middle", func() bool { return s.screen().NRGBAAt(320, 240) != picture.NRGBAAt(320, 240) })
	s.Do("key h")
	s.untilShown(picture)
	s.UntilAtRest()
	s.Do("windowunmap --sync " + s.id + " windowmap --sync " + s.id)
	s.untilShown(picture)
}

func screenshotsEqualRender(s *windowSession) {
	s.wantSame("a screenshot under the help", s.after("key h"), s.rendered())
	s.width, s.height = 300, 500
	s.wantSame("a screenshot after resizing", s.after("windowsize --sync %s 300 500", s.id), s.rendered())

	s.Do("key --delay 0 F12 ctrl+q")
	if status := s.Status(); status != 0 {
		s.t.Errorf("Ctrl+Q gave status %d", status)
	}
	last := s.nextScreenshot()
	s.wantSame("a screenshot just before quitting", picture.Read(s.t, last), s.rendered())
	if !strings.Contains(s.Stderr(), last) {
		s.t.Error("the last screenshot was not reported")
	}
}

func followsTheMouse(s *windowSession) {
	home := s.after("")
	m := markIn(home)
	for name, script := range map[string]string{
		"middle drag": "mousedown 2 mousemove_relative -- -40 10 mousemove_relative -- -50 30 mouseup 2",
		"shift drag":  "keydown shift mousedown 1 mousemove_relative -- -90 40 mouseup 1 keyup shift",
	} {
		s.wantMark(name, markIn(s.after("key Home %s %s", m.cursor(), script)), mark{m.x - 90, m.y + 40, m.side})
	}
	s.wantMark("wheel", markIn(s.after("key Home %s click --repeat 3 --delay 1 4", m.cursor())), mark{m.x, m.y, m.side * 1.2 * 1.2 * 1.2})

	// What is near follows the hand.
	if turned := markIn(s.after("key Home mousemove 20 20 mousedown 1 mousemove 50 50 mouseup 1")); !(turned.x > m.x+10 && turned.y > m.y+10) {
		s.t.Errorf("a drag right and down took the mark from %.1f to %.1f", m, turned)
	}

	pivot := markIn(s.after("key Home %s click --repeat 2 --delay 1 1", m.cursor()))
	if s.wantMark("double click", mark{side: pivot.side}, mark{side: m.side}); pivot == m {
		s.t.Error("a double click did nothing")
	}
	turned := markIn(s.after("mousemove 20 20 mousedown 1 mousemove 120 20 mouseup 1"))
	s.wantMark("orbit of the pivot", turned, mark{pivot.x, pivot.y, m.side * math.Sqrt(math.Cos(40*math.Pi/180))})
	s.wantSame("Home", s.after("key Home"), home)
}

func followsTheKeys(s *windowSession) {
	home := s.rendered()
	m := markIn(home)
	// The camera moves the way the key says, so the mark moves the other way.
	for key, want := range map[string]mark{
		"Left": {x: 1}, "Right": {x: -1}, "Up": {y: 1}, "Down": {y: -1},
		"a": {x: 1}, "d": {x: -1}, "e": {y: 1}, "q": {y: -1}, "w": {x: 1, y: -1}, "s": {x: -1, y: 1},
	} {
		got := markIn(s.after("key --delay 0 Home %s", key))
		if moved := (got.x-m.x)*want.x + (got.y-m.y)*want.y; !(moved > 3) {
			s.t.Errorf("a tap of %s took the mark from %.1f to %.1f", key, m, got)
		}
	}
	s.Do("key Home keydown a")
	s.untilMark("a held key has carried it far", func(now mark) bool { return now.x > m.x+60 })
	if bytes.Equal(s.after("keyup a").Pix, home.Pix) {
		s.t.Error("the camera sprang back")
	}
	s.wantSame("F", s.after("click 4 key f"), home)
}

func restoresDetailAtRest(t *testing.T, binary string) {
	dir := t.TempDir()
	testkit.Write(t, dir, "mark.obj", markedPlate)
	heavy := testkit.Write(t, dir, "plate.yaml", "nodes: [{model: mark.obj}, {shape: {type: sphere, slices: 400, stacks: 200}}]")
	s := openSessionIn(t, binary, dir, []string{heavy, "--view=front", "--shadows=none"})
	s.untilShown(s.after("mousemove 20 20 mousedown 1 mousemove 40 30 mousemove 60 40 mouseup 1"))
	s.UntilAtRest()
}
