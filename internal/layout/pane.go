// Package layout divides a picture into panes, each a view of the scene, and puts their pictures together.
package layout

import (
	"errors"
	"fmt"
	"image"
	"math"
	"strings"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const mostCompared = 16

// Pane is one view and its place in the picture. The two panes of an anaglyph have the same place.
type Pane struct {
	// Scene is a shallow copy with the pane's own settings.
	Scene scene.Scene
	// Area is measured from the top left.
	Area  image.Rectangle
	Eye   stage.Eye
	Label string
	// Follows is whether it shows the scene's own camera.
	Follows bool
}

// Channels returns which of red, green and blue the pane fills.
func (p *Pane) Channels() [3]bool {
	if p.Scene.Layout.Stereo != scene.StereoAnaglyph {
		return [3]bool{true, true, true}
	}
	return [3]bool{p.Eye == stage.LeftEye, p.Eye == stage.RightEye, p.Eye == stage.RightEye}
}

// Plan is the panes of a picture. The zero value is ready for Update.
type Plan struct {
	Panes []Pane
	list  drawlist.List
}

// Update lays the scene out in a picture.
func (p *Plan) Update(s *scene.Scene, width, height int) (err error) {
	p.Panes = append(p.Panes[:0], Pane{Scene: *s, Area: image.Rect(0, 0, width, height), Follows: true})
	switch layout := &s.Layout; {
	case layout.FourViews && layout.Compare != "":
		return errors.New("four views cannot be compared; choose one or the other")
	case layout.FourViews:
		err = p.fourViews()
	case layout.Compare != "":
		err = p.compare()
	}
	if s.Layout.Stereo != scene.StereoNone {
		p.splitEyes()
	}
	if err == nil && (width < 1 || height < 1 || p.Panes[0].Area.Empty()) {
		err = fmt.Errorf("a picture of %dx%d pixels is too small; make it larger", width, height)
	}
	return err
}

// divide replaces the one pane with a grid of equal copies, a line apart.
func (p *Plan) divide(count, columns int) {
	whole, rows := p.Panes[0], (count+columns-1)/columns
	gap := max(1, min(whole.Area.Dx(), whole.Area.Dy())/400)
	pitch := image.Pt((whole.Area.Dx()+gap)/columns, (whole.Area.Dy()+gap)/rows)
	p.Panes = p.Panes[:0]
	for i := range count {
		corner := image.Pt(i%columns*pitch.X, i/columns*pitch.Y)
		whole.Area = image.Rectangle{corner, corner.Add(pitch).Sub(image.Pt(gap, gap))}
		p.Panes = append(p.Panes, whole)
	}
}

// Comparison splits "flag=a,b,c". Values that have commas are split at semicolons.
func Comparison(text string) (flag string, values []string, err error) {
	flag, list, _ := strings.Cut(text, "=")
	if values = strings.Split(list, ";"); len(values) == 1 {
		values = strings.Split(list, ",")
	}
	if len(values) < 2 || len(values) > mostCompared {
		return "", nil, fmt.Errorf("write a setting and 2 to %d values, as in shadows=map,volume", mostCompared)
	}
	return strings.ReplaceAll(strings.TrimLeft(flag, "- "), "_", "-"), values, nil
}

func (p *Plan) compare() error {
	layout, shared, size := p.Panes[0].Scene.Layout, p.Panes[0].Scene.Camera, p.Panes[0].Area.Size()
	flag, values, err := Comparison(layout.Compare)
	if err != nil {
		return fmt.Errorf("compare: %w", err)
	}
	// The columns that leave the largest square in each pane.
	columns, best := 1, 0
	for c := 1; c <= len(values); c++ {
		if side := min(size.X/c, size.Y/((len(values)+c-1)/c)); side > best {
			columns, best = c, side
		}
	}
	p.divide(len(values), columns)
	for i, value := range values {
		pane := &p.Panes[i]
		pane.Label = flag + ": " + strings.TrimSpace(value)
		if len(layout.Variants) == len(values) {
			pane.Scene.Nodes, pane.Scene.Animations = layout.Variants[i].Nodes, layout.Variants[i].Animations
			pane.Scene.Environment.Panorama = layout.Variants[i].Environment.Panorama
		} else if err := setting.Apply(&pane.Scene, setting.Override{Flag: flag, Value: value}); err != nil {
			return fmt.Errorf("compare: %w", err)
		} else if c := &pane.Scene.Camera; flag == "projection" && shared.Eye != nil {
			c.Eye, c.Target, c.Up = shared.Eye, shared.Target, shared.Up // or a projection with a direction of its own would not follow
		}
	}
	return nil
}

// fourViews arranges them in third-angle projection.
func (p *Plan) fourViews() error {
	p.Panes[0].Scene.Pose()
	if err := p.list.Update(p.Panes[0].Scene.Nodes); err != nil {
		return err
	}
	p.divide(4, 2)
	p.Panes[1].Label = setting.Name(p.Panes[1].Scene.Camera.Projection)
	size, aspect := p.list.Bounds().Size(), float64(p.Panes[0].Area.Dx())/float64(p.Panes[0].Area.Dy())
	half := 0.62 * max(size[0]/aspect, size[2]/aspect, size[1], size[2])
	if !(half > 0) || math.IsInf(half, 0) {
		half = 1
	}
	var center vmath.Vec3d
	if !p.list.Bounds().Empty() {
		center = p.list.Bounds().Center()
	}
	window := [4]float64{-half * aspect, half * aspect, -half, half}
	for i, view := range [4]scene.View{0: scene.ViewTop, 2: scene.ViewFront, 3: scene.ViewRight} {
		if pane := &p.Panes[i]; i != 1 {
			pane.Label, pane.Follows = setting.Name(view), false
			pane.Scene.Camera = scene.Camera{Projection: scene.Orthographic, View: view, FOV: 30, Target: &center, Window: &window}
		}
	}
	return nil
}

func (p *Plan) splitEyes() {
	for i := range len(p.Panes) {
		left := &p.Panes[i]
		right := *left
		if left.Eye, right.Eye = stage.LeftEye, stage.RightEye; left.Scene.Layout.Stereo == scene.StereoSideBySide {
			half := left.Area.Dx() / 2
			left.Area.Max.X, right.Area.Min.X = left.Area.Min.X+half, right.Area.Max.X-half
		}
		p.Panes = append(p.Panes, right)
	}
}
