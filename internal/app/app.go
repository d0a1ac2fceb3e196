//go:build cgo

// Package app is the interactive window: its loop, input, loading and screenshots.
// All its state belongs to the main thread; other goroutines reach it through a mailbox.
package app

import (
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/internal/ui/paint"
	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene/load"
)

// Config says what the window shows.
type Config struct {
	// Paths are the files shown together, or folders to step through; none is the demo.
	Paths []string
	// Demo is what Load shows for no paths, and Options how it loads. A saved scene names both.
	Demo    string
	Options load.Options
	// Load is called off the main thread, and may call progress from any goroutine. With
	// an error its result still lists the files.
	Load func(paths []string, progress func(fraction float64)) (*load.Result, error)
	// Width and Height are in points.
	Width, Height int
	ScreenshotDir string
	// Report is given each warning and each screenshot's path, one at a time. The
	// text may come from a file, so it must be made printable.
	Report func(message string)
}

type viewer struct {
	config   Config
	window   *window
	renderer *renderer.Renderer
	mailbox  mailbox
	// failure ends the loop.
	failure error

	// document is nil until the first load ends, and loading whenever none is under way.
	document *document
	loading  *loading
	// wanted is the paths last asked for, whether or not they loaded.
	wanted       []string
	stopWatching func()
	album        album
	// changes are the settings changed in the window.
	changes []setting.Override

	pointer   pointer
	bindings  []binding
	glide     control.Glide
	lastGlide time.Time
	player    player

	picture picture
	overlay overlay
	panel   panel
	// greeted is whether a scene has ever been drawn.
	greeted bool
	painter paint.Painter
	// exposed is whether the window must be painted, even if the picture is still good.
	exposed bool

	screenshotWanted bool
	// lastSave is closed once every screenshot so far is written.
	lastSave chan struct{}
}

// Run shows the window until the user closes it. Call it from a goroutine locked to the main thread.
func Run(config Config) error {
	v, err := open(config)
	if err != nil {
		return err
	}
	defer v.close()
	v.loop()
	return v.failure
}

// open starts the loading first, so that it goes on while the context is made.
func open(config Config) (v *viewer, err error) {
	v = &viewer{config: config, bindings: bindings(), stopWatching: func() {}, panel: newPanel()}
	v.overlay.help = helpSections(v.bindings)
	if err := v.openPaths(config.Paths); err != nil {
		return nil, err
	}
	if v.window, err = openWindow(config.Width, config.Height, v.title(v.wanted)); err != nil {
		return nil, v.loading.failureOr(err)
	}
	if v.renderer, err = renderer.New(); err != nil {
		glfw.Terminate()
		return nil, err
	}
	v.mailbox.setBell(glfw.PostEmptyEvent)
	v.listen()
	return v, nil
}

func (v *viewer) close() {
	v.window.Hide()
	v.stopWatching()
	v.mailbox.setBell(nil)
	v.loading = nil
	if v.lastSave != nil {
		<-v.lastSave
	}
	v.mailbox.deliver()
	v.painter.Delete()
	v.picture.delete()
	v.renderer.Close()
	glfw.Terminate()
}

// toast shows a passing message in the window.
func (v *viewer) toast(tone ui.Tone, message string) {
	v.overlay.toasts.Add(time.Now(), tone, diag.Printable(message))
	v.exposed = true
}

// report shows a message that is also worth keeping in the terminal.
func (v *viewer) report(tone ui.Tone, message string) {
	if tone == ui.Warning {
		v.config.Report("warning: " + message)
	} else {
		v.config.Report(message)
	}
	v.toast(tone, message)
}
