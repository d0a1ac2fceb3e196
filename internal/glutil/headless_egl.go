//go:build cgo && (linux || freebsd)

package glutil

import (
	"errors"
	"fmt"
	"runtime"
	"unsafe"

	"github.com/ebitengine/purego"
)

// Constants of EGL 1.5, EGL_EXT_platform_device and EGL_MESA_platform_surfaceless.
const (
	eglNone                = 0x3038
	eglOpenGLAPI           = 0x30a2
	eglSurfaceType         = 0x3033
	eglPbufferBit          = 0x0001
	eglRenderableType      = 0x3040
	eglOpenGLBit           = 0x0008
	eglContextMajorVersion = 0x3098
	eglContextMinorVersion = 0x30fb
	eglContextProfileMask  = 0x30fd
	eglCoreProfileBit      = 0x0001
	eglPlatformDevice      = 0x313f
	eglPlatformSurfaceless = 0x31dd
)

// egl is loaded at run time, so that a machine without it can still open a window.
type egl struct {
	getProcAddress     func(name string) unsafe.Pointer
	getPlatformDisplay func(platform uint32, native uintptr, attributes *int32) uintptr
	queryDevices       func(capacity int32, devices *uintptr, count *int32) bool
	initialize         func(display uintptr, major, minor *int32) bool
	bindAPI            func(api uint32) bool
	chooseConfig       func(display uintptr, attributes *int32, configs *uintptr, capacity int32, count *int32) bool
	createContext      func(display, config, share uintptr, attributes *int32) uintptr
	makeCurrent        func(display, draw, read, context uintptr) bool
	destroyContext     func(display, context uintptr) bool
}

// Headless makes a context current that needs no display, and ties the calling
// goroutine to its thread until release is called.
func Headless() (release func(), err error) {
	e, err := loadEGL()
	if err != nil {
		return nil, noContext(err)
	}
	runtime.LockOSThread()
	err = errors.New("EGL has no device")
	for _, display := range e.displays() {
		var context uintptr
		if context, err = e.enter(display); err == nil {
			// The display is not terminated: other contexts of this process may share it.
			return func() { e.leave(display, context); runtime.UnlockOSThread() }, nil
		}
	}
	runtime.UnlockOSThread()
	return nil, noContext(err)
}

func loadEGL() (*egl, error) {
	library, err := purego.Dlopen("libEGL.so.1", purego.RTLD_NOW|purego.RTLD_GLOBAL)
	if err != nil {
		return nil, fmt.Errorf("loading EGL: %w", err)
	}
	e := new(egl)
	purego.RegisterLibFunc(&e.getProcAddress, library, "eglGetProcAddress")
	purego.RegisterLibFunc(&e.initialize, library, "eglInitialize")
	purego.RegisterLibFunc(&e.bindAPI, library, "eglBindAPI")
	purego.RegisterLibFunc(&e.chooseConfig, library, "eglChooseConfig")
	purego.RegisterLibFunc(&e.createContext, library, "eglCreateContext")
	purego.RegisterLibFunc(&e.makeCurrent, library, "eglMakeCurrent")
	purego.RegisterLibFunc(&e.destroyContext, library, "eglDestroyContext")
	address := e.getProcAddress("eglGetPlatformDisplayEXT")
	if address == nil {
		return nil, errors.New("EGL has no driver")
	}
	purego.RegisterFunc(&e.getPlatformDisplay, uintptr(address))
	if address := e.getProcAddress("eglQueryDevicesEXT"); address != nil {
		purego.RegisterFunc(&e.queryDevices, uintptr(address))
	}
	return e, nil
}

// displays lists the devices, where drivers put GPUs before software, and then Mesa's fallback.
func (e *egl) displays() []uintptr {
	var devices [16]uintptr
	var count int32
	if e.queryDevices != nil {
		e.queryDevices(int32(len(devices)), &devices[0], &count)
	}
	var displays []uintptr
	for _, device := range devices[:count] {
		displays = append(displays, e.getPlatformDisplay(eglPlatformDevice, device, nil))
	}
	return append(displays, e.getPlatformDisplay(eglPlatformSurfaceless, 0, nil))
}

func (e *egl) enter(display uintptr) (context uintptr, err error) {
	if display == 0 || !e.initialize(display, nil, nil) || !e.bindAPI(eglOpenGLAPI) {
		return 0, errors.New("no EGL driver starts")
	}
	var config uintptr
	var count int32
	wanted := []int32{eglSurfaceType, eglPbufferBit, eglRenderableType, eglOpenGLBit, eglNone}
	e.chooseConfig(display, &wanted[0], &config, 1, &count)
	version := []int32{eglContextMajorVersion, 4, eglContextMinorVersion, 1, eglContextProfileMask, eglCoreProfileBit, eglNone}
	if context = e.createContext(display, config, 0, &version[0]); context == 0 {
		return 0, errors.New("the driver offers only an older version")
	}
	err = errors.New("the driver cannot draw without a window")
	if e.makeCurrent(display, 0, 0, context) {
		err = bindFunctions(e.getProcAddress)
	}
	if err != nil {
		e.leave(display, context)
	}
	return context, err
}

func (e *egl) leave(display, context uintptr) {
	e.makeCurrent(display, 0, 0, 0)
	e.destroyContext(display, context)
}
