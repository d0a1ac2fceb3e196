package batch

import (
	"context"
	"os"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/gnomon/gnomon/internal/backend"
	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/scene/load"
)

// ballast is heap that is never touched. Without it, small models leave so little alive
// that the collector runs after each one, and takes a quarter of the time.
const ballast = 48 << 20

// Outcome is how a task ended.
type Outcome struct {
	*Task
	Skipped  bool
	Err      error
	Warnings []string
}

// Runner does tasks in order, with one set of back ends.
type Runner struct {
	Backends *backend.Set
	// StartGL makes the context while the first file loads. FallBack lets the rasteriser stand in for it.
	StartGL, FallBack bool
	// MakeFolders makes those that outputs need.
	MakeFolders bool
	// Load is called on another goroutine.
	Load func(paths []string) (*load.Result, error)
	// Report is told of each task as it ends: in order, one at a time, and on another goroutine. An error ends the run.
	Report func(Outcome) error
}

// loaded is a task that is ready to draw, unless it has a nil result.
type loaded struct {
	Outcome
	result *load.Result
}

// Run goes on past a task that fails. It must be called on the goroutine that owns the back ends.
func (r *Runner) Run(ctx context.Context, tasks []Task) error {
	var writing errgroup.Group
	defer func() { _ = writing.Wait() }() // even when interrupted, a picture that is drawn gets written
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	if len(tasks) > 1 {
		defer runtime.KeepAlive(make([]byte, ballast))
	}
	ready := r.loadAhead(ctx, tasks)
	if r.StartGL {
		r.Backends.StartGL()
	}
	for range tasks {
		var next loaded
		select {
		case <-ctx.Done():
			return ctx.Err()
		case next = <-ready:
		}
		outcome, finish := r.draw(ctx, next)
		if outcome.Err != nil && ctx.Err() != nil {
			return ctx.Err()
		}
		if err := writing.Wait(); err != nil {
			return err
		}
		writing.Go(func() error {
			if outcome.Err == nil && !outcome.Skipped {
				outcome.Err = finish()
			}
			return r.Report(outcome)
		})
	}
	return writing.Wait()
}

// loadAhead keeps one file ahead, so that no more than two are in memory.
func (r *Runner) loadAhead(ctx context.Context, tasks []Task) <-chan loaded {
	ready := make(chan loaded)
	go func() {
		for i := range tasks {
			select {
			case <-ctx.Done():
				return
			case ready <- r.load(&tasks[i]):
			}
		}
	}()
	return ready
}

func (r *Runner) load(task *Task) loaded {
	l, path := loaded{Outcome: Outcome{Task: task}}, task.FirstPath()
	if l.Skipped = task.SkipExisting && !task.IsNumbered() && output.Exists(path); l.Skipped {
		return l
	}
	if r.MakeFolders {
		l.Err = output.MakeFolder(path)
	}
	if l.Err == nil {
		l.Err = output.Check(path)
	}
	if l.Err == nil {
		l.result, l.Err = r.Load(task.Paths)
	}
	if l.Err == nil && isAmong(path, l.result.Files) {
		l.Err = diag.Errorf(path, 0, "is read by the scene, so it is not overwritten; choose another name")
	}
	return l
}

// isAmong catches the picture of duck.obj that would replace its texture, duck.png.
func isAmong(path string, files []string) bool {
	target, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(files, func(file string) bool {
		info, err := os.Stat(file)
		return err == nil && os.SameFile(info, target)
	})
}

func (r *Runner) draw(ctx context.Context, l loaded) (outcome Outcome, finish func() error) {
	if outcome = l.Outcome; l.Skipped || l.Err != nil {
		return outcome, nil
	}
	if r.FallBack {
		r.Backends.FallBack(l.result.Scene)
	}
	finish, warnings, err := l.Draw(ctx, r.Backends, l.result.Scene)
	outcome.Warnings, outcome.Err = slices.Concat(l.result.Warnings, r.Backends.TakeWarnings(), warnings), err
	return outcome, finish
}
