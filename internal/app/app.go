//go:build cgo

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
)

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

	picture    picture
	refinement refinement
	overlay    overlay
	panel      panel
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
	v.refinement.Stop()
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
