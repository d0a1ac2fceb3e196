//go:build cgo

package app

import (
	"cmp"
	"fmt"

	"github.com/gnomon/gnomon/internal/pick"
	"github.com/gnomon/gnomon/internal/summary"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// measure is the points that have been clicked: none, one, or the two ends of a distance.
type measure struct {
	points [2]vmath.Vec3d
	count  int
	// node and material are those of the last point.
	node, material string
	length         string
}

// pick returns what is seen at a place in a pane: the model as it is posed, cut and culled, without guides.
func (d *document) pick(p *pane, at ui.Point) (pick.Hit, bool) {
	cut := scene.Inspection{Section: d.Scene.Render.Section}
	list, err := d.inspector.Apply(d.list, &scene.Settings{Inspection: cut}, vmath.Vec4d{})
	if err != nil {
		return pick.Hit{}, false
	}
	spot := p.spotAt(at)
	return pick.Visible(list, pick.Through(&p.view, spot.X, spot.Y, 2*slack/p.area.H), &d.Scene.Render.Inspection)
}

// clicked names what is under the cursor, and measures to it from the point before.
func (v *viewer) clicked() {
	d := v.document
	m, bounds := &d.measure, d.list.Bounds()
	v.exposed, v.panel.stale = true, true
	hit, found := v.pickUnderCursor()
	if !found {
		*m = measure{}
		return
	}
	m.count %= 2
	m.points[m.count], m.node, m.material = hit.Point, d.nameOf(hit.Item.Node), cmp.Or(hit.Item.Material.Name, "unnamed")
	if d.list.Supplied(hit.Item.Material) {
		m.material = "none"
	}
	message := fmt.Sprintf("%s · material %s · %s", m.node, m.material, summary.Point(hit.Point, bounds))
	if m.count++; m.count == 2 {
		m.length = summary.Number(m.points[1].Sub(m.points[0]).Len(), bounds)
		message = "Distance " + m.length + " to " + message
	}
	v.report(ui.Note, message)
}

// nameOf returns a node's name, or failing that its nearest ancestor's.
func (d *document) nameOf(node *scene.Node) string {
	var search func(nodes []*scene.Node, inherited string) string
	search = func(nodes []*scene.Node, inherited string) string {
		for _, n := range nodes {
			name := cmp.Or(n.Name, inherited)
			if n != node {
				name = search(n.Children, name)
			}
			if name != "" {
				return name
			}
		}
		return ""
	}
	return search(d.Scene.Nodes, "Unnamed node")
}

func (m *measure) draw(canvas *ui.Canvas, p *pane) {
	if m.count == 2 {
		if from, to, seen := p.projectSegment(m.points[0], m.points[1]); seen {
			canvas.Ruler(from, to, p.area, m.length)
		}
	}
	for _, point := range m.points[:m.count] {
		if at, seen := p.project(point); seen {
			canvas.Marker(at, p.area)
		}
	}
}
