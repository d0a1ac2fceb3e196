// Package load reads model files into scenes. It never uses the network, and reads only regular files.
package load

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/imagefile"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
)

// Options adjust the loading. The zero value suits most files.
type Options struct {
	// CreaseAngle is nil to choose an angle that suits each model.
	CreaseAngle *float64 `key:"crease_angle" flag:"crease-angle" range:"0,180" help:"where a model has no normals, edges sharper than this many degrees stay sharp; chosen to suit the model if not given"`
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

// File loads a model. The scene has one node, named after the file, whose
// transform only turns the model upright; its children are in the file's coordinates.
func File(path string, options Options) (*Result, error) { return Files([]string{path}, options) }

// Files loads several models at once into one scene, with a node for each as File makes it.
func Files(paths []string, options Options) (*Result, error) {
	if len(paths) == 0 {
		return nil, errors.New("no file to load; name at least one")
	}
	if angle := options.CreaseAngle; angle != nil && !(*angle >= 0 && *angle <= 180) {
		return nil, fmt.Errorf("the crease angle is %v; give 0 to 180 degrees", *angle)
	}
	var images imagefile.Cache
	meter := progress{report: options.Progress, files: len(paths)}
	contexts := make([]format.Context, len(paths))
	roots, failures := make([]*scene.Node, len(paths)), make([]error, len(paths))
	parallel.Each(len(paths), func(i int) {
		contexts[i] = format.Context{CreaseAngle: options.CreaseAngle, Images: &images, Files: []string{paths[i]}}
		roots[i], failures[i] = readModel(&contexts[i], paths[i], &meter)
	})
	if err := cmp.Or(failures...); err != nil {
		return nil, err
	}
	result := &Result{Scene: scene.New(roots...)}
	// The studio rig brings its own sky light.
	result.Scene.Render.Ground, result.Scene.Ambient = true, scene.Color{}
	for _, c := range contexts {
		result.Warnings, result.Files = append(result.Warnings, c.Warnings...), append(result.Files, c.Files...)
	}
	result.Warnings, result.Files = distinct(result.Warnings), distinct(result.Files)
	meter.advance(1, 1)
	return result, nil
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
