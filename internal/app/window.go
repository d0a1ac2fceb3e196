//go:build cgo

package app

import (
	"image"
	"runtime"
	"time"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/ui"
)

// window remembers GLFW's measurements, since asking costs a trip to the window system.
type window struct {
	*glfw.Window
	// width and height are the framebuffer's, in pixels.
	width, height int
	// scale is the pixels in a point of the overlay.
	scale float64
	// cursorScale is the pixels in a unit of the cursor's position: 2 on a Retina screen, but 1 on X11 and Windows.
	cursorScale float64
	minimized   bool
	// windowed is where it was before it filled the screen.
	windowed image.Rectangle
}

// openWindow returns a window that is still hidden.
func openWindow(width, height int, title string) (*window, error) {
	native, err := glutil.NewWindow(width, height, title, false)
	if err != nil {
		return nil, err
	}
	glfw.SwapInterval(1)
	w := &window{Window: native}
	w.measure()
	return w, nil
}

func (w *window) measure() {
	width, height := w.GetFramebufferSize()
	units, _ := w.GetSize()
	scale, _ := w.GetContentScale()
	// A minimised window has no size on some systems; keep the last for the camera's sake.
	if w.minimized = width < 1 || height < 1 || units < 1 || w.GetAttrib(glfw.Iconified) == glfw.True; !w.minimized {
		w.width, w.height, w.cursorScale = width, height, float64(width)/float64(units)
	}
	w.scale = min(max(float64(scale), 0.5), 8)
}

func (w *window) showing() bool { return !w.minimized }

func (w *window) aspect() float64 { return float64(max(w.width, 1)) / float64(max(w.height, 1)) }

func (w *window) pointAt(cursorX, cursorY float64) ui.Point {
	return ui.Point{X: cursorX * w.cursorScale / w.scale, Y: cursorY * w.cursorScale / w.scale}
}

// listen connects the window's events to the viewer.
func (v *viewer) listen() {
	w := v.window
	w.SetFramebufferSizeCallback(func(*glfw.Window, int, int) { v.reshaped() })
	w.SetContentScaleCallback(func(*glfw.Window, float32, float32) { v.reshaped() })
	w.SetIconifyCallback(func(*glfw.Window, bool) { v.reshaped() })
	w.SetRefreshCallback(func(*glfw.Window) { v.damaged() })
	w.SetKeyCallback(func(_ *glfw.Window, key glfw.Key, scancode int, action glfw.Action, mods glfw.ModifierKey) {
		v.keyChanged(labelled(key, scancode), action, mods)
	})
	w.SetCharCallback(func(_ *glfw.Window, char rune) { v.typed(char) })
	w.SetDropCallback(func(_ *glfw.Window, paths []string) { v.dropped(paths) })
	w.SetMouseButtonCallback(func(_ *glfw.Window, button glfw.MouseButton, action glfw.Action, mods glfw.ModifierKey) {
		v.buttonChanged(button, action, mods)
	})
	w.SetCursorPosCallback(func(_ *glfw.Window, x, y float64) { v.cursorMoved(w.pointAt(x, y)) })
	w.SetScrollCallback(func(_ *glfw.Window, _, notches float64) { v.scrolled(notches) })
	// A window that opens under a still cursor is told of no move.
	w.SetCursorEnterCallback(func(_ *glfw.Window, entered bool) {
		if entered && v.pointer.drag == noDrag {
			v.cursorMoved(w.pointAt(w.GetCursorPos()))
		} else if !entered && v.pointer.drag == noDrag && v.panel.Move(ui.Point{}) {
			v.exposed = true
		}
	})
}

func (v *viewer) reshaped() {
	before := *v.window
	v.window.measure()
	v.exposed = true
	if before != *v.window {
		v.refit()
	}
}

// refit follows a change in the picture's size.
func (v *viewer) refit() {
	if v.exposed = true; v.document != nil {
		v.steer()
		_ = v.arrange() // drawing reports the same failure
	}
}

func (v *viewer) damaged() {
	v.exposed = true
	// These systems do not return to the loop while a border is being dragged.
	if runtime.GOOS == "darwin" || runtime.GOOS == "windows" {
		v.frame(time.Now())
	}
}
