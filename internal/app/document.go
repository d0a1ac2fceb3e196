//go:build cgo

package app

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/pick"
	"github.com/gnomon/gnomon/scene/load"
)

// document is what the window shows.
type document struct {
	*load.Result
	paths []string
	list  *drawlist.List
	rig   *control.Rig
	// warned holds the renderer's warnings that have been reported.
	warned map[string]bool
}

// pick returns what is seen at a spot. Slack is how near a point or line must be, in the spot's units.
func (d *document) pick(at control.Spot, slack float64) (pick.Hit, bool) {
	view, err := d.rig.View()
	if err != nil {
		return pick.Hit{}, false
	}
	return pick.Nearest(d.list, pick.Through(&view, at.X, at.Y, slack))
}

func titleOf(paths []string) string { return nameOf(paths) + " — Gnomon" }

func nameOf(paths []string) string {
	if len(paths) == 0 {
		return "Demo"
	}
	name := diag.Printable(filepath.Base(paths[0]))
	if len(paths) > 1 {
		return fmt.Sprintf("%s and %d more", name, len(paths)-1)
	}
	return name
}

// stemOf returns the start of a screenshot's name.
func stemOf(paths []string) string {
	if len(paths) > 0 {
		name := filepath.Base(paths[0])
		if stem := strings.Trim(strings.TrimSuffix(name, filepath.Ext(name)), "."+string(filepath.Separator)); stem != "" {
			return stem
		}
	}
	return "gnomon"
}
