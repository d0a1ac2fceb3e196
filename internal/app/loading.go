//go:build cgo

package app

import (
	"slices"
	"sync/atomic"
	"time"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/internal/ui"
)

const (
	// progressSteps is how often the bar moves. Each step costs a frame, which a software driver takes from the loading.
	progressSteps = 40
	// failureWait is long enough to learn that a file is missing.
	failureWait = 200 * time.Millisecond
)

// loading is a load under way.
type loading struct {
	caption string
	step    atomic.Int64
	done    chan struct{}
	// err may be read once done is closed.
	err error
}

// load reads files on another goroutine and then shows them. It supersedes any load under way.
func (v *viewer) load(paths []string) {
	job := &loading{caption: "Loading " + nameOf(paths), done: make(chan struct{})}
	v.loading, v.wanted, v.exposed = job, paths, true
	progress := func(fraction float64) {
		if step := int64(fraction * progressSteps); job.step.Swap(step) != step {
			v.mailbox.post(func() { v.exposed = true })
		}
	}
	go func() {
		d := newDocument(paths)
		if d.Result, job.err = v.config.Load(paths, progress); job.err == nil {
			d.list, job.err = drawlist.Of(d.Scene.Nodes)
		}
		close(job.done)
		v.mailbox.post(func() { v.loaded(job, d) })
	}()
}

func (v *viewer) loaded(job *loading, d *document) {
	if job != v.loading {
		return
	}
	v.loading, v.exposed = nil, true
	if v.album.files != nil && !slices.Equal(d.paths, v.album.current()) {
		v.load(v.album.current())
		return
	}
	v.watch(d.paths, d.Files)
	reloaded := v.document != nil && slices.Equal(v.document.paths, d.paths)
	if job.err == nil {
		job.err = v.carryOver(d, reloaded)
	}
	if job.err != nil {
		if v.album.files != nil && !reloaded { // the last file's picture would belie the title
			v.show(nil)
		}
		v.fail(job.err)
		return
	}
	v.overlay.toasts.Standing = ""
	subject := &stage.Subject{List: d.list, Scene: d.Scene}
	if reloaded {
		d.rig = v.document.rig
		d.rig.Follow(&d.Scene.Camera, subject)
		v.toast(ui.Note, "Reloaded "+nameOf(d.paths))
	} else {
		d.rig = control.NewRig(&d.Scene.Camera, subject, v.window.aspect())
	}
	v.show(d)
	v.window.SetTitle(v.title(d.paths))
	for _, warning := range d.Warnings {
		v.report(ui.Warning, warning)
	}
	if v.screenshotWanted {
		v.screenshot()
	}
}

// carryOver gives a new document what the user has changed. Only a reload keeps what belongs to one model.
func (v *viewer) carryOver(to *document, reloaded bool) error {
	if reloaded {
		to.carryTree(v.document, to.Scene.Nodes, v.document.Scene.Nodes)
	} else {
		v.forgetChange("section")
	}
	if err := setting.Apply(to.Scene, v.changes...); err != nil {
		return err
	}
	return v.carryPlayback(to, reloaded)
}

// show replaces the document, with nil for an empty window, and lets go of the old one's controls.
func (v *viewer) show(d *document) {
	v.document, v.pointer.drag, v.pointer.lastClick, v.panel.stale = d, noDrag, time.Time{}, true
	v.panel.Editor.Cancel()
	v.panel.Release()
	v.picture.drawn = v.picture.drawn && d != nil
	v.refit()
}

// fail ends the run, unless there is a good picture or a folder to carry on with: then
// the error stays on the screen until a load succeeds.
func (v *viewer) fail(err error) {
	if v.greeted || v.album.files != nil {
		v.config.Report(err.Error())
		v.overlay.toasts.Standing, v.exposed = diag.Printable(err.Error()), true
	} else {
		v.failure = err
	}
}

func (l *loading) fraction() float64 { return float64(l.step.Load()) / progressSteps }

// failureOr prefers a load's prompt failure to another error, whose remedy would only lead the user to it.
func (l *loading) failureOr(other error) error {
	select {
	case <-l.done:
		if l.err != nil {
			return l.err
		}
	case <-time.After(failureWait):
	}
	return other
}
