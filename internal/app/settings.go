//go:build cgo

package app

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/ui"
)

// lightStep is the degrees that a key moves the light.
const lightStep = 10

// change gives a setting a value, which then outlasts reloads as a flag does. If it cannot, it says why.
func (v *viewer) change(flag, value string) (done bool) {
	err := v.apply(setting.Override{Flag: flag, Value: value})
	if err != nil {
		v.toast(ui.Failure, err.Error())
	}
	v.panel.stale = true
	return err == nil
}

func (v *viewer) apply(override setting.Override) error {
	if control.Governs(override.Flag) {
		if override.Flag == "view" || override.Flag == "projection" {
			v.beginTransit()
		}
		return v.steer().Apply(override)
	}
	s := v.document.Scene
	before := *s
	err := setting.Apply(s, override)
	if s.Layout.Compare != before.Layout.Compare {
		s.Layout.Variants = nil
	}
	if err == nil && s.Playback.Track > max(1, len(s.Animations)) {
		err = fmt.Errorf("there is no track %d; the scene has %d", s.Playback.Track, len(s.Animations))
	}
	if err == nil {
		err = v.arrange()
	}
	switch {
	case err != nil:
		*s = before
		return err
	case s.Playback != before.Playback:
		v.seek(s.Playback.Time)
	case override.Flag != "time" && override.Flag != "track":
		v.forgetChange(override.Flag)
		v.changes = append(v.changes, override)
	}
	return nil
}

func (v *viewer) forgetChange(flag string) {
	v.changes = slices.DeleteFunc(v.changes, func(o setting.Override) bool { return o.Flag == flag })
}

// stepSetting makes a command that takes a choice or a switch to another value, and says which.
func stepSetting(flag string, by int) func(*viewer) {
	return whenLoaded(func(v *viewer) {
		if s, err := setting.Find(v.document.Scene, flag); err == nil && v.change(flag, s.Step(by)) {
			v.toast(ui.Note, labelOf(flag)+": "+strings.NewReplacer("true", "on", "false", "off").Replace(s.String()))
		}
	})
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
			v.document.lightMoved = true
			v.steer()
		}
		v.toast(ui.Note, fmt.Sprintf("Key light: %.0f° round, %.0f° up", azimuth, altitude))
	}
}
