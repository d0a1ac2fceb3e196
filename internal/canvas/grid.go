package canvas

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	// ruledFrom is the least zoom that leaves room for grid lines.
	ruledFrom = 4
	// The opacity of a grid line, and of every tenth, which helps to count.
	faint, bold = 0x1c, 0x40
)

// Magnify returns a picture of the size in which each pixel of small is a square on a grid,
// with the figures drawn thinly over them as geometry has them.
func Magnify(small *image.NRGBA, zoom int, size image.Point, figures []scene.Figure) *image.NRGBA {
	img := image.NewNRGBA(image.Rectangle{Max: size})
	o := overlay{image.NewAlpha(img.Rect), float64(zoom)}
	for y := range size.Y {
		for x := range size.X {
			img.SetNRGBA(x, y, small.NRGBAAt(x/zoom, y/zoom))
			o.SetAlpha(x, y, color.Alpha{max(ruling(x, zoom), ruling(y, zoom))})
		}
	}
	for i := range figures {
		o.figure(&figures[i])
	}
	draw.DrawMask(img, img.Rect, image.NewUniform(contrastTo(small)), image.Point{}, o.Alpha, image.Point{}, draw.Over)
	return img
}

func ruling(at, zoom int) uint8 {
	switch {
	case zoom < ruledFrom || at%zoom != 0 || at == 0:
		return 0
	case at%(10*zoom) == 0:
		return bold
	}
	return faint
}

// contrastTo returns white for a picture that is mostly dark, and otherwise nearly black.
func contrastTo(img *image.NRGBA) color.Color {
	dark := 0
	for i := 0; i < len(img.Pix); i += 4 {
		if p := img.Pix[i : i+4]; p[3] > 0x80 && max(p[0], p[1], p[2]) < 0x70 {
			dark++
		}
	}
	if 2*dark > img.Rect.Dx()*img.Rect.Dy() {
		return color.White
	}
	return color.NRGBA{0x14, 0x18, 0x20, 0xff}
}

// overlay is how much ink lies on each pixel of the magnified picture.
type overlay struct {
	*image.Alpha
	zoom float64
}

func (o overlay) figure(f *scene.Figure) {
	switch f.Type {
	case scene.FigureLine, scene.FigurePolygon:
		eachSide(f.Points, f.Closed || f.Type == scene.FigurePolygon, o.segment)
		if isClipped(f) {
			eachSide(f.Clip, true, o.segment)
		}
	case scene.FigureCircle:
		o.ellipse(f.Center, [2]float64{float64(f.Radius), float64(f.Radius)}, 0)
	case scene.FigureEllipse:
		o.ellipse(f.Center, f.Radii, f.Angle)
	case scene.FigureFill:
		o.ellipse(centreOf(image.Pt(f.Seed[0], f.Seed[1])), [2]float64{0.28, 0.28}, 0)
	}
}

// ellipse draws chords that stray about a tenth of a pixel from the curve.
func (o overlay) ellipse(centre, radii [2]float64, angle float64) {
	chords := min(8+int(7*math.Sqrt(max(radii[0], radii[1])*o.zoom)), 1<<14)
	sin, cos := math.Sincos(vmath.Radians(angle))
	at := func(i int) [2]float64 {
		v, u := math.Sincos(2 * math.Pi * float64(i) / float64(chords))
		return [2]float64{centre[0] + radii[0]*u*cos - radii[1]*v*sin, centre[1] + radii[0]*u*sin + radii[1]*v*cos}
	}
	for i := range chords {
		o.segment(at(i), at(i+1))
	}
}

// segment inks the pixels around a line by how near to it they are.
func (o overlay) segment(from, to [2]float64) {
	magnified := func(p [2]float64) clip.Point { return clip.Point{(p[0]+0.5)*o.zoom - 0.5, (p[1]+0.5)*o.zoom - 0.5} }
	around := o.Rect.Inset(-2)
	a, b, seen := clip.CohenSutherland2D(magnified(from), magnified(to), centreOf(around.Min), centreOf(around.Max))
	if !seen || a == b {
		return
	}
	along := vmath.Vec3d{b[0] - a[0], b[1] - a[1]}
	Line(scene.LineBresenham, nearest(a), nearest(b), around, func(x, y, _ int) {
		for i := range 9 {
			px, py := x+i%3-1, y+i/3-1
			offset := vmath.Vec3d{float64(px) - a[0], float64(py) - a[1]}
			distance := offset.Sub(along.Scale(min(max(offset.Dot(along)/along.Dot(along), 0), 1))).Len()
			o.SetAlpha(px, py, color.Alpha{max(o.AlphaAt(px, py).A, uint8(210*min(max(1.1-distance, 0), 1)))})
		}
	})
}
