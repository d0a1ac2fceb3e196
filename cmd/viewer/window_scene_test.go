//go:build cgo && linux

package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

// cyclesLooks holds each key against the flag that it stands for.
func cyclesLooks(s *windowSession) {
	s.wantFlags([][2]string{
		{"key o", "--shadows volume"}, {"key o", "--shadows planar"}, {"key g", "--fog linear"},
		{"key l l i", "--key-azimuth 0 --key-altitude 58"}, {"key j k", "--key-azimuth -10 --key-altitude 48"}, {"key m m m", "--shading flat"},
	})
}

func reloadsOnSave(t *testing.T, binary string) {
	const text = "version: 1\ncamera: {view: front}\nnodes: [{model: parts/plate.obj}]\n"
	dir := t.TempDir()
	testkit.Write(t, dir, "parts/plate.obj", markedPlate)
	path := testkit.Write(t, dir, "plate.yaml", text)
	s := openSessionIn(t, binary, dir, []string{path})
	moved := s.after("mousemove 320 240 click --repeat 2 --delay 1 5")
	m := markIn(moved)

	testkit.Write(t, dir, "plate.yaml", text+"rendre: {}\n")
	s.Until("the error is reported", func() bool { return strings.Contains(s.Stderr(), `plate.yaml:4:1: unknown key "rendre"`) })
	s.wantSame("the last good scene", s.after(""), moved)

	// As editors save: under another name, and then renamed.
	if err := os.Rename(testkit.Write(t, dir, "plate.tmp", text+"render: {background: black}\n"), filepath.Join(dir, "plate.yaml")); err != nil {
		t.Fatal(err)
	}
	s.Until("the background is black", func() bool { return bytes.Equal(s.screen().Pix[:3], []byte{0, 0, 0}) })
	s.wantMark("after a reload", markIn(s.after("")), m)

	testkit.Write(t, dir, "parts/plate.obj", strings.ReplaceAll(markedPlate, "v 0.4", "v -0.5"))
	s.untilMark("the model's mark is twice the side", func(now mark) bool { return now.side > 1.9*m.side })
}

func tracesInTheBackground(s *windowSession) {
	drawn := s.rendered()
	s.input = append(s.input, "--backend", "ray")
	traced := s.rendered()
	s.wantSame("a screenshot asked for at once", s.after("key F9"), traced)
	s.untilShown(traced)
	s.wantSame("OpenGL again", s.after("key Left Home F9"), drawn)
}
