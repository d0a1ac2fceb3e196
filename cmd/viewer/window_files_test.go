//go:build cgo && linux

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

func stepsThroughAFolder(t *testing.T, binary string) {
	dir := t.TempDir()
	for name, text := range map[string]string{"p1.obj": markedPlate, "p2.obj": "", "p10.obj": markedPlate, "notes.txt": ""} {
		testkit.Write(t, dir, name, text)
	}
	s := openSessionIn(t, binary, dir, []string{"--samples=1", dir})
	for _, step := range [][2]string{{"Next", "p2.obj (2 of 3)"}, {"Next", "p10.obj (3 of 3)"}, {"Next", "p1.obj (1 of 3)"}, {"Prior", "p10.obj (3 of 3)"}} {
		s.Do("key " + step[0])
		s.Until("the title is "+step[1], func() bool { return s.Do("getwindowname "+s.id) == step[1]+" — Gnomon" })
		if !strings.HasPrefix(step[1], "p2") {
			s.untilMark("it is drawn", func(mark) bool { return true })
			continue
		}
		s.untilSaid("p2.obj: is empty")
		s.Until("the last model has gone", func() bool { c := s.screen().NRGBAAt(320, 240); return c.R > 0xc0 && c.G > 0xc0 })
		s.Do("key Tab p x ctrl+s F12 mousemove 100 100 click 1 click 4 key Tab")
	}
}

func savesAScene(t *testing.T, binary string) {
	const lit = "version: 1\nfog: {mode: linear, start: 9, end: 40}\nlights: [{type: point, position: [1, 3, 6]}]\n" +
		"nodes: [{shape: {type: sphere, radius: 0.6}}, {shape: {type: sphere, radius: 0.4}, translate: [-1, 0, 1], hidden: true}]\n"
	dir, elsewhere := t.TempDir(), t.TempDir()
	mine := testkit.Write(t, dir, "plate-001.yaml", "mine")
	s := openSessionIn(t, binary, dir, []string{
		"--samples=1", "--crease-angle=10", "--roughness=0.3", "--fog-start=auto", "--up-axis=y",
		testkit.Write(t, elsewhere, "plate.obj", markedPlate), testkit.Write(t, elsewhere, "a: [b] #\"é.yaml", lit),
	})
	s.width -= 264
	shown := s.after("key Tab p p p p p l i r mousemove 20 20 mousedown 1 mousemove 63 41 mouseup 1 click 4 mousemove 508 20 click 1 %s%s key ctrl+s", inRow(2, 620), inRow(3, 620))
	saved := filepath.Join(dir, "plate-002.yaml")
	s.untilSaid(saved)
	s.input = []string{saved}
	s.wantSame("the saved scene", s.rendered(), shown)
	if text, _ := os.ReadFile(saved); !strings.Contains(string(text), "hide: [\"2\"]\nshow: [\"3\"]") || strings.Contains(string(text), elsewhere) {
		t.Errorf("it saved:\n%s", text)
	}
	if text, _ := os.ReadFile(mine); string(text) != "mine" {
		t.Error("the user's file was replaced")
	}
}
