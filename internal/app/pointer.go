//go:build cgo

package app

import (
	"fmt"
	"math"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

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
)

// pointer is the state of the mouse.
type pointer struct {
	at point

	drag   drag
	button glfw.MouseButton
	// pressedAt is where the button went down, and travelled whether the cursor has left it since.
	pressedAt point
	travelled bool
	// lastClick is when the left button went down, if nothing but a click came of it.
	lastClick time.Time

	// depth is that of the point under the cursor. It outlives a pan or a zoom, which
	// keep that point there, so that a large model is searched once for a whole gesture.
	depth      float64
	depthKnown bool
}

func (p point) near(q point) bool { return math.Hypot(p.x-q.x, p.y-q.y) < slack }

func (v *viewer) buttonChanged(button glfw.MouseButton, action glfw.Action, mods glfw.ModifierKey) {
	p := &v.pointer
	if action == glfw.Release && button == p.button {
		p.drag = noDrag
	}
	if action != glfw.Press || p.drag != noDrag || v.document == nil {
		return
	}
	if button == glfw.MouseButtonLeft && v.pressTimeline() {
		p.button, p.lastClick = button, time.Time{}
		return
	}
	if button == glfw.MouseButtonLeft && time.Since(p.lastClick) < doubleClickTime && p.at.near(p.pressedAt) {
		p.lastClick = time.Time{}
		v.setPivot()
		return
	}
	p.button, p.pressedAt, p.travelled, p.lastClick = button, p.at, false, time.Time{}
	switch {
	case button == glfw.MouseButtonLeft && mods&glfw.ModShift == 0:
		p.drag, p.lastClick = orbiting, time.Now()
	case button == glfw.MouseButtonLeft, button == glfw.MouseButtonMiddle, button == glfw.MouseButtonRight:
		p.drag = panning
	}
}

func (v *viewer) cursorMoved(to point) {
	p := &v.pointer
	if p.drag != noDrag {
		if !p.travelled && to.near(p.pressedAt) {
			return
		}
		p.travelled, p.lastClick = true, time.Time{}
	}
	switch p.drag {
	case orbiting:
		v.steer().Orbit((p.at.x-to.x)*degreesAPoint, (to.y-p.at.y)*degreesAPoint)
	case scrubbing:
		v.scrubTo(to)
	case panning:
		depth := v.depthUnderCursor()
		v.steer().Pan(v.window.spotAt(p.at), v.window.spotAt(to), depth)
	}
	p.at, p.depthKnown = to, p.drag == panning
}

func (v *viewer) scrolled(notches float64) {
	if v.document == nil || notches == 0 {
		return
	}
	depth := v.depthUnderCursor()
	v.pointer.depth = v.steer().Zoom(v.window.spotAt(v.pointer.at), depth, math.Pow(zoomANotch, notches))
	v.pointer.depthKnown = true
}

func (v *viewer) setPivot() {
	hit, found := v.pickUnderCursor()
	if !found {
		v.toast(ui.Note, "Double-click on the model to orbit that point")
		return
	}
	v.steer().Pivot(hit.Point)
	// Enough decimals to place the point to a ten-thousandth of the view.
	decimals := max(0, 4-int(math.Floor(math.Log10(v.document.rig.Distance()))))
	v.toast(ui.Note, fmt.Sprintf("Pivot at %.*f, %.*f, %.*f", decimals, hit.Point[0], decimals, hit.Point[1], decimals, hit.Point[2]))
}

// depthUnderCursor returns the depth of the surface under the cursor, or with none there, the pivot's.
func (v *viewer) depthUnderCursor() float64 {
	if p, rig := &v.pointer, v.document.rig; !p.depthKnown {
		p.depth = rig.Distance()
		if hit, found := v.pickUnderCursor(); found {
			p.depth = rig.Depth(hit.Point)
		}
	}
	return v.pointer.depth
}

func (v *viewer) pickUnderCursor() (pick.Hit, bool) {
	w := v.window
	return v.document.pick(w.spotAt(v.pointer.at), 2*slack*w.scale/float64(w.height))
}
