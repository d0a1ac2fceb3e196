package stage

import (
	"image"

	"github.com/gnomon/gnomon/internal/srgb"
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
