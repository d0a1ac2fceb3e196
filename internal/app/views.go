//go:build cgo

package app

import (
	"time"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
)

// jump makes a command of a move that puts the camera somewhere definite.
func jump(move func(*control.Rig), caption string) func(*viewer) {
	return whenLoaded(func(v *viewer) {
		v.beginTransit()
		move(v.steer())
		v.toast(ui.Note, caption)
	})
}

func (v *viewer) beginTransit() {
	v.glide.Settle(v.steer())
	v.document.transit.Begin(v.steer(), time.Now())
}

// endTransit brings the picture to where the rig is, since the mouse acts on both.
func (v *viewer) endTransit() {
	if v.inTransit() {
		v.document.transit = control.Transit{}
		v.steer()
	}
}

// look makes a command that looks from a side. A projection that fixes the direction gives way to its plain kind.
func look(side scene.View) func(*viewer) {
	return whenLoaded(func(v *viewer) {
		if c := &v.document.Scene.Camera; c.Projection == scene.PHIGS || camera.IsAxonometric(c) && side != scene.ViewThreeQuarter {
			plain := scene.Perspective
			if camera.IsParallel(c) {
				plain = scene.Orthographic
			}
			v.change("projection", setting.Name(plain))
		}
		if v.change("view", setting.Name(side)) {
			v.toast(ui.Note, "View: "+setting.Name(side)+", "+setting.Name(v.document.Scene.Camera.Projection))
		}
	})
}
