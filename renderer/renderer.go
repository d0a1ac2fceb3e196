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
	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// largestTile keeps the memory of a large picture's samples in bounds.
const largestTile = 4096

// ErrNoContext is wrapped by the error of a machine that has no OpenGL 4.1.
var ErrNoContext = glutil.ErrNoContext

// Renderer keeps on the GPU what the last scene drawn needs, and notices by itself what changed.
type Renderer struct {
	device device
	plan   layout.Plan
	// views has one for each pane, so that each keeps its own shadows.
	views []*view
	// warnings is replaced only when it changes, so that a steady frame allocates nothing.
	warnings, gathered []string

	releaseContext func()
}

// Target is an area of a framebuffer, in pixels from its bottom left. Framebuffer 0 is the window.
type Target struct {
	Framebuffer         uint32
	X, Y, Width, Height int
	// Moving says that the camera is in motion, so a heavy scene may be simplified. If
	// Stats then says that it was, draw again without Moving once the camera rests.
	Moving bool
}

// Stats counts the work of one picture, over all its passes.
type Stats struct {
	Triangles, DrawCalls int
	// ObjectsCulled were outside the camera's view, and CullingTests is the boxes and planes that were tested to find them.
	ObjectsCulled, CullingTests int
	// Simplified is whether it showed less than a still picture would.
	Simplified bool
}

// New returns a renderer for the current context, on which go-gl must have been initialised.
func New() (*Renderer, error) {
	major, minor := glutil.Limit(gl.MAJOR_VERSION), glutil.Limit(gl.MINOR_VERSION)
	if major*10+minor < 41 {
		return nil, fmt.Errorf("%w: the context is version %d.%d; ask for 4.1 core", ErrNoContext, major, minor)
	}
	return &Renderer{device: newDevice()}, nil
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
	if err := r.begin(s, target.Width, target.Height); err != nil {
		return err
	}
	defer r.forgetUnused()
	if len(r.views) > 1 {
		target.fill(layout.Divider())
	}
	for i, v := range r.views {
		pane := &r.plan.Panes[i]
		if err := v.draw(&r.device, &pane.Scene, stage.Shot{Width: pane.Area.Dx(), Height: pane.Area.Dy(), Eye: pane.Eye, Moving: target.Moving}); err != nil {
			return err
		}
		v.present(&r.device, pane, target)
		v.anticipate(&r.device)
	}
	for i, v := range r.views {
		v.label.draw(&r.device, &r.plan.Panes[i], target)
	}
	return r.device.failure
}

// Image returns a picture of the scene. A large one is drawn in tiles.
func (r *Renderer) Image(s *scene.Scene, width, height int) (*image.NRGBA, error) {
	if err := r.begin(s, width, height); err != nil {
		return nil, err
	}
	defer r.forgetUnused()
	return r.plan.Compose(width, height, r.device.limits.tileSize, func(pane int, s *scene.Scene, shot stage.Shot) (*image.NRGBA, error) {
		if err := r.views[pane].draw(&r.device, s, shot); err != nil {
			return nil, err
		}
		return r.views[pane].read(), glutil.Err()
	})
}

func (r *Renderer) begin(s *scene.Scene, width, height int) error {
	r.device.stats, r.device.failure = Stats{}, nil
	if err := r.plan.Update(s, width, height); err != nil {
		return err
	}
	r.keepViews(len(r.plan.Panes))
	return nil
}

func (r *Renderer) keepViews(count int) {
	for len(r.views) < count {
		r.views = append(r.views, newView())
	}
	for _, v := range r.views[count:] {
		v.delete()
	}
	clear(r.views[count:])
	r.views = r.views[:count]
}

// forgetUnused frees the meshes and images that no view draws any more.
func (r *Renderer) forgetUnused() {
	changed := false
	for _, v := range r.views {
		if list := v.stage.List; list != nil && list.Revision != v.revision {
			changed, v.revision = true, list.Revision
		}
	}
	if !changed {
		return
	}
	meshes, images := map[*scene.Mesh]bool{}, map[*image.NRGBA]bool{}
	for _, v := range r.views {
		for i := range v.stage.Surfaces {
			meshes[v.stage.Surfaces[i].Mesh] = true
			for _, layer := range v.stage.Surfaces[i].Layers {
				images[layer.Image] = true
			}
		}
	}
	r.device.ladders.Keep(meshes)
	r.device.meshes.forgetUnused(meshes)
	r.device.textures.forgetUnused(images)
}

// Warnings lists what the last picture could not do as the scene asked.
func (r *Renderer) Warnings() []string {
	r.gathered = r.gathered[:0]
	for _, v := range r.views {
		r.gathered = append(r.gathered, v.stage.Warnings...)
	}
	slices.Sort(r.gathered)
	if distinct := slices.Compact(r.gathered); !slices.Equal(distinct, r.warnings) {
		r.warnings = slices.Clone(distinct)
	}
	return r.warnings
}

// Stats returns the work of the last picture.
func (r *Renderer) Stats() Stats { return r.device.stats }

// Driver names the OpenGL implementation.
func (r *Renderer) Driver() string { return glutil.Driver() }

// Close frees everything that the renderer holds.
func (r *Renderer) Close() {
	r.keepViews(0)
	r.device.delete()
	if r.releaseContext != nil {
		r.releaseContext()
		r.releaseContext = nil
	}
}
