//go:build cgo

package glutil

import (
	"errors"
	"fmt"
	"io"
	"log"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// ErrNoDisplay is wrapped by the failure to reach a window system.
var ErrNoDisplay = errors.New("there is no display to open a window on")

// NewWindow starts GLFW and returns a window whose 4.1 core context is current. Call
// it on the main thread, and glfw.Terminate when done. The size is in points.
func NewWindow(width, height int, title string, visible bool) (*glfw.Window, error) {
	if err := startGLFW(); err != nil {
		return nil, fmt.Errorf("%w; check DISPLAY, or make a picture with: viewer render FILE -o out.png", ErrNoDisplay)
	}
	glfw.WindowHint(glfw.ContextVersionMajor, 4)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	glfw.WindowHint(glfw.OpenGLProfile, glfw.OpenGLCoreProfile)
	glfw.WindowHint(glfw.OpenGLForwardCompatible, glfw.True)
	glfw.WindowHint(glfw.ScaleToMonitor, glfw.True)
	// Scenes are drawn off screen, so the window needs colour alone.
	glfw.WindowHint(glfw.DepthBits, 0)
	glfw.WindowHint(glfw.StencilBits, 0)
	glfw.WindowHintString(glfw.X11ClassName, "Gnomon")
	glfw.WindowHintString(glfw.X11InstanceName, "gnomon")
	if !visible {
		glfw.WindowHint(glfw.Visible, glfw.False)
	}
	window, err := glfw.CreateWindow(width, height, title, nil, nil)
	if err == nil && window == nil {
		err = errors.New("the window system refused the window")
	}
	if err == nil {
		window.MakeContextCurrent()
		err = bindFunctions(glfw.GetProcAddress)
	}
	if err != nil {
		glfw.Terminate()
		return nil, noContext(err)
	}
	return window, nil
}

// startGLFW works around the binding, which only logs a platform's failure to
// start and then panics at the next call.
func startGLFW() (err error) {
	defer func() {
		if failure := recover(); failure != nil {
			err = fmt.Errorf("%v", failure)
		}
	}()
	defer silenceLog()()
	if err := glfw.Init(); err != nil {
		return err
	}
	glfw.DefaultWindowHints()
	return nil
}

func silenceLog() (restore func()) {
	previous := log.Writer()
	log.SetOutput(io.Discard)
	return func() { log.SetOutput(previous) }
}
