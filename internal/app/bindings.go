//go:build cgo

package app

import (
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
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
	// shifted is a press with Shift held. It and release may be nil.
	press, shifted, release func(*viewer)
	// repeats is whether holding the key presses it again and again.
	repeats bool
}

// bindings is every control, in the order of the help.
func bindings() []binding {
	const mouse, view, move, looks, inspect, animation, window = "Mouse", "View", "Move", "Look", "Inspect", "Animation", "Window"
	return []binding{
		{mouse, "Orbit", nil, []string{"Drag"}},
		{mouse, "Pan (or middle, right drag)", nil, []string{"Shift", "Drag"}},
		{mouse, "Zoom to the cursor", nil, []string{"Wheel"}},
		{mouse, "Name a point; two measure", nil, []string{"Click"}},
		{mouse, "Set the pivot", nil, []string{"Double click"}},

		{view, "Frame all, first view", []key{
			tap(glfw.KeyF, jump((*control.Rig).Frame, "Framed")), tap(glfw.KeyHome, jump((*control.Rig).Reset, "First view")),
		}, nil},
		{view, "Front, back, left, right", []key{
			tap(glfw.Key1, look(scene.ViewFront)), tap(glfw.Key2, look(scene.ViewBack)),
			tap(glfw.Key3, look(scene.ViewLeft)), tap(glfw.Key4, look(scene.ViewRight)),
		}, nil},
		{view, "Top, bottom, three-quarter", []key{
			tap(glfw.Key5, look(scene.ViewTop)), tap(glfw.Key6, look(scene.ViewBottom)), tap(glfw.Key0, look(scene.ViewThreeQuarter)),
		}, nil},
		{view, "Projection, four views, stereo", []key{cycle(glfw.KeyP, "projection"), cycle(glfw.Key7, "four-views"), cycle(glfw.Key8, "stereo")}, nil},

		{move, "Orbit", []key{
			hold(glfw.KeyLeft, control.OrbitLeft), hold(glfw.KeyRight, control.OrbitRight),
			hold(glfw.KeyUp, control.OrbitUp), hold(glfw.KeyDown, control.OrbitDown),
		}, nil},
		{move, "Fly", []key{
			hold(glfw.KeyW, control.FlyForward), hold(glfw.KeyA, control.FlyLeft),
			hold(glfw.KeyS, control.FlyBack), hold(glfw.KeyD, control.FlyRight),
		}, nil},
		{move, "Fly down, up", []key{hold(glfw.KeyQ, control.FlyDown), hold(glfw.KeyE, control.FlyUp)}, nil},
		{move, "Move faster; choose backward", nil, []string{"Shift"}},

		{looks, "Shading, shadows, fog", []key{cycle(glfw.KeyM, "shading"), cycle(glfw.KeyO, "shadows"), cycle(glfw.KeyG, "fog")}, nil},
		{looks, "Ray trace", on(glfw.KeyF9, 0, whenLoaded((*viewer).toggleRayTracing)), nil},
		{looks, "Move the key light", []key{
			repeating(glfw.KeyJ, moveLight(-1, 0)), repeating(glfw.KeyL, moveLight(1, 0)),
			repeating(glfw.KeyI, moveLight(0, 1)), repeating(glfw.KeyK, moveLight(0, -1)),
		}, nil},

		{inspect, "Draw style, debug view", []key{cycle(glfw.KeyV, "draw"), cycle(glfw.KeyU, "debug")}, nil},
		{inspect, "Grid, axes, bounds", []key{cycle(glfw.KeyR, "grid"), cycle(glfw.KeyT, "axes"), cycle(glfw.KeyB, "bounds")}, nil},
		{inspect, "Face culling, back tint", []key{cycle(glfw.KeyC, "cull"), cycle(glfw.KeyZ, "back-tint")}, nil},
		{inspect, "Section axis, other side", []key{tap(glfw.KeyX, whenLoaded((*viewer).nextSection)), tap(glfw.KeyY, whenLoaded((*viewer).flipSection))}, nil},

		{animation, "Play or pause", on(glfw.KeySpace, 0, whenAnimated((*viewer).togglePlaying)), nil},
		{animation, "Step back, forward", []key{repeating(glfw.KeyComma, scrub(-1)), repeating(glfw.KeyPeriod, scrub(1))}, nil},
		{animation, "Next track", on(glfw.KeyN, 0, whenAnimated((*viewer).nextTrack)), nil},

		{window, "Side panel", on(glfw.KeyTab, 0, (*viewer).togglePanel), nil},
		{window, "Previous, next file", []key{repeating(glfw.KeyPageUp, step(-1)), repeating(glfw.KeyPageDown, step(1))}, nil},
		{window, "Help, clear marks", []key{tap(glfw.KeyH, func(v *viewer) { v.showHelp(!v.overlay.helpShown) }), tap(glfw.KeyEscape, (*viewer).dismiss)}, nil},
		{window, "Full screen", on(glfw.KeyF11, 0, (*viewer).toggleFullScreen), nil},
		{window, "Save a screenshot", on(glfw.KeyF12, 0, (*viewer).screenshot), nil},
		{window, "Save a scene file", on(glfw.KeyS, glfw.ModControl, whenLoaded((*viewer).saveScene)), nil},
		{window, "Quit", on(glfw.KeyQ, glfw.ModControl, func(v *viewer) { v.window.SetShouldClose(true) }), nil},
	}
}

func tap(code glfw.Key, press func(*viewer)) key { return key{code: code, press: press} }

// cycle makes a key take a setting to its next value, or with Shift to the one before.
func cycle(code glfw.Key, flag string) key {
	return key{code: code, press: stepSetting(flag, 1), shifted: stepSetting(flag, -1)}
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

// whenLoaded makes a command that needs a scene.
func whenLoaded(command func(*viewer)) func(*viewer) {
	return func(v *viewer) {
		if v.document != nil {
			command(v)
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
