// Package backend draws each scene with the back end that its settings name.
package backend

import (
	"context"
	"errors"
	"image"
	"slices"

	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/renderer/raster"
	"github.com/gnomon/gnomon/renderer/raytrace"
	"github.com/gnomon/gnomon/scene"
)

// renderer is what the back ends have in common.
type renderer interface {
	Image(s *scene.Scene, width, height int) (*image.NRGBA, error)
	Warnings() []string
}

// Set has one of each back end, each started when first needed. It belongs to one goroutine.
type Set struct {
	ctx      context.Context
	gl       glBackend
	ray      raytrace.Renderer
	raster   raster.Renderer
	warnings []string
	// fallen is whether the want of OpenGL has been warned of.
	fallen bool
}

// New returns a set that gives up when the context ends. Progress, if not nil, is told of slow pictures.
func New(ctx context.Context, progress func(done, total int)) *Set {
	return &Set{ctx: ctx, ray: raytrace.Renderer{Progress: progress}}
}

// ReportStats has a line given for each pane on what its hidden-surface method did.
func (b *Set) ReportStats(report func(line string)) { b.raster.Report = report }

// StartGL makes the OpenGL context now, so that it can be done while a file loads.
func (b *Set) StartGL() { _, _ = b.gl.open() } // a failure is kept for whoever draws

// Driver names the OpenGL implementation that would draw.
func (b *Set) Driver() (string, error) { return b.gl.driver() }

// FallBack gives a scene to the rasteriser, with a warning, if it needs OpenGL and there is none.
// A comparison of back ends still fails, since its labels would lie.
func (b *Set) FallBack(s *scene.Scene) {
	if flag, _, _ := layout.Comparison(s.Layout.Compare); flag == "backend" || s.Render.Backend != scene.BackendGL {
		return
	}
	if _, err := b.gl.open(); err != nil {
		if s.Render.Backend = scene.BackendRaster; !b.fallen {
			b.warnings = append(b.warnings, "OpenGL is not available, so the software rasteriser draws instead; --backend raster chooses it outright, and --backend gl says what is wrong")
		}
		b.fallen = true
	}
}

// Image returns a picture of the scene.
func (b *Set) Image(s *scene.Scene, width, height int) (*image.NRGBA, error) {
	if err := b.ctx.Err(); err != nil {
		return nil, err
	}
	if flag, _, _ := layout.Comparison(s.Layout.Compare); flag != "backend" {
		return b.draw(s, width, height)
	}
	if s.Layout.Stereo != scene.StereoNone {
		return nil, errors.New("back ends cannot be compared in stereo; choose one or the other")
	}
	var plan layout.Plan
	if err := plan.Update(s, width, height); err != nil {
		return nil, err
	}
	return plan.Compose(width, height, max(width, height), func(_ int, pane *scene.Scene, shot stage.Shot) (*image.NRGBA, error) {
		pane.Layout = scene.Layout{}
		return b.draw(pane, shot.Width, shot.Height)
	})
}

func (b *Set) draw(s *scene.Scene, width, height int) (img *image.NRGBA, err error) {
	var used renderer
	switch s.Render.Backend {
	case scene.BackendRay:
		used = &b.ray
		img, err = b.ray.ImageContext(b.ctx, s, width, height)
	case scene.BackendRaster:
		used = &b.raster
		img, err = b.raster.ImageContext(b.ctx, s, width, height)
	default:
		if used, err = b.gl.open(); err != nil {
			return nil, err
		}
		img, err = used.Image(s, width, height)
	}
	if b.raster.Report != nil && s.Render.Backend != scene.BackendRaster {
		b.warnings = append(b.warnings, "--stats tells of the rasteriser's hidden-surface methods; add --backend raster")
	}
	b.warnings = append(b.warnings, used.Warnings()...)
	return img, err
}

// TakeWarnings returns the warnings of the pictures since it was last called, each once.
func (b *Set) TakeWarnings() []string {
	warnings := slices.Compact(slices.Sorted(slices.Values(b.warnings)))
	b.warnings = nil
	return warnings
}

// Close frees what the back ends hold.
func (b *Set) Close() { b.gl.close() }
