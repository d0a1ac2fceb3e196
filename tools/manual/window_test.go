//go:build cgo && linux

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/desktop"
)

// TestWindowPicture redraws the manual's picture of the window. It is a test because only tests have a desktop.
func TestWindowPicture(t *testing.T) {
	if os.Getenv("REDRAW") == "" {
		t.Skip("make docs runs this")
	}
	screen := desktop.Start(t)
	viewer := screen.Launch(testkit.Build(t, "cmd/viewer"), "--size=1000x600", "--section=1,0,0,-0.55")
	screen.Do("mousemove --window " + screen.Window("Gnomon") + " 5 5")
	viewer.UntilAtRest()
	for _, script := range []string{"key Tab", "mousemove 380 162 click 1", "mousemove 220 345 click 1", "mousemove 800 122"} {
		screen.Do(script)
		viewer.UntilAtRest()
	}
	if !strings.Contains(viewer.Stderr(), "Distance") {
		t.Fatal("the clicks missed the model")
	}
	if err := output.Image(filepath.Join(testkit.Root(), "docs", "images", "window.png"), output.PNG, screen.Screen(1000, 600)); err != nil {
		t.Fatal(err)
	}
}
