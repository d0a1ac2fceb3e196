//go:build cgo

package app

import (
	"fmt"
	"math"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/pick"
	"github.com/gnomon/gnomon/internal/ui"
)

const (
	degreesAPoint = 0.4
	zoomANotch    = 1.2
	// slack is how far, in points, a click may slip before it is a drag, or miss a line and still pick it.
	slack           = 4
	doubleClickTime = 400 * time.Millisecond
)

type drag uint8

const (
	noDrag drag = iota
	orbiting
	panning
	scrubbing
	cutting
	adjusting
)

// pointer is the state of the mouse.
type pointer struct {
	at ui.Point

	drag   drag
	button glfw.MouseButton
	// pressedAt is where the button went down, and travelled whether the cursor has left it since.
	pressedAt ui.Point
	travelled bool
	// lastClick is when the left button went down, if nothing but a click came of it.
	lastClick time.Time
	// beforeClick is the measure to go back to if that click proves to be half of a double one.
	beforeClick measure
	// pane is where a drag began, and handle the section's at that moment.
	pane     pane
	handle   handle
	onHandle bool

	// depth is that of the point under the cursor. It outlives a pan or a zoom, which
	// keep that point there, so that a large model is searched once for a whole gesture.
	depth      float64
	depthKnown bool
}

func (v *viewer) buttonChanged(button glfw.MouseButton, action glfw.Action, mods glfw.ModifierKey) {
	p := &v.pointer
	if action == glfw.Release && button == p.button {
		if p.drag == orbiting && !p.travelled {
			v.clicked()
		}
		v.panel.Release()
		p.drag = noDrag
	}
	if action != glfw.Press || p.drag != noDrag || v.document == nil {
		return
	}
	double := time.Since(p.lastClick) < doubleClickTime && p.at.Distance(p.pressedAt) < slack
	p.button, p.pressedAt, p.travelled, p.lastClick = button, p.at, false, time.Time{}
	if v.pressOverlay() {
		return
	}
	v.endTransit()
	p.pane, _ = v.paneAt(p.at)
	switch {
	case button == glfw.MouseButtonLeft && double:
		v.document.measure, v.panel.stale = p.beforeClick, true
		v.setPivot()
	case button == glfw.MouseButtonLeft && mods&glfw.ModShift == 0:
		p.drag, p.lastClick, p.beforeClick = orbiting, time.Now(), v.document.measure
	case button <= glfw.MouseButtonMiddle && p.pane.area.W > 0:
		p.drag = panning
	}
}

// pressOverlay reports whether a press was for the panel, the timeline or the section's handle.
func (v *viewer) pressOverlay() bool {
	p, left := &v.pointer, v.pointer.button == glfw.MouseButtonLeft
	if v.onPanel(p.at) {
		if left {
			v.panel.Press(p.at)
			p.drag, p.travelled, v.panel.stale, v.exposed = adjusting, true, true, true
		}
		return true
	}
	if v.panel.Editor.Active() {
		v.panel.Editor.Accept()
		v.exposed = true
	}
	if !left || v.pressTimeline() {
		return left
	}
	if p.handle, p.onHandle = v.handleAt(p.at); p.onHandle {
		p.drag, p.travelled = cutting, true
	}
	return p.onHandle
}

func (v *viewer) cursorMoved(to ui.Point) {
	p := &v.pointer
	if p.drag != noDrag {
		if !p.travelled && to.Distance(p.pressedAt) < slack {
			return
		}
		p.travelled, p.lastClick = true, time.Time{}
	}
	switch p.drag {
	case noDrag, adjusting:
		_, onHandle := v.handleAt(to)
		if v.panel.shown && v.readyPanel().Move(to) || onHandle != p.onHandle {
			p.onHandle, v.exposed = onHandle, true
		}
	case orbiting:
		v.sweep().Orbit((p.at.X-to.X)*degreesAPoint, (to.Y-p.at.Y)*degreesAPoint)
	case scrubbing:
		v.scrubTo(to)
	case cutting:
		v.slideSection(to)
	case panning:
		depth := v.depthUnderCursor(&p.pane)
		v.sweep().Pan(p.pane.spotAt(p.at), p.pane.spotAt(to), depth)
	}
	p.at, p.depthKnown = to, p.drag == panning
}

func (v *viewer) scrolled(notches float64) {
	if v.document == nil || notches == 0 {
		return
	}
	if v.onPanel(v.pointer.at) {
		v.panel.Scroll(notches)
		v.exposed = true
		return
	}
	v.endTransit()
	var spot control.Spot // over a pane that stands still, the camera's zooms about its middle
	p, _ := v.paneAt(v.pointer.at)
	if p.follows {
		spot = p.spotAt(v.pointer.at)
	}
	depth := v.depthUnderCursor(&p)
	v.pointer.depth = v.sweep().Zoom(spot, depth, math.Pow(zoomANotch, notches))
	v.pointer.depthKnown = true
}

func (v *viewer) setPivot() {
	hit, found := v.pickUnderCursor()
	if !found {
		v.toast(ui.Note, "Double-click on the model to orbit that point")
		return
	}
	v.beginTransit()
	v.steer().Pivot(hit.Point)
	// Enough decimals to place the point to a ten-thousandth of the view.
	decimals := max(0, 4-int(math.Floor(math.Log10(v.document.rig.Distance()))))
	v.toast(ui.Note, fmt.Sprintf("Pivot at %.*f, %.*f, %.*f", decimals, hit.Point[0], decimals, hit.Point[1], decimals, hit.Point[2]))
}

// depthUnderCursor returns the depth of the surface under the cursor, or with none there, the pivot's.
func (v *viewer) depthUnderCursor(in *pane) float64 {
	if p, rig := &v.pointer, v.document.rig; !p.depthKnown {
		p.depth = rig.Depth(rig.Target)
		if hit, found := v.pickUnderCursor(); found && in.follows {
			p.depth = rig.Depth(hit.Point)
		}
	}
	return v.pointer.depth
}

func (v *viewer) pickUnderCursor() (pick.Hit, bool) {
	if p, found := v.paneAt(v.pointer.at); found {
		return v.document.pick(&p, v.pointer.at)
	}
	return pick.Hit{}, false
}
