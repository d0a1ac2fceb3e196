//go:build cgo

package app

import (
	"strconv"
	"strings"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/control"
)

func (v *viewer) keyChanged(code glfw.Key, action glfw.Action, mods glfw.ModifierKey) {
	if code == glfw.KeyLeftShift || code == glfw.KeyRightShift {
		v.glide.Fast = action != glfw.Release
	}
	switch action {
	case glfw.Press, glfw.Repeat:
		if command := mods&glfw.ModControl != 0 || code == glfw.KeyF11 || code == glfw.KeyF12; v.panel.Editor.Active() && !command {
			v.editorKey(code)
			return
		}
		k := v.bound(code, mods)
		if k == nil {
			k = v.bound(code, mods&^glfw.ModShift)
		}
		switch {
		case k == nil || action == glfw.Repeat && !k.repeats:
		case mods&glfw.ModShift != 0 && k.shifted != nil:
			k.shifted(v)
		default:
			k.press(v)
		}
	case glfw.Release:
		// Modifiers may have changed since the press; held keys are bound without any.
		if k := v.bound(code, 0); k != nil && k.release != nil {
			k.release(v)
		}
	}
}

func (v *viewer) bound(code glfw.Key, mods glfw.ModifierKey) *key {
	for _, b := range v.bindings {
		for i := range b.keys {
			if k := &b.keys[i]; k.code == code && k.mods == mods {
				return k
			}
		}
	}
	return nil
}

func (v *viewer) startMotion(motion control.Motion) {
	if v.document == nil {
		return
	}
	if !v.glide.Moving() {
		v.lastGlide = time.Now()
	}
	v.glide.Press(motion)
}

// labelled returns the key by the letter that the user's layout prints on it.
// GLFW names keys by their place on a US keyboard, which would make the help untrue on others.
func labelled(code glfw.Key, scancode int) glfw.Key {
	if code < glfw.KeyApostrophe || code > glfw.KeyGraveAccent {
		return code
	}
	// Keys of other alphabets keep their places, as do the digits that some layouts shift.
	if name := strings.ToUpper(glfw.GetKeyName(code, scancode)); len(name) == 1 && (code < glfw.Key0 || code > glfw.Key9) {
		return glfw.Key(name[0])
	}
	return code
}

// names returns the keycaps to press.
func (k key) names() (names []string) {
	if k.mods&glfw.ModControl != 0 {
		names = append(names, "Ctrl")
	}
	if k.mods&glfw.ModShift != 0 {
		names = append(names, "Shift")
	}
	return append(names, keyName(k.code))
}

func keyName(code glfw.Key) string {
	if code >= glfw.KeyF1 && code <= glfw.KeyF25 {
		return "F" + strconv.Itoa(int(code-glfw.KeyF1)+1)
	}
	name, special := map[glfw.Key]string{
		glfw.KeyLeft: "←", glfw.KeyRight: "→", glfw.KeyUp: "↑", glfw.KeyDown: "↓",
		glfw.KeyHome: "Home", glfw.KeyEscape: "Esc", glfw.KeySpace: "Space",
		glfw.KeyTab: "Tab", glfw.KeyPageUp: "PgUp", glfw.KeyPageDown: "PgDn",
	}[code]
	if special {
		return name
	}
	// The codes of printable keys are ASCII.
	return string(rune(code))
}
