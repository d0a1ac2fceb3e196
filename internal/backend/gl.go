//go:build cgo

package backend

import opengl "github.com/gnomon/gnomon/renderer"

// HasGL is whether this build has OpenGL and the window.
const HasGL = true

type glBackend struct {
	renderer *opengl.Renderer
	failure  error
}

func (g *glBackend) open() (renderer, error) {
	if g.renderer == nil && g.failure == nil {
		g.renderer, g.failure = opengl.NewHeadless()
	}
	return g.renderer, g.failure
}

func (g *glBackend) close() {
	if g.renderer != nil {
		g.renderer.Close()
	}
}

func (g *glBackend) driver() (string, error) {
	if _, err := g.open(); err != nil {
		return "", err
	}
	return g.renderer.Driver(), nil
}
