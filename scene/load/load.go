// Package load reads models and scene files. It never uses the network, and reads only regular files.
package load

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/format/scenefile"
	"github.com/gnomon/gnomon/internal/style"
	"github.com/gnomon/gnomon/scene"
)

// Options adjust the loading. The zero value suits most files.
type Options struct {
	scene.Import
	scene.Style
	// Defaults, if set, adjusts the settings that each scene starts with, before its file has its say.
	// It may be called from any goroutine.
	Defaults func(*scene.Scene)
	// Progress, if set, is told how much is done, rising from 0 to 1. It may be called from any goroutine.
	Progress func(fraction float64)
}

// Result is a scene and what was learnt while loading it.
type Result struct {
	Scene *scene.Scene
	// Warnings each read "file:line: what". Trouble that repeats is summarised in one.
	Warnings []string
	// Files lists every file that was read or looked for: those to watch for changes.
	Files []string
}

// File loads a model, a scene file, or a built-in scene named as "demo:NAME". A
// model gives one node, named after the file, whose transform only turns it upright.
// With an error, the result still lists the Files.
func File(path string, options Options) (*Result, error) { return Files([]string{path}, options) }

// Files loads several files at once into one scene. All but the nodes and animations
// comes from the first scene file among them, or if there is none the first model.
func Files(paths []string, options Options) (*Result, error) {
	if len(paths) == 0 {
		return new(Result), errors.New("no file to load; name at least one")
	}
	if angle := options.CreaseAngle; angle != nil && !(*angle >= 0 && *angle <= 180) {
		return new(Result), fmt.Errorf("the crease angle is %v; give 0 to 180 degrees", *angle)
	}
	l := newLoader(&options)
	requests := make([]scenefile.Request, len(paths))
	for i, path := range paths {
		requests[i] = scenefile.Request{Path: path, Import: options.Import}
	}
	scenes, failures := l.Include(requests)
	result := &Result{Warnings: distinct(l.warnings), Files: distinct(l.files)}
	if err := cmp.Or(failures...); err != nil {
		return result, err
	}
	result.Scene = new(*scenes[max(0, slices.IndexFunc(paths, IsScene))])
	result.Scene.Nodes, result.Scene.Animations = nil, l.animations
	for _, s := range scenes {
		result.Scene.Nodes = append(result.Scene.Nodes, s.Nodes...)
	}
	err := style.Apply(result.Scene, options.Style, &l.images, func(name string) string {
		result.Files = append(result.Files, name)
		return name
	})
	l.meter.advance(1, 1)
	return result, err
}

func distinct(list []string) (kept []string) {
	seen := map[string]bool{}
	for _, item := range list {
		if !seen[item] {
			seen[item], kept = true, append(kept, item)
		}
	}
	return kept
}
