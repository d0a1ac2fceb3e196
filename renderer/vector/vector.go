// Package vector makes technical drawings of scenes as SVG, on every core and with no OpenGL.
// Hidden lines are found from the geometry, not from pixels, and the same scene gives the same bytes on every run.
package vector

import (
	"io"
	"slices"

	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// Renderer makes one drawing at a time. The zero value is ready.
type Renderer struct {
	plan     layout.Plan
	stage    stage.Stage
	shader   shade.Shader
	warnings []string
}

// WriteSVG writes a drawing of the scene, of a size in pixels. With a paper scale the
// size only frames the view, and the page is as large as the drawing needs.
func (r *Renderer) WriteSVG(w io.Writer, s *scene.Scene, width, height int) error {
	sheet, err := r.sheet(s, width, height)
	if err != nil {
		return err
	}
	return sheet.write(w)
}

// Warnings lists what the last drawing could not do as the scene asked.
func (r *Renderer) Warnings() []string {
	return slices.Compact(slices.Sorted(slices.Values(r.warnings)))
}

func (r *Renderer) sheet(s *scene.Scene, width, height int) (*sheet, error) {
	r.warnings = nil
	if s.Layout.Stereo == scene.StereoAnaglyph {
		r.warnings = append(r.warnings, "a drawing cannot be an anaglyph; use --stereo side-by-side")
		s = new(*s)
		s.Layout.Stereo = scene.StereoNone
	}
	if err := r.plan.Update(s, width, height); err != nil {
		return nil, err
	}
	figures := make([]*figure, len(r.plan.Panes))
	for i := range r.plan.Panes {
		pane := &r.plan.Panes[i]
		pixels, err := r.takeCanvas(pane)
		if err != nil {
			return nil, err
		}
		asked := pane.Scene.Render
		pane.Scene.Render = drawable(asked)
		if err := r.stage.Set(&pane.Scene, stage.Shot{Width: pane.Area.Dx(), Height: pane.Area.Dy(), Eye: pane.Eye}); err != nil {
			return nil, err
		}
		r.shader.Set(&r.stage)
		v, err := newView(&r.shader, asked.Draw)
		if err != nil {
			return nil, err
		}
		if figures[i], err = v.draw(); err != nil {
			return nil, err
		}
		figures[i].marks = append(figures[i].marks, pixels...)
		figures[i].label, figures[i].cell = pane.Label, pane.Area
		warnOfSettings(&r.stage, &asked)
		r.warnings = append(r.warnings, r.stage.Warnings...)
	}
	return arrange(figures, width, height), nil
}
