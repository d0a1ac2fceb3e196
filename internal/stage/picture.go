package stage

import (
	"image"

	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Unpremultiply turns a finished picture's colours, which were weighted by alpha
// in the lighting space, into the straight colours that image files hold.
func (st *Stage) Unpremultiply(img *image.NRGBA) {
	if st.Background[3] == 1 {
		return
	}
	for i := 0; i < len(img.Pix); i += 4 {
		pixel := img.Pix[i : i+4]
		if pixel[3] == 0 || pixel[3] == 255 {
			continue
		}
		alpha := float32(pixel[3]) / 255
		for c, b := range pixel[:3] {
			if v := float32(b) / 255; st.Linear() {
				pixel[c] = srgb.Byte(srgb.Encode(srgb.Decode(v) / alpha))
			} else {
				pixel[c] = srgb.Byte(v / alpha)
			}
		}
	}
}

// Pixels returns the pixels, counted from the bottom left, that touch a box whose x and y run from −1 to 1 over the picture.
func (st *Stage) Pixels(seen vmath.Box) image.Rectangle {
	pixel := func(v float64, size int) int { return int((min(max(v, -1), 1) + 1) / 2 * float64(size)) }
	area := image.Rect(pixel(seen.Min[0], st.Width), pixel(seen.Min[1], st.Height), pixel(seen.Max[0], st.Width), pixel(seen.Max[1], st.Height))
	return area.Inset(-1).Intersect(image.Rect(0, 0, st.Width, st.Height))
}
