//go:build cgo

package backend

import opengl "github.com/gnomon/gnomon/renderer"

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
