package layout

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/srgb"
)

// DrawLabel returns the pane's label, placed in a picture of the height, or nil if it has none.
func (p *Pane) DrawLabel(pictureHeight int) *image.NRGBA {
	if p.Label == "" || !p.Channels()[0] {
		return nil
	}
	size := max(11, float64(pictureHeight)/50)
	// The font is built in, and any size above 0 is valid.
	typeface, _ := opentype.Parse(gomedium.TTF)
	face, _ := opentype.NewFace(typeface, &opentype.FaceOptions{Size: size, DPI: 72})
	text, margin, height := diag.Printable(p.Label), int(0.7*size), int(1.8*size)
	area := image.Rect(0, 0, font.MeasureString(face, text).Ceil()+2*margin, height).Add(p.Area.Min.Add(image.Pt(margin, margin)))
	label := image.NewNRGBA(area.Intersect(p.Area))
	if label.Rect.Empty() {
		return nil
	}
	paintPill(label, area)
	pen := font.Drawer{Dst: label, Src: image.White, Face: face, Dot: fixed.P(area.Min.X+margin, area.Min.Y+int(1.26*size))}
	pen.DrawString(text)
	return label
}

func paintPill(img *image.NRGBA, area image.Rectangle) {
	radius := float64(area.Dy()) / 2
	for y := img.Rect.Min.Y; y < img.Rect.Max.Y; y++ {
		for x := img.Rect.Min.X; x < img.Rect.Max.X; x++ {
			fromEnd := min(float64(x-area.Min.X), float64(area.Max.X-1-x)) + 0.5
			inside := radius + 0.5 - math.Hypot(max(radius-fromEnd, 0), float64(y-area.Min.Y)+0.5-radius)
			img.SetNRGBA(x, y, color.NRGBA{0x1c, 0x20, 0x28, srgb.Byte(0.8 * float32(min(inside, 1)))})
		}
	}
}
