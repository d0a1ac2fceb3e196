// Package raster draws scenes with a tiled z-buffer, on every core and with no OpenGL.
// The same scene gives the same bytes on every run.
package raster

import (
	"context"
	"image"
	"slices"

	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// Renderer keeps its buffers and shadow maps from one picture to the next. The zero value
// is ready; it draws one picture at a time.
type Renderer struct {
	// Report, if set, is given a line for each pane, for people to read, on what the hidden-surface method did.
	Report func(line string)

	plan     layout.Plan
	stage    stage.Stage
	frame    frame
	warnings []string
}

// Image returns a picture of the scene.
func (r *Renderer) Image(s *scene.Scene, width, height int) (*image.NRGBA, error) {
	return r.ImageContext(context.Background(), s, width, height)
}

// ImageContext is Image, but gives up soon after the context ends.
func (r *Renderer) ImageContext(ctx context.Context, s *scene.Scene, width, height int) (*image.NRGBA, error) {
	if err := r.plan.Update(s, width, height); err != nil {
		return nil, err
	}
	r.warnings = nil
	return r.plan.Compose(width, height, max(width, height), func(_ int, s *scene.Scene, shot stage.Shot) (*image.NRGBA, error) {
		if err := r.stage.Set(s, shot); err != nil {
			return nil, err
		}
		r.frame.stats = stats{wanted: r.Report != nil}
		img, err := r.frame.draw(ctx, &r.stage)
		if err == nil && r.Report != nil {
			r.Report(r.frame.stats.String())
		}
		r.warnings = append(r.warnings, r.stage.Warnings...)
		return img, err
	})
}

// Warnings lists what the last picture could not do as the scene asked.
func (r *Renderer) Warnings() []string {
	return slices.Compact(slices.Sorted(slices.Values(r.warnings)))
}
