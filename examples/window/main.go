//go:build cgo

// Command window builds a scene in code, and draws it in a GLFW window of its own.
package main

import (
	"log"
	"runtime"

	"github.com/go-gl/gl/v4.1-core/gl"
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

// GLFW must be called on the main thread.
func init() { runtime.LockOSThread() }

func main() {
	ring, ball := solid(shape.Torus{Radius: 1, Tube: 0.18}, 0xd6a23f), solid(shape.Sphere{Radius: 0.55}, 0xd8492f)
	floor := solid(shape.Plane{Size: [2]float64{40, 40}}, 0xd9d2c3)
	floor.Transform = vmath.Translate(vmath.Vec3d{0, -1.3, 0})
	s := scene.New(ring, ball, floor)
	s.Camera.Eye, s.Camera.Target = &vmath.Vec3d{3, 4, 6}, &vmath.Vec3d{0, -0.3, 0}

	window := openWindow()
	defer glfw.Terminate()
	r, err := renderer.New()
	check(err)
	defer r.Close()
	for !window.ShouldClose() {
		// The renderer notices by itself what has changed.
		ring.Transform = vmath.Rotate(40*glfw.GetTime(), vmath.Vec3d{1, 0, 0.3})
		if width, height := window.GetFramebufferSize(); width > 0 && height > 0 {
			check(r.Draw(s, renderer.Target{Width: width, Height: height}))
		}
		window.SwapBuffers()
		glfw.PollEvents()
	}
}

func solid(of shape.Shape, rgb uint32) *scene.Node {
	mesh, err := of.Mesh()
	check(err)
	material := scene.NewMaterial()
	material.Diffuse, material.Specular, material.Shininess = scene.Hex(rgb), scene.Gray(0.3), 80
	return &scene.Node{Parts: []scene.Part{{Mesh: mesh, Material: material}}}
}

func openWindow() *glfw.Window {
	check(glfw.Init())
	glfw.WindowHint(glfw.ContextVersionMajor, 4)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	glfw.WindowHint(glfw.OpenGLProfile, glfw.OpenGLCoreProfile)
	glfw.WindowHint(glfw.OpenGLForwardCompatible, glfw.True)
	window, err := glfw.CreateWindow(640, 480, "A scene in code", nil, nil)
	check(err)
	window.MakeContextCurrent()
	glfw.SwapInterval(1)
	check(gl.Init())
	return window
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
