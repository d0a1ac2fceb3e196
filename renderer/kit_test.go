//go:build cgo

package renderer_test

import (
	"image"
	"testing"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

// studio is a real context. It belongs to one goroutine, so subtests cannot share it.
type studio struct {
	*renderer.Renderer
	t *testing.T
}

func open(t *testing.T) studio {
	t.Helper()
	r, err := renderer.NewHeadless()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(r.Close)
	return studio{r, t}
}

func (s studio) picture(of *scene.Scene) *image.NRGBA {
	s.t.Helper()
	return s.sized(of, 320, 240)
}

func (s studio) sized(of *scene.Scene, width, height int) *image.NRGBA {
	s.t.Helper()
	img, err := s.Image(of, width, height)
	if err != nil {
		s.t.Fatal(err)
	}
	return img
}

func solid(t *testing.T, of shape.Shape, at vmath.Vec3d) *scene.Node {
	t.Helper()
	mesh, err := of.Mesh()
	if err != nil {
		t.Fatal(err)
	}
	return &scene.Node{Transform: vmath.Translate(at), Parts: []scene.Part{{Mesh: mesh}}}
}

// stillLife is a ball and a block on the ground.
func stillLife(t *testing.T) *scene.Scene {
	s := scene.New(&scene.Node{Children: []*scene.Node{
		solid(t, shape.Sphere{Radius: 0.5}, vmath.Vec3d{-0.6, 0.5, 0.5}),
		solid(t, shape.Box{Size: vmath.Vec3d{1, 1.4, 1}}, vmath.Vec3d{0.5, 0.7, -0.3}),
	}})
	s.Render.Ground = true
	return s
}

// newTarget stands for a window. Closing the context frees it.
func newTarget(width, height int) renderer.Target {
	var window glutil.Framebuffer
	window.Bind()
	glutil.Attach(gl.COLOR_ATTACHMENT0, glutil.NewStorage(glutil.Storage{Format: gl.RGBA8, Width: width, Height: height}))
	return renderer.Target{Framebuffer: uint32(window), Width: width, Height: height}
}
