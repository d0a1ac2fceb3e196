//go:build cgo

package app

import (
	"image"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/ui"
)

func (v *viewer) toggleFullScreen() {
	w := v.window
	if w.GetMonitor() != nil {
		w.SetMonitor(nil, w.windowed.Min.X, w.windowed.Min.Y, w.windowed.Dx(), w.windowed.Dy(), glfw.DontCare)
		v.toast(ui.Note, "Full screen: off")
		return
	}
	corner := image.Pt(w.GetPos())
	w.windowed = image.Rectangle{corner, corner.Add(image.Pt(w.GetSize()))}
	if monitor := monitorAt(corner.Add(w.windowed.Size().Div(2))); monitor != nil {
		mode := monitor.GetVideoMode()
		w.SetMonitor(monitor, 0, 0, mode.Width, mode.Height, mode.RefreshRate)
		v.toast(ui.Note, "Full screen: on; F11 leaves it")
	}
}

// monitorAt returns the monitor that shows a place on the desktop, or else the primary one.
func monitorAt(place image.Point) *glfw.Monitor {
	for _, monitor := range glfw.GetMonitors() {
		if mode := monitor.GetVideoMode(); mode != nil && place.Sub(image.Pt(monitor.GetPos())).In(image.Rect(0, 0, mode.Width, mode.Height)) {
			return monitor
		}
	}
	return glfw.GetPrimaryMonitor()
}
