// Package raytrace draws scenes by Whitted ray tracing (1980), on every core and with no
// OpenGL. The same scene gives the same bytes on every run.
package raytrace

import (
	"context"
	"image"
	"slices"

	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// Renderer keeps the hierarchy of each mesh from one picture to the next. The zero value
// is ready; it draws one picture at a time.
type Renderer struct {
	// Progress, if set, is told how many of the pixels are done. Calls come from any goroutine, but never two at once.
	Progress func(done, total int)

	plan     layout.Plan
	stage    stage.Stage
	shader   shade.Shader
	world    world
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
	meter := meter{report: r.Progress}
	for i := range r.plan.Panes {
		size := r.plan.Panes[i].Resolution()
		meter.total += size.X * size.Y
	}
	return r.plan.Compose(width, height, max(width, height), func(_ int, s *scene.Scene, shot stage.Shot) (*image.NRGBA, error) {
		if err := r.stage.Set(s, shot); err != nil {
			return nil, err
		}
		r.shader.Set(&r.stage)
		r.world.set(&r.shader, s.Lights == nil)
		warnOfSettings(&r.stage)
		r.warnings = append(r.warnings, r.stage.Warnings...)
		return r.world.picture(ctx, &meter), ctx.Err()
	})
}

func warnOfSettings(st *stage.Stage) {
	st.WarnOfRasterising()
	settings := &st.Settings
	if settings.Debug == scene.DebugVolumes || settings.Debug == scene.DebugShadowMap {
		st.Warn("the ray tracer has no shadow maps or volumes to show")
	} else if settings.Shadows == scene.ShadowsPlanar {
		st.Warn("the ray tracer's shadows are exact, and fall on more than a plane")
	}
	if settings.DepthFunc != scene.Less && settings.DepthFunc != scene.LessOrEqual {
		st.Warn("a ray sees the nearest surface, whatever the depth function")
	}
	if settings.Transparency == scene.TransparencySort {
		st.Warn("the ray tracer blends in exact order, and does not sort")
	}
}

// Warnings lists what the last picture could not do as the scene asked.
func (r *Renderer) Warnings() []string {
	return slices.Compact(slices.Sorted(slices.Values(r.warnings)))
}
