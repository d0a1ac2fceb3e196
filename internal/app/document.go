//go:build cgo

package app

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/inspect"
	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/scene"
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

	// shown is the scene as the picture has it, with the camera wherever transit has got to.
	shown   scene.Scene
	transit control.Transit
	plan    layout.Plan
	panes   []pane

	inspector inspect.Inspector
	measure   measure
	// switched holds the nodes that the user has hidden or shown, and folded those opened or closed in the tree.
	switched, folded map[*scene.Node]bool
	lightMoved       bool
}

const demoPrefix = "demo:"

func newDocument(paths []string) *document {
	return &document{paths: paths, warned: map[string]bool{}, switched: map[*scene.Node]bool{}, folded: map[*scene.Node]bool{}}
}

// carryTree gives the nodes of a reloaded scene the state of those that had the same name and place.
func (d *document) carryTree(from *document, nodes, old []*scene.Node) {
	for i, node := range nodes[:min(len(nodes), len(old))] {
		if node.Name != old[i].Name {
			continue
		}
		if from.switched[old[i]] && node.Hidden != old[i].Hidden {
			node.Hidden, d.switched[node] = old[i].Hidden, true
		}
		if from.folded[old[i]] {
			d.folded[node] = true
		}
		d.carryTree(from, node.Children, old[i].Children)
	}
}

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
		name := filepath.Base(strings.TrimPrefix(paths[0], demoPrefix))
		if stem := strings.Trim(strings.TrimSuffix(name, filepath.Ext(name)), "."+string(filepath.Separator)); stem != "" {
			return stem
		}
	}
	return "gnomon"
}
