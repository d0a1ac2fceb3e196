//go:build cgo

package batch

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/backend"
	"github.com/gnomon/gnomon/internal/export"
	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/scene/load"
)

// planBalls gives each file a mesh and a texture of its own.
func planBalls(t *testing.T, count int) []Task {
	dir, job := t.TempDir(), export.NewJob()
	for i := range count {
		testkit.Write(t, dir, fmt.Sprint(i, ".yaml"), fmt.Sprintf(`nodes: [{shape: {type: sphere, radius: %d}}]
render: {samples: 1}
style: {texture: checker}`, i+1))
	}
	job.Pattern, job.Width, job.Height = filepath.Join(dir, "{name}.png"), 16, 16
	sources, err := Sources([]string{dir}, nil)
	tasks, planErr := Plan(sources, job)
	if err != nil || planErr != nil {
		t.Fatal(err, planErr)
	}
	return tasks
}

func newRunner(ctx context.Context, t *testing.T) *Runner {
	r := &Runner{
		Backends: backend.New(ctx, nil), StartGL: true, Report: func(o Outcome) error { return o.Err },
		Load: func(paths []string) (*load.Result, error) { return load.Files(paths, load.Options{}) },
	}
	t.Cleanup(r.Backends.Close)
	return r
}

func TestMemoryAndObjectsStayFlat(t *testing.T) {
	r := newRunner(t.Context(), t)
	after := func(files int) (objects int, heap uint64) {
		if err := r.Run(t.Context(), planBalls(t, files)); err != nil {
			t.Fatal(err)
		}
		for _, is := range []func(uint32) bool{gl.IsBuffer, gl.IsTexture, gl.IsVertexArray, gl.IsFramebuffer, gl.IsProgram, gl.IsSampler} {
			for name := range uint32(10_000) {
				if is(name) {
					objects++
				}
			}
		}
		var memory runtime.MemStats
		runtime.GC()
		runtime.GC() // pools take two
		runtime.ReadMemStats(&memory)
		return objects, memory.HeapAlloc
	}
	objects, heap := after(5)
	if laterObjects, laterHeap := after(150); objects == 0 || laterObjects != objects || laterHeap > heap+1<<20 {
		t.Errorf("%d objects and %d bytes became %d and %d", objects, heap, laterObjects, laterHeap)
	}
}

func TestAnInterruptedRunIsResumed(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	r, tasks, written := newRunner(ctx, t), planBalls(t, 12), 0
	r.Report = func(o Outcome) error {
		if written++; written == 3 {
			interrupt()
		}
		return o.Err
	}
	if err := r.Run(ctx, tasks); !errors.Is(err, context.Canceled) || written > 5 {
		t.Fatalf("it ended with %v, after %d files", err, written)
	}
	for i := range tasks {
		tasks[i].SkipExisting = true
	}
	r.Backends.Close()
	resumed, skipped := newRunner(t.Context(), t), 0
	resumed.Report = func(o Outcome) error {
		if o.Skipped {
			skipped++
		}
		return o.Err
	}
	if err := resumed.Run(t.Context(), tasks); err != nil || skipped != written || !output.Exists(tasks[11].FirstPath()) {
		t.Errorf("it skipped %d of the %d written, and ended with %v", skipped, written, err)
	}
}
