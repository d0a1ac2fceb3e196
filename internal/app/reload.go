//go:build cgo

package app

import (
	"slices"

	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/internal/watch"
)

// watch reloads the paths whenever one of the files is saved.
func (v *viewer) watch(paths, files []string) {
	stopOld := v.stopWatching
	var err error
	v.stopWatching, err = watch.Files(files, func() {
		v.mailbox.post(func() {
			// Unless the user has turned to something else meanwhile.
			if slices.Equal(paths, v.wanted) {
				v.load(paths)
			}
		})
	})
	// Stopping last leaves no moment at which a save is missed.
	if stopOld(); err != nil {
		v.report(ui.Warning, "changes to the files may not be noticed: "+err.Error())
	}
}
