package vector

import (
	"errors"
	"fmt"
	"image/color"
	"math"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	pixelsPerMillimetre = 96 / 25.4
	// largestPage is in millimetres.
	largestPage = 50_000
)

// view is one pane being drawn. Its points are in page space: x and y in pixels from the top left,
// and z growing away from the eye, at the target by about as much a unit. Planes stay planes there.
type view struct {
	*shade.Shader
	width, height float64
	depthScale    float64
	outlined      bool
	ink           color.NRGBA

	faces []face
	grid  *grid
}

func newView(sh *shade.Shader, asked scene.Draw) (*view, error) {
	v := &view{Shader: sh, width: float64(sh.Width), height: float64(sh.Height), ink: color.NRGBA{A: 255}}
	v.outlined = asked == scene.DrawSilhouette || asked == scene.DrawFilled && sh.Settings.Drawing == scene.DrawingLines
	if given := sh.Settings.LineColor; given != nil {
		v.ink = v.bytes(sh.Color(*given).Extend(1))
	} else if paper := v.bytes(sh.Background); paper.A > 0 && color.GrayModel.Convert(paper).(color.Gray).Y < 115 {
		v.ink = color.NRGBA{255, 255, 255, 255}
	}
	p := &sh.View.Projection
	if scale := sh.Settings.PaperScale; scale != nil {
		if !sh.View.Parallel {
			return nil, errors.New("paper scale: a perspective view has no one scale; add --projection orthographic or isometric")
		}
		across, down := 2**scale/math.Abs(p[0]), 2**scale/math.Abs(p[5])
		if !(max(across, down) <= largestPage) {
			return nil, fmt.Errorf("paper scale: at %g the view is %.3g m across, and %d m is the most; use a smaller scale", *scale, max(across, down)/1000, largestPage/1000)
		}
		if max(across, down) < 1 {
			return nil, fmt.Errorf("paper scale: at %g the view is %.2g mm across; use a larger scale, such as 1000 for a model in metres", *scale, max(across, down))
		}
		v.width, v.height = across*pixelsPerMillimetre, down*pixelsPerMillimetre
	}
	near, far := sh.View.Near, sh.View.Far
	if v.depthScale = math.Abs(p[5]) * v.height / 2 * (far - near) / 2; !sh.View.Parallel {
		v.depthScale *= min(max(sh.View.TargetDepth(), near), far) / (near * far)
	}
	return v, nil
}

func (v *view) draw() (f *figure, err error) {
	if err := v.projectFaces(); err != nil {
		return nil, err
	}
	v.grid = newGrid(len(v.faces), func(i int) []vmath.Vec3d { return v.faces[i].corners[:] })
	f = &figure{paper: v.bytes(v.Background), ink: v.ink, scale: v.Settings.PaperScale}
	switch v.Settings.Drawing {
	case scene.DrawingShaded:
		f.marks, err = v.shadedPolygons()
	case scene.DrawingPieces:
		f.marks, err = v.visiblePieces()
	}
	f.marks = append(f.marks, v.lines()...)
	return f, err
}

func (v *view) toClip(item int) vmath.Mat4d { return v.View.Projection.Mul(v.Placements[item].ToEye) }

func (v *view) toPage(c vmath.Vec4d) vmath.Vec3d {
	return vmath.Vec3d{(1 + c[0]/c[3]) * v.width / 2, (1 - c[1]/c[3]) * v.height / 2, c[2] / c[3] * v.depthScale}
}

func flat(p vmath.Vec3d) clip.Point { return clip.Point{p[0], p[1]} }

// colorOf returns the colour at the middle of a primitive, and whether that passes the alpha test.
func (v *view) colorOf(item int, corners [3]uint32, weights vmath.Vec3) (color.NRGBA, bool) {
	// A footprint as large as the primitive, so that a texture gives its mean there.
	f := shade.Fragment{Placement: &v.Placements[item], Corners: corners, Weights: weights, PerX: vmath.Vec3{-0.5, 0.5, 0}, PerY: vmath.Vec3{-0.5, 0, 0.5}}
	passes := v.Examine(&f)
	return v.bytes(v.Shade(&f, nil)), passes
}

func (v *view) bytes(c vmath.Vec4) color.NRGBA {
	for i := 0; v.Linear() && i < 3; i++ {
		c[i] = srgb.Encode(c[i])
	}
	return color.NRGBA{srgb.Byte(c[0]), srgb.Byte(c[1]), srgb.Byte(c[2]), srgb.Byte(c[3])}
}

// pen returns one in the drawing's ink, with a width relative to the line width setting.
func (v *view) pen(on layer, weight float64) pen {
	return pen{layer: on, stroke: v.ink, width: weight * v.Settings.LineWidth}
}
