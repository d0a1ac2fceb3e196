//go:build cgo && linux

package main

import (
	"bytes"
	"fmt"
	"image"
	"math"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
)

func choosesViews(s *windowSession) {
	steps := [][2]string{
		{"key 1", "--view front"}, {"key 2", "--view back"}, {"key 3", "--view left"}, {"key 4", "--view right"},
		{"key 5", "--view top"}, {"key 6", "--view bottom"}, {"key 0", "--view three-quarter"},
	}
	for _, name := range scene.Perspective.Names()[1:] {
		steps = append(steps, [2]string{"key p", "--projection " + name})
	}
	s.wantFlags(append(steps, [][2]string{
		{"key shift+p", "--projection frustum"}, {"key Home 7", "--projection perspective --four-views"},
		{"key 7 8", "--four-views=false --stereo anaglyph"}, {"key 8", "--stereo side-by-side"},
	}...))
}

func inspects(s *windowSession) {
	s.wantFlags([][2]string{
		{"key v v", "--draw edges"}, {"key r t b", "--grid --axes --bounds"}, {"key 2 z", "--view back --back-tint"},
		{"key c c", "--cull " + scene.CullNone.Names()[1]}, {"key 0 shift+u", "--view three-quarter --debug depth"},
	})
}

func comparesAsRenderDoes(s *windowSession) {
	want := s.rendered()
	// The labels are left out, since the GPU blends them on the screen and may round another way.
	below := func(img *image.NRGBA) []byte {
		return slices.Concat(img.Pix[40*img.Stride:238*img.Stride], img.Pix[280*img.Stride:])
	}
	s.Until("the panes are as rendered", func() bool { return bytes.Equal(below(s.screen()), below(want)) })
	s.wantSame("a screenshot", s.after(""), want)
}

// inRow clicks a row of the panel in a window 640 wide.
func inRow(row, x int) string { return fmt.Sprintf("mousemove %d %d click 1 ", x, 50+24*row) }

func worksThePanel(s *windowSession) {
	const draw, background, exposure, grid = 3, 6, 7, 10
	s.width -= ui.PanelWidth
	s.wantFlags([][2]string{
		{"key Tab", ""},
		{inRow(grid, 610), "--grid"},
		{inRow(draw, 560) + inRow(draw+3, 560), "--draw edges"},
		{fmt.Sprintf("mousemove 540 %d mousedown 1 mousemove 100 100 mouseup 1", 50+24*exposure), "--exposure=-30"},
		{inRow(exposure, 600) + "key 1 2 BackSpace Return", "--exposure 1"},
		{inRow(exposure, 600) + "key 2 Escape", ""},
		{inRow(background, 600) + "key b l a c k Return", "--background black"},
		{inRow(background, 520) + inRow(background+3, 574), "--background #0000ff"},
		{inRow(0, 400) + inRow(1, 400) + inRow(3, 600) + "key 4 Return", "--line-width 4"},
		{inRow(2, 600) + "key r e d Return", "--line-color red"},
		{inRow(2, 502), "--line-color auto"},
		// The three channels are still unfolded, and a notch scrolls by as many rows.
		{inRow(0, 400) + "click 5 " + inRow(grid, 610), "--grid=false"},
	})
	if hidden := s.after("mousemove 508 20 click 1 %s", inRow(0, 620)); markIn(hidden).side > 0 {
		s.t.Error("a hidden node is still drawn")
	}
	s.wantFlags([][2]string{{inRow(0, 620) + "mousemove 600 20 click 1", ""}})
	s.UntilAtRest()
	s.width += ui.PanelWidth
	s.wantFlags([][2]string{{"key Tab", ""}})
}

// measures has 80 pixels to a unit, with the origin at 320, 240.
func measures(s *windowSession) {
	amberAt := func(x, y int) func() bool {
		return func() bool { c := s.screen().NRGBAAt(x, y); return c.R > 0xd0 && c.G > 0x90 && c.B < 0x70 }
	}
	s.Do("mousemove 360 200 click 1")
	s.untilSaid("plate.obj · material none · (0.5, 0.5, 2)")
	// A drag is no click.
	s.Do("mousemove 300 300 mousedown 1 mousemove 320 300 mouseup 1 key Home")
	s.UntilAtRest()
	s.Do("mousemove 280 280 click 1")
	s.untilSaid(fmt.Sprintf("Distance %.5f to", math.Sqrt(1+1+4)))
	s.Until("the line joins them", amberAt(290, 269))
	s.Do("mousedown 2 mousemove 180 280 mouseup 2")
	s.Until("the line follows the camera", amberAt(190, 269))
	s.Do("key Escape")
	s.Until("Esc clears it", func() bool { return !amberAt(190, 269)() })
	// Nor does a double click leave a marker.
	s.untilShown(s.after("mousemove 260 200 click --repeat 2 --delay 1 1"))
}

func picksUnderEveryProjection(s *windowSession) {
	clickMark := func(what string, m mark) {
		before := len(s.Stderr())
		s.after("key Escape %s click 1 mousemove 2 2 click 1", m.cursor())
		_, point, _ := strings.Cut(s.Stderr()[before:], "(")
		var x, y, z float64
		if _, err := fmt.Sscanf(point, "%g, %g, %g", &x, &y, &z); err != nil || math.Hypot(x-0.55, y-0.45) > 0.05 || z != 2 {
			s.t.Errorf("%s: a click on the middle of the mark found (%s", what, point)
		}
	}
	for _, name := range scene.Perspective.Names()[1:] {
		clickMark(name, markIn(s.after("key p")))
	}
	clickMark("the right eye", markInRightHalf(s.after("key Home 8 8")))
}

func markInRightHalf(img *image.NRGBA) mark {
	for y := range img.Rect.Dy() {
		clear(img.Pix[y*img.Stride:][:img.Stride/2])
	}
	return markIn(img)
}

func followsTheMouseInAPane(s *windowSession) {
	m := markInRightHalf(s.after(""))
	s.wantMark("pan", markInRightHalf(s.after("%s mousedown 2 mousemove_relative -- -40 30 mouseup 2", m.cursor())), mark{m.x - 40, m.y + 30, m.side})
	s.wantMark("wheel", markInRightHalf(s.after("click --repeat 3 --delay 1 4")), mark{m.x - 40, m.y + 30, m.side * 1.2 * 1.2 * 1.2})
	s.Do("click 1")
	s.untilSaid(", 2)")
}

func dragsTheSection(s *windowSession) {
	s.wantFlags([][2]string{
		{"key x", "--section 1,0,0,0"},
		{"mousemove 320 240 mousedown 1 mousemove 360 300 mouseup 1", "--section 1,0,0,-0.5"},
		{"key y", "--section=-1,0,0,0.5"},
		{"key x", "--section 0,1,0,0"},
		{"key x", "--section 0,0,1,-1"},
	})
	// The mark has been cut away, so the plate behind it is picked.
	s.Do("mousemove 360 200 click 1")
	s.untilSaid("(0.5, 0.5, 0)")
	s.wantFlags([][2]string{{"key x", "--section auto"}})
}

func fillsTheScreen(s *windowSession) {
	for _, size := range []string{"1024x768", "640x480"} {
		s.Do("key F11")
		s.Until("the window is "+size, func() bool { return strings.Contains(s.Do("getwindowgeometry "+s.id), size) })
	}
	s.untilShown(s.rendered())
}
