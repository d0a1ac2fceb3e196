//go:build cgo

package app

import (
	"time"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/control"
	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// pane is one of the picture's views, as it lies in the window.
type pane struct {
	area ui.Rect
	view camera.View
	// follows is whether it shows the rig's camera.
	follows bool
}

// settled returns the scene as it will be once any move between views is over. Untouched
// panes that are compared each fit the camera for themselves, as they do with no window.
func (d *document) settled() scene.Scene {
	s := *d.Scene
	if s.Layout.Compare != "" && d.rig.Untouched() {
		s.Camera = d.rig.Described()
	}
	return s
}

// stage brings the scene that is shown up to the moment.
func (d *document) stage(now time.Time) {
	d.shown = d.settled()
	d.transit.Show(&d.shown.Camera, d.rig, now)
}

// arrange gives the rig the shape of its pane.
func (v *viewer) arrange() error {
	width, height := v.pictureSize()
	d := v.document
	if err := d.plan.Update(d.Scene, width, height); err != nil {
		return err
	}
	v.steer().Resize(aspectOf(&d.plan.Panes[0]))
	return nil
}

func aspectOf(p *layout.Pane) float64 { return float64(p.Area.Dx()) / float64(p.Area.Dy()) }

// panes returns the views as they are now, leaving out any that cannot be drawn.
func (v *viewer) panes() []pane {
	d, scale := v.document, v.window.scale
	if d.panes = d.panes[:0]; !v.picture.fresh {
		d.stage(time.Now())
	}
	if width, height := v.pictureSize(); d.plan.Update(&d.shown, width, height) != nil {
		return nil
	}
	for i := range d.plan.Panes {
		p := &d.plan.Panes[i]
		view, err := camera.Resolve(&p.Scene.Camera, &stage.Subject{List: d.list, Scene: &p.Scene}, d.list.Bounds(), aspectOf(p))
		if err != nil || !p.Channels()[0] {
			continue
		}
		if eyes := &p.Scene.Layout; eyes.Stereo == scene.StereoSideBySide {
			view.ForEye(float64(p.Eye), eyes)
		}
		area := ui.Rect{X: float64(p.Area.Min.X) / scale, Y: float64(p.Area.Min.Y) / scale, W: float64(p.Area.Dx()) / scale, H: float64(p.Area.Dy()) / scale}
		d.panes = append(d.panes, pane{area, view, p.Follows})
	}
	return d.panes
}

func (v *viewer) paneAt(at ui.Point) (pane, bool) {
	for _, p := range v.panes() {
		if p.area.Inset(-1).Contains(at) {
			return p, true
		}
	}
	return pane{}, false
}

func (p *pane) spotAt(at ui.Point) control.Spot {
	return control.Spot{X: 2*(at.X-p.area.X)/p.area.W - 1, Y: 1 - 2*(at.Y-p.area.Y)/p.area.H}
}

// project returns where a point is seen, and false if it is behind the eye.
func (p *pane) project(point vmath.Vec3d) (ui.Point, bool) {
	clip := p.view.Projection.Apply(p.view.WorldToEye.Point(point).Extend(1))
	return ui.Point{X: p.area.X + (1+clip[0]/clip[3])*p.area.W/2, Y: p.area.Y + (1-clip[1]/clip[3])*p.area.H/2}, clip[3] > 0
}

// projectSegment returns the ends of as much of a segment as is in front of the eye.
func (p *pane) projectSegment(a, b vmath.Vec3d) (from, to ui.Point, seen bool) {
	if !p.view.Parallel {
		beyondA, beyondB := -p.view.WorldToEye.Point(a)[2]-p.view.Near, -p.view.WorldToEye.Point(b)[2]-p.view.Near
		switch crossing := a.Lerp(b, beyondA/(beyondA-beyondB)); {
		case beyondA < 0 && beyondB < 0:
			return from, to, false
		case beyondA < 0:
			a = crossing
		case beyondB < 0:
			b = crossing
		}
	}
	from, _ = p.project(a)
	to, _ = p.project(b)
	return from, to, true
}
