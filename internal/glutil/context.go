//go:build cgo

// Package glutil wraps OpenGL 4.1 core: contexts, programs, buffers, textures and
// framebuffers. It knows nothing of scenes. Everything here must be called on the
// thread whose context is current.
package glutil

import (
	"errors"
	"fmt"
	"strings"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"
)

// ErrNoContext is wrapped by every failure to get an OpenGL 4.1 context.
var ErrNoContext = errors.New("OpenGL 4.1 is not available")

func noContext(cause error) error {
	return fmt.Errorf("%w (%w); update the graphics driver, or install Mesa (on Debian: apt install libegl1 libgl1-mesa-dri)", ErrNoContext, cause)
}

// Driver names the current context's renderer and version.
func Driver() string {
	return gl.GoStr(gl.GetString(gl.RENDERER)) + ", OpenGL " + gl.GoStr(gl.GetString(gl.VERSION))
}

// IsSoftware reports whether the current context draws on the CPU.
func IsSoftware() bool {
	name := strings.ToLower(gl.GoStr(gl.GetString(gl.RENDERER)))
	return strings.Contains(name, "llvmpipe") || strings.Contains(name, "softpipe") || strings.Contains(name, "software")
}

// Limit returns an integer property of the context, such as gl.MAX_SAMPLES.
func Limit(name uint32) int {
	var value int32
	gl.GetIntegerv(name, &value)
	return int(value)
}

// Anisotropy returns the most that the driver offers, which is 1 without the extension.
func Anisotropy() int {
	for i := range uint32(Limit(gl.NUM_EXTENSIONS)) {
		if strings.HasSuffix(gl.GoStr(gl.GetStringi(gl.EXTENSIONS, i)), "_texture_filter_anisotropic") {
			return Limit(gl.MAX_TEXTURE_MAX_ANISOTROPY)
		}
	}
	return 1
}

// Err returns the error that OpenGL has recorded since the last call, if any.
func Err() error {
	switch code := gl.GetError(); code {
	case gl.NO_ERROR:
		return nil
	case gl.OUT_OF_MEMORY:
		return errors.New("the graphics driver ran out of memory; try a smaller size or fewer samples")
	default:
		return fmt.Errorf("the graphics driver reported error 0x%04x", code)
	}
}

// Set enables or disables a capability.
func Set(capability uint32, on bool) {
	if on {
		gl.Enable(capability)
	} else {
		gl.Disable(capability)
	}
}

// bindFunctions points go-gl at the current context.
func bindFunctions(address func(name string) unsafe.Pointer) error {
	if err := gl.InitWithProcAddrFunc(address); err != nil {
		return fmt.Errorf("the driver lacks %w", err)
	}
	return nil
}
