//go:build cgo

package bench

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene"
)

// glScreen draws into a framebuffer that stands for the window's. Closing the context frees it.
type glScreen struct {
	*renderer.Renderer
	target renderer.Target
}

func openScreen(width, height int) (screen, error) {
	r, err := renderer.NewHeadless()
	if err != nil {
		return nil, err
	}
	var window glutil.Framebuffer
	window.Bind()
	glutil.Attach(gl.COLOR_ATTACHMENT0, glutil.NewStorage(glutil.Storage{Format: gl.RGBA8, Width: width, Height: height}))
	return &glScreen{r, renderer.Target{Framebuffer: uint32(window), Width: width, Height: height}}, nil
}

func (g *glScreen) draw(s *scene.Scene) (Work, error) {
	if err := g.Draw(s, g.target); err != nil {
		return Work{}, err
	}
	gl.Finish()
	g.target.Moving = true // from the second frame on
	stats := g.Stats()
	return Work{stats.Triangles, stats.DrawCalls, stats.ObjectsCulled, stats.CullingTests}, glutil.Err()
}

func (g *glScreen) describe() (string, []string) { return g.Driver(), g.Warnings() }

func (g *glScreen) close() { g.Close() }
