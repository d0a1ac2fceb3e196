//go:build cgo && linux

package app

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/desktop"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
	"github.com/gnomon/gnomon/scene/vmath"
)

// bench is a viewer whose loop the test turns by hand, and whose loads end when the test says.
type bench struct {
	*viewer
	screen   *desktop.Desktop
	outcomes chan error
	reports  []string
}

func newBench(t *testing.T) *bench {
	b := &bench{screen: desktop.Start(t), outcomes: make(chan error, 1)}
	b.screen.Enter()
	runtime.LockOSThread()
	t.Cleanup(runtime.UnlockOSThread)
	var err error
	b.viewer, err = open(Config{
		Width: 400, Height: 300, ScreenshotDir: t.TempDir(),
		Report: func(message string) { b.reports = append(b.reports, message) },
		Load: func(_ []string, progress func(float64)) (*load.Result, error) {
			progress(0.5)
			triangle := &scene.Mesh{Positions: []vmath.Vec3{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, Indices: []uint32{0, 1, 2}}
			return &load.Result{Scene: scene.New(&scene.Node{Parts: []scene.Part{{Mesh: triangle}}}), Warnings: []string{"odd"}}, <-b.outcomes
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(b.close)
	b.window.Show()
	return b
}

func (b *bench) until(what string, holds func() bool) {
	b.screen.Until(what, func() bool {
		glfw.PollEvents()
		b.mailbox.deliver()
		b.frame(time.Now())
		return holds()
	})
}

func (b *bench) endLoad(outcome error) {
	b.outcomes <- outcome
	b.until("the load ends", func() bool { return b.loading == nil })
}

func TestLoadingShowsProgressAndKeepsAScreenshotForLater(t *testing.T) {
	b := newBench(t)
	b.until("the bar is half full", func() bool {
		screen := b.screen.Screen(400, 300)
		return screen.NRGBAAt(195, 164).B == 0xff && screen.NRGBAAt(205, 164).B < 0x80
	})
	b.screenshot()
	b.endLoad(nil)
	b.until("the screenshot is reported", func() bool { return len(b.reports) == 2 })
	if want := "warning: odd|Saved " + filepath.Join(b.config.ScreenshotDir, "gnomon-001.png"); strings.Join(b.reports, "|") != want {
		t.Errorf("reported %q, want %q", b.reports, want)
	}
}

func TestLaterFailuresKeepTheScene(t *testing.T) {
	b := newBench(t)
	b.endLoad(nil)
	shown := b.document
	b.load(nil)
	b.endLoad(errors.New("broken"))
	b.config.ScreenshotDir = testkit.Write(t, t.TempDir(), "file", "")
	b.screenshot()
	b.until("both are reported", func() bool { return len(b.reports) == 3 })
	if b.failure != nil || b.document != shown || b.reports[1] != "broken" || !strings.Contains(b.reports[2], "cannot write") {
		t.Errorf("failure %v, reports %q", b.failure, b.reports)
	}
}

func TestTheOverlayDoesNotRedrawTheScene(t *testing.T) {
	b := newBench(t)
	b.endLoad(nil)
	b.document.Scene.Render.Background.Color = scene.Gray(0)
	b.showHelp(true)
	b.until("the help is shown", func() bool { return b.screen.Screen(400, 300).NRGBAAt(200, 5).R < 0x40 })
	b.showHelp(false)
	b.until("the old background is back", func() bool { return b.screen.Screen(400, 300).NRGBAAt(200, 5).R > 0xc0 })
	b.steer()
	b.until("a move brings the new one", func() bool { return b.screen.Screen(400, 300).NRGBAAt(200, 5).R == 0 })
}

func TestTheCanvasIsShownOnItsGrid(t *testing.T) {
	b := newBench(t)
	b.endLoad(nil)
	line := scene.NewFigure(scene.FigureLine)
	line.Points, line.Color = [][2]float64{{1, 2}, {3, 2}}, scene.Hex(0xff0000)
	b.document.Scene.Canvas, b.document.Scene.Render.PixelGrid = []scene.Figure{line}, 10
	b.steer()
	b.until("pixels 1 to 3 of row 2 are red", func() bool {
		screen := b.screen.Screen(400, 300)
		return screen.NRGBAAt(12, 22).G == 0 && screen.NRGBAAt(38, 28).G == 0 && screen.NRGBAAt(42, 22).G > 0xc0
	})
	if len(b.reports) != 1 {
		t.Errorf("reported %q, want only the loader's warning", b.reports)
	}
}

func TestASteadyFrameAllocatesNothing(t *testing.T) {
	b := newBench(t)
	b.endLoad(nil)
	b.showHelp(true)
	b.startMotion(control.OrbitLeft)
	if count := testing.AllocsPerRun(10, func() {
		start := time.Now()
		b.frame(start)
		b.wait(start)
		b.mailbox.deliver()
	}); count > 0 {
		t.Errorf("%v allocations a frame", count)
	}
}

func TestEachKeyIsBoundOnceAndInTheManual(t *testing.T) {
	manual, err := os.ReadFile(filepath.Join(testkit.Root(), "docs", "controls.md"))
	if err != nil {
		t.Fatal(err)
	}
	bound := map[string]bool{}
	for _, b := range bindings() {
		for _, k := range b.keys {
			name := strings.Join(k.names(), "+")
			if bound[name] || !bytes.Contains(manual, []byte("`"+name+"`")) {
				t.Errorf("%s is bound twice, or docs/controls.md lacks it", name)
			}
			bound[name] = true
		}
	}
}

func TestDroppedFilesAndFoldersOpen(t *testing.T) {
	b, dir := newBench(t), t.TempDir()
	b.endLoad(nil)
	drop := b.window.SetDropCallback(nil)
	first, second := testkit.Write(t, dir, "a2.obj", ""), testkit.Write(t, dir, "a10.obj", "")
	for _, c := range []struct{ dropped, shown []string }{{[]string{second, first}, []string{second, first}}, {[]string{dir}, []string{first}}} {
		drop(b.window.Window, c.dropped)
		if b.endLoad(nil); !slices.Equal(b.document.paths, c.shown) {
			t.Errorf("dropping %q shows %q", c.dropped, b.document.paths)
		}
	}
	if drop(b.window.Window, []string{t.TempDir()}); !strings.Contains(b.reports[len(b.reports)-1], "holds no model") || b.document == nil {
		t.Errorf("an empty folder gave %q", b.reports)
	}
}

func TestThePanelHasEverySettingOnce(t *testing.T) {
	b := newBench(t)
	b.endLoad(nil)
	for _, row := range slices.Clone(b.readyPanel().Rows) {
		if row.Kind == ui.Heading && !row.Open {
			row.Press()
		}
	}
	b.panel.stale = true
	helps := map[string]int{}
	for _, row := range b.readyPanel().Rows {
		helps[strings.ToLower(row.Help)]++
	}
	for _, s := range setting.Flags(scene.New()) {
		if count := helps[strings.ToLower(s.Help)]; count != 1 {
			t.Errorf("%s has %d controls", s.Flag, count)
		}
	}
}

func TestTheHelpFitsASmallWindow(t *testing.T) {
	var canvas ui.Canvas
	canvas.Begin(800, 600, 1)
	canvas.Help("Controls", "", helpSections(bindings()))
	for _, q := range canvas.Quads {
		if isShadow := q.Feather > 1; !isShadow && (min(q.Box[0], q.Box[1]) < 0 || q.Box[2] > 800 || q.Box[3] > 600) {
			t.Fatalf("%v is outside the window", q.Box)
		}
	}
}
