//go:build cgo

package app

import (
	"strconv"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
)

// mostBranches bounds a tree whose shared nodes multiply as they are opened.
const mostBranches = 200_000

// addBranches lists the nodes, and below each that is open its children. Those at the top start open.
func (v *viewer) addBranches(nodes []*scene.Node, depth int, withinHidden bool) {
	d := v.document
	for i, node := range nodes {
		if len(v.panel.Rows) >= mostBranches {
			return
		}
		row := ui.Row{
			Kind: ui.Branch, Label: diag.Printable(node.Name), Depth: depth, On: !node.Hidden, Dim: withinHidden || node.Hidden,
			Open: d.folded[node] == (depth > 0), Show: func() { v.switchNode(node) },
		}
		if row.Help = row.Label; row.Label == "" {
			row.Label = "Node " + strconv.Itoa(i+1)
		}
		if len(node.Children) > 0 {
			row.Press = func() { d.folded[node] = !d.folded[node] }
		}
		if v.panel.add(row); row.Open {
			v.addBranches(node.Children, depth+1, row.Dim)
		}
	}
}

func (v *viewer) switchNode(node *scene.Node) {
	d := v.document
	node.Hidden, d.switched[node] = !node.Hidden, !d.switched[node]
	if err := d.pose(); err != nil {
		v.fail(err)
	}
	v.steer()
}
