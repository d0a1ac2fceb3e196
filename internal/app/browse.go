//go:build cgo

package app

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/folder"
	"github.com/gnomon/gnomon/internal/ui"
)

// album is the files that are stepped through. The zero value has none.
type album struct {
	files []string
	index int
}

// openPaths shows files together or, if there is a folder among them, one at a time.
func (v *viewer) openPaths(paths []string) error {
	if !slices.ContainsFunc(paths, folder.Is) {
		v.album = album{}
		v.load(paths)
		return nil
	}
	var files []string
	for _, path := range paths {
		listed := []string{path}
		if folder.Is(path) {
			var err error
			if listed, err = folder.List(path); err != nil {
				return err
			}
		}
		files = append(files, listed...)
	}
	v.album = album{files: files}
	v.load(files[:1])
	return nil
}

func (v *viewer) dropped(paths []string) {
	if len(paths) == 0 {
		return
	}
	if err := v.openPaths(paths); err != nil {
		v.report(ui.Failure, err.Error())
	}
}

// step makes a command that goes through the folder, round and round. A lone file's folder is the one it is in.
func step(by int) func(*viewer) {
	return func(v *viewer) {
		a := &v.album
		if a.files == nil && len(v.wanted) == 1 && !strings.HasPrefix(v.wanted[0], demoPrefix) {
			a.files, _ = folder.List(filepath.Dir(v.wanted[0])) // with none, the note below says so
			a.index = slices.Index(a.files, filepath.Clean(v.wanted[0]))
		}
		if a.files == nil {
			v.toast(ui.Note, "There is no folder to step through; drop one here")
			return
		}
		a.index = (max(a.index+by, -1) + len(a.files)) % len(a.files)
		if v.loading == nil { // or else that load leads on to this one, so that a held key does not start dozens
			v.load(a.current())
		}
		v.window.SetTitle(v.title(a.current()))
	}
}

func (a *album) current() []string { return a.files[a.index : a.index+1] }

func (v *viewer) title(paths []string) string {
	if a := &v.album; a.files != nil {
		return fmt.Sprintf("%s (%d of %d) — Gnomon", nameOf(paths), a.index+1, len(a.files))
	}
	return nameOf(paths) + " — Gnomon"
}
