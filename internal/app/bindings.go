//go:build cgo

package app

import (
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/ui"
)

// binding is a line of the help, and the keys that make it true.
type binding struct {
	section, does string
	keys          []key
	// gesture names what the mouse does, or a key that only changes others.
	gesture []string
}

// key is one key's part in a binding.
type key struct {
	code glfw.Key
	mods glfw.ModifierKey
	// release may be nil.
	press, release func(*viewer)
	// repeats is whether holding the key presses it again and again.
	repeats bool
}

// bindings is every control, in the order of the help.
func bindings() []binding {
	const mouse, view, move, look, animation, window = "Mouse", "View", "Move", "Look", "Animation", "Window"
	return []binding{
		{mouse, "Orbit", nil, []string{"Drag"}},
		{mouse, "Pan", nil, []string{"Shift", "Drag"}},
		{mouse, "Pan", nil, []string{"Middle or right drag"}},
		{mouse, "Zoom to the cursor", nil, []string{"Wheel"}},
		{mouse, "Set the pivot", nil, []string{"Double click"}},

		{view, "Frame all", on(glfw.KeyF, 0, jump((*control.Rig).Frame)), nil},
		{view, "Back to the first view", on(glfw.KeyHome, 0, jump((*control.Rig).Reset)), nil},

		{move, "Orbit", []key{
			hold(glfw.KeyLeft, control.OrbitLeft), hold(glfw.KeyRight, control.OrbitRight),
			hold(glfw.KeyUp, control.OrbitUp), hold(glfw.KeyDown, control.OrbitDown),
		}, nil},
		{move, "Fly", []key{
			hold(glfw.KeyW, control.FlyForward), hold(glfw.KeyA, control.FlyLeft),
			hold(glfw.KeyS, control.FlyBack), hold(glfw.KeyD, control.FlyRight),
		}, nil},
		{move, "Fly down, up", []key{hold(glfw.KeyQ, control.FlyDown), hold(glfw.KeyE, control.FlyUp)}, nil},
		{move, "Move faster", nil, []string{"Shift"}},

		{look, "Next shading", on(glfw.KeyM, 0, cycle("shading", "Shading")), nil},
		{look, "Next kind of shadow", on(glfw.KeyO, 0, cycle("shadows", "Shadows")), nil},
		{look, "Next kind of fog", on(glfw.KeyG, 0, cycle("fog", "Fog")), nil},
		{look, "Move the key light", []key{
			repeating(glfw.KeyJ, moveLight(-1, 0)), repeating(glfw.KeyL, moveLight(1, 0)),
			repeating(glfw.KeyI, moveLight(0, 1)), repeating(glfw.KeyK, moveLight(0, -1)),
		}, nil},

		{animation, "Play or pause", on(glfw.KeySpace, 0, whenAnimated((*viewer).togglePlaying)), nil},
		{animation, "Step back, forward", []key{repeating(glfw.KeyComma, scrub(-1)), repeating(glfw.KeyPeriod, scrub(1))}, nil},
		{animation, "Next track", on(glfw.KeyN, 0, whenAnimated((*viewer).nextTrack)), nil},

		{window, "Show or hide this help", on(glfw.KeyH, 0, func(v *viewer) { v.showHelp(!v.overlay.helpShown) }), nil},
		{window, "Hide this help", on(glfw.KeyEscape, 0, func(v *viewer) { v.showHelp(false) }), nil},
		{window, "Save a screenshot", on(glfw.KeyF12, 0, (*viewer).screenshot), nil},
		{window, "Quit", on(glfw.KeyQ, glfw.ModControl, func(v *viewer) { v.window.SetShouldClose(true) }), nil},
	}
}

func on(code glfw.Key, mods glfw.ModifierKey, press func(*viewer)) []key {
	return []key{{code: code, mods: mods, press: press}}
}

func repeating(code glfw.Key, press func(*viewer)) key {
	return key{code: code, press: press, repeats: true}
}

func hold(code glfw.Key, motion control.Motion) key {
	return key{
		code:    code,
		press:   func(v *viewer) { v.startMotion(motion) },
		release: func(v *viewer) { v.glide.Release(motion) },
	}
}

// jump makes a command of a move that puts the camera somewhere definite.
func jump(move func(*control.Rig)) func(*viewer) {
	return func(v *viewer) {
		if v.document != nil {
			v.glide.Settle(v.steer())
			move(v.steer())
		}
	}
}

func helpSections(bindings []binding) (sections []ui.Section) {
	for _, b := range bindings {
		if len(sections) == 0 || sections[len(sections)-1].Title != b.section {
			sections = append(sections, ui.Section{Title: b.section})
		}
		entry := ui.Entry{Keys: b.gesture, Does: b.does}
		for _, k := range b.keys {
			entry.Keys = append(entry.Keys, k.names()...)
		}
		last := &sections[len(sections)-1]
		last.Entries = append(last.Entries, entry)
	}
	return sections
}
