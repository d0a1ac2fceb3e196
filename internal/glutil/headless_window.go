//go:build cgo && !linux && !freebsd

package glutil

import (
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

// Headless makes the context of a hidden window current, and ties the calling
// goroutine, which must be on the main thread, to it until release is called.
func Headless() (release func(), err error) {
	runtime.LockOSThread()
	if _, err := NewWindow(1, 1, "Gnomon", false); err != nil {
		runtime.UnlockOSThread()
		return nil, err
	}
	return func() { glfw.Terminate(); runtime.UnlockOSThread() }, nil
}
