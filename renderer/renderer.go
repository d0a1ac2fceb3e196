//go:build cgo

// Package renderer draws scenes with OpenGL 4.1 core.
//
// A Renderer belongs to one context, and must be used on the thread where that is current.
package renderer

import (
	"fmt"
	"image"
	"slices"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// ErrNoContext is wrapped by the error of a machine that has no OpenGL 4.1.
var ErrNoContext = glutil.ErrNoContext

// Renderer keeps on the GPU what the last scene drawn needs, and notices by itself what changed.
type Renderer struct {
	stage   stage.Stage
	device  device
	canvas  canvas
	visible queue

	shadowMaps  shadowMapPass
	backdrop    backdropPass
	occlusion   occlusionPass
	mask        maskPass
	ground      groundPass
	transparent transparentPass

	releaseContext func()
}

// Target is an area of a framebuffer, in pixels from its bottom left. Framebuffer 0 is the window.
type Target struct {
	Framebuffer         uint32
	X, Y, Width, Height int
}

// Stats counts the work of one picture, over all its passes.
type Stats struct{ Triangles, DrawCalls int }

// New returns a renderer for the current context, on which go-gl must have been initialised.
func New() (*Renderer, error) {
	major, minor := glutil.Limit(gl.MAJOR_VERSION), glutil.Limit(gl.MINOR_VERSION)
	if major*10+minor < 41 {
		return nil, fmt.Errorf("%w: the context is version %d.%d; ask for 4.1 core", ErrNoContext, major, minor)
	}
	return &Renderer{device: newDevice(), visible: queue{culls: true}}, nil
}

// NewHeadless returns a renderer with a context of its own, which needs no display.
// Only the calling goroutine may use it; on macOS that must be the main one.
func NewHeadless() (*Renderer, error) {
	release, err := glutil.Headless()
	if err != nil {
		return nil, err
	}
	r, err := New()
	if err != nil {
		release()
		return nil, err
	}
	r.releaseContext = release
	return r, nil
}

// Draw draws the scene into the target, as sRGB bytes with premultiplied alpha. It
// leaves the target bound, and depth and stencil tests, blending and culling off.
func (r *Renderer) Draw(s *scene.Scene, target Target) error {
	if err := r.frame(s, target.Width, target.Height); err != nil {
		return err
	}
	area := image.Rect(target.X, target.Y, target.X+target.Width, target.Y+target.Height)
	glutil.Blit(r.canvas.finished(), glutil.Framebuffer(target.Framebuffer), area)
	gl.BindFramebuffer(gl.FRAMEBUFFER, target.Framebuffer)
	return nil
}

// Image returns a picture of the scene.
func (r *Renderer) Image(s *scene.Scene, width, height int) (*image.NRGBA, error) {
	if err := r.frame(s, width, height); err != nil {
		return nil, err
	}
	gl.BindFramebuffer(gl.FRAMEBUFFER, uint32(r.canvas.finished()))
	img := glutil.ReadPixels(width, height)
	r.stage.Unpremultiply(img)
	return img, glutil.Err()
}

func (r *Renderer) frame(s *scene.Scene, width, height int) error {
	st, d := &r.stage, &r.device
	if err := st.Set(s, width, height); err != nil {
		return err
	}
	d.begin(st)
	defer d.end()
	if err := r.canvas.fit(d, st); err != nil {
		return err
	}
	r.visible.collect(st, st.View.WorldToEye, st.View.Projection)

	r.ground.prepare(st)
	r.shadowMaps.draw(d, st)
	r.canvas.clear(st)
	r.backdrop.draw(d, st)
	drawOpaqueDepth(d, st, &r.visible)
	r.occlusion.draw(d, st, &r.canvas)
	r.mask.drawForOpaque(d, st, &r.canvas)
	drawOpaque(d, st, &r.visible)
	r.ground.draw(d, st)
	r.transparent.draw(d, st, &r.canvas, &r.visible, &r.mask)
	r.mask.volumes.show(d, st)
	r.shadowMaps.show(d, st)
	r.canvas.resolve()
	return d.failure
}

// Warnings lists what the last picture could not do as the scene asked.
func (r *Renderer) Warnings() []string { return slices.Clone(r.stage.Warnings) }

// Stats returns the work of the last picture.
func (r *Renderer) Stats() Stats { return r.device.stats }

// Driver names the OpenGL implementation.
func (r *Renderer) Driver() string { return glutil.Driver() }

// Close frees everything that the renderer holds.
func (r *Renderer) Close() {
	r.transparent.delete()
	r.ground.delete()
	r.mask.delete()
	r.occlusion.delete()
	r.backdrop.texture.Delete()
	r.shadowMaps.delete()
	r.visible.buffer.Delete()
	r.canvas.delete()
	r.device.delete()
	if r.releaseContext != nil {
		r.releaseContext()
		r.releaseContext = nil
	}
}
