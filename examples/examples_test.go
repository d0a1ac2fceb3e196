//go:build cgo && linux

package examples

import (
	"image/color"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/desktop"
	"github.com/gnomon/gnomon/internal/testkit/picture"
)

func isRed(_, _ int, c color.NRGBA) bool { return c.R > 100 && c.G < c.R/2 }

func TestPNG(t *testing.T) {
	dir := t.TempDir()
	model := testkit.Write(t, dir, "red.obj", "v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 1 0 0\nf 1 2 3\n")
	if said, err := exec.Command(testkit.Build(t, "examples/png"), model, filepath.Join(dir, "red.png")).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	if red := picture.Count(picture.Read(t, filepath.Join(dir, "red.png")), isRed); red < 50_000 {
		t.Errorf("%d pixels show the model", red)
	}
}

func TestWindow(t *testing.T) {
	screen := desktop.Start(t)
	screen.Launch(testkit.Build(t, "examples/window"))
	screen.Until("the ball is drawn", func() bool { return picture.Count(screen.Screen(640, 480), isRed) > 3000 })
	first := screen.Screen(640, 480)
	screen.Until("the ring has turned", func() bool { return picture.Agreement(screen.Screen(640, 480), first, 8) < 0.97 })
}
