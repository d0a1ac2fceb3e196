//go:build cgo

package app

import (
	"fmt"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene/vmath"
)

// sectionChoices are no section, then the three axes.
func sectionChoices() []string { return []string{"none", "x", "y", "z"} }

// sectionAxis names the axis across which the plane cuts.
func (d *document) sectionAxis() string {
	plane := d.Scene.Render.Section
	if plane == nil {
		return "none"
	}
	for axis, name := range sectionChoices()[1:] {
		if plane[(axis+1)%3] == 0 && plane[(axis+2)%3] == 0 {
			return name
		}
	}
	return "oblique"
}

func (v *viewer) nextSection() {
	choices := sectionChoices()
	v.cutAcross(choices[(slices.Index(choices, v.document.sectionAxis())+1)%len(choices)])
}

// cutAcross cuts through the middle, and takes away the half that is nearer the eye.
func (v *viewer) cutAcross(choice string) {
	d, axis := v.document, slices.Index(sectionChoices(), choice)-1
	if axis < 0 || d.list.Bounds().Empty() {
		v.change("section", "auto")
		v.toast(ui.Note, "Section: none")
		return
	}
	var normal vmath.Vec3d
	if normal[axis] = 1; d.rig.Eye[axis] < d.rig.Target[axis] {
		normal[axis] = -1
	}
	v.cut(normal.Extend(-normal.Dot(d.list.Bounds().Center())))
	v.toast(ui.Note, "Section: across "+choice+"; drag its handle")
}

func (v *viewer) flipSection() {
	if plane := v.document.Scene.Render.Section; plane == nil {
		v.toast(ui.Note, "There is no section; press X")
	} else {
		v.cut(plane.Scale(-1))
		v.toast(ui.Note, "Section: the other side")
	}
}

func (v *viewer) cut(plane vmath.Vec4d) {
	plane = plane.Add(vmath.Vec4d{}) // turns −0 into 0
	v.change("section", fmt.Sprintf("%v,%v,%v,%v", plane[0], plane[1], plane[2], plane[3]))
}

// handle is the section's grip, as one pane sees it.
type handle struct {
	center, normal vmath.Vec3d
	at, along      ui.Point
	// pace is how far the plane moves for each point that the handle does.
	pace float64
}

// handleIn puts the handle where the plane is nearest to the middle of the model.
func (d *document) handleIn(p *pane) (h handle, seen bool) {
	plane, bounds := d.Scene.Render.Section, d.list.Bounds()
	if plane == nil || bounds.Empty() {
		return h, false
	}
	h.normal = plane.XYZ().Unit()
	h.center = bounds.Center().Sub(h.normal.Scale(plane.Dot(bounds.Center().Extend(1)) / plane.XYZ().Len()))
	h.at, seen = p.project(h.center)
	step := bounds.Size().Len() / 1000
	ahead, _ := p.project(h.center.Add(h.normal.Scale(step)))
	aside, _ := p.project(h.center.Add(p.view.WorldToEye.Row(0).XYZ().Scale(step)))
	length := ahead.Distance(h.at)
	h.along, h.pace = ui.Point{X: (ahead.X - h.at.X) / length, Y: (ahead.Y - h.at.Y) / length}, step/length
	if faceOn := length < aside.Distance(h.at)/5; faceOn {
		h.along, h.pace = ui.Point{Y: 1}, step/aside.Distance(h.at)
	}
	return h, seen && p.area.Contains(h.at) && h.pace > 0
}

func (v *viewer) handleAt(at ui.Point) (handle, bool) {
	if v.document == nil || v.document.Scene.Render.Section == nil {
		return handle{}, false
	}
	p, found := v.paneAt(at)
	h, seen := v.document.handleIn(&p)
	return h, found && seen && h.at.Distance(at) <= ui.HandleRadius
}

// slideSection follows the cursor, and stops at the ends of the model.
func (v *viewer) slideSection(to ui.Point) {
	h, from, bounds := &v.pointer.handle, v.pointer.pressedAt, v.document.list.Bounds()
	offset := h.normal.Dot(h.center) + h.pace*((to.X-from.X)*h.along.X+(to.Y-from.Y)*h.along.Y)
	v.cut(h.normal.Extend(-min(max(offset, -bounds.Support(h.normal.Scale(-1))), bounds.Support(h.normal))))
}

// drawSection outlines the plane round the model, and draws its handle.
func (v *viewer) drawSection(canvas *ui.Canvas, p *pane) {
	h, seen := v.document.handleIn(p)
	if !seen {
		return
	}
	across := vmath.Vec3d{1, 0, 0}
	if math.Abs(h.normal[1]) < 0.99 {
		across = vmath.Vec3d{0, 1, 0}
	}
	u := across.Cross(h.normal).Unit()
	w, reach := h.normal.Cross(u), vmath.Box{Max: v.document.list.Bounds().Size().Scale(0.54)}
	reach.Min = reach.Max.Scale(-1)
	u, w = u.Scale(reach.Support(u)), w.Scale(reach.Support(w))
	for range 4 {
		if from, to, seen := p.projectSegment(h.center.Add(u).Sub(w), h.center.Add(u).Add(w)); seen {
			canvas.Dotted(from, to, p.area)
		}
		u, w = w, u.Scale(-1)
	}
	canvas.Handle(h.at, h.along, v.pointer.onHandle)
}
