//go:build cgo

package app

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/ui"
)

// lightStep is the degrees that a key moves the light.
const lightStep = 10

// change gives a setting a value, which then outlasts reloads as a flag does.
func (v *viewer) change(flag, value string) {
	override := setting.Override{Flag: flag, Value: value}
	if err := setting.Apply(v.document.Scene, override); err != nil {
		v.toast(ui.Failure, err.Error())
		return
	}
	v.changes = append(slices.DeleteFunc(v.changes, func(o setting.Override) bool { return o.Flag == flag }), override)
	v.steer()
}

// cycle makes a command that takes a choice to its next value.
func cycle(flag, label string) func(*viewer) {
	return func(v *viewer) {
		if v.document == nil {
			return
		}
		if s, err := setting.Find(v.document.Scene, flag); err == nil {
			v.change(flag, s.Next())
			v.toast(ui.Note, label+": "+s.String())
		}
	}
}

// moveLight makes a command that carries the key light round the scene: the studio's, or the scene's first.
func moveLight(rightward, upward float64) func(*viewer) {
	return func(v *viewer) {
		if v.document == nil {
			return
		}
		var azimuth, altitude float64
		switch s := v.document.Scene; {
		case s.Lights == nil:
			azimuth = math.Remainder(s.Render.KeyAzimuth+rightward*lightStep, 360)
			altitude = min(max(s.Render.KeyAltitude+upward*lightStep, 5), 90)
			v.change("key-azimuth", strconv.FormatFloat(azimuth, 'g', -1, 64))
			v.change("key-altitude", strconv.FormatFloat(altitude, 'g', -1, 64))
		case len(s.Lights) == 0:
			v.toast(ui.Note, "The scene has no light to move")
			return
		default:
			azimuth, altitude = control.SwingLight(&s.Lights[0], v.document.list.Bounds().Center(), rightward*lightStep, upward*lightStep)
			v.steer()
		}
		v.toast(ui.Note, fmt.Sprintf("Key light: %.0f° round, %.0f° up", azimuth, altitude))
	}
}
