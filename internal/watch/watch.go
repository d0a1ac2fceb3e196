// Package watch tells when any of a set of files has been saved.
package watch

import (
	"errors"
	"io/fs"
	"path/filepath"
	"time"

	"github.com/fsnotify/fsnotify"
)

// settle is the quiet that ends a save, which may be several writes and a rename.
const settle = 120 * time.Millisecond

// Files calls changed, on another goroutine, after each save, until stop is called. It watches
// the folders, since editors save by replacing a file, and a file may not exist yet.
func Files(paths []string, changed func()) (stop func(), err error) {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return func() {}, err
	}
	watched := map[string]bool{}
	for _, path := range paths {
		for _, name := range namesOf(path) {
			watched[name] = true
			if failure := watcher.Add(filepath.Dir(name)); !errors.Is(failure, fs.ErrNotExist) {
				err = errors.Join(err, failure)
			}
		}
	}
	go relay(watcher, watched, changed)
	return func() { _ = watcher.Close() }, err
}

// namesOf returns the path, in its folder's real name, and the file that it links to.
func namesOf(path string) (names []string) {
	path, _ = filepath.Abs(path) // without a working folder nothing can be watched
	if dir, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
		names = append(names, filepath.Join(dir, filepath.Base(path)))
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		names = append(names, target)
	}
	return names
}

func relay(watcher *fsnotify.Watcher, watched map[string]bool, changed func()) {
	var settled <-chan time.Time
	for {
		select {
		case event, open := <-watcher.Events:
			if !open {
				return
			}
			if watched[event.Name] && event.Op != fsnotify.Chmod {
				settled = time.After(settle)
			}
		case _, open := <-watcher.Errors:
			if !open {
				return
			}
			settled = time.After(settle) // events were lost, and one may have been ours
		case <-settled:
			changed()
		}
	}
}
