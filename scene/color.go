package scene

import "github.com/gnomon/gnomon/scene/vmath"

// Color is red, green and blue, usually from 0 to 1.
type Color struct {
	RGB vmath.Vec3
	// Encoded marks a colour as a screen or a colour picker shows it (sRGB), which
	// is decoded before linear lighting. Otherwise the numbers are used as they are.
	Encoded bool
}

// RGB returns a colour whose numbers enter the lighting as they are.
func RGB(r, g, b float32) Color { return Color{RGB: vmath.Vec3{r, g, b}} }

// Gray returns RGB(v, v, v).
func Gray(v float32) Color { return RGB(v, v, v) }

// Hex returns the screen colour 0xRRGGBB.
func Hex(rgb uint32) Color {
	r, g, b := float32(rgb>>16&0xff), float32(rgb>>8&0xff), float32(rgb&0xff)
	return Color{RGB: vmath.Vec3{r / 255, g / 255, b / 255}, Encoded: true}
}

// Gradient runs through its colours at even steps.
type Gradient struct {
	Colors []Color    `key:"colors" help:"two or more colours, evenly spaced"`
	Space  ColorModel `key:"space" help:"the colour model in which they are mixed"`
}

// ColorModel is a set of three coordinates for colour.
type ColorModel uint8

// The colour models.
const (
	ModelRGB ColorModel = iota
	ModelCMY
	ModelHSV
	ModelHLS
	ModelYIQ
)

// Names lists the spellings of the values, in order.
func (ColorModel) Names() []string { return []string{"rgb", "cmy", "hsv", "hls", "yiq"} }

// Background is what shows where nothing is drawn.
type Background struct {
	Color Color
	// Gradient, if set, runs from top to bottom in place of Color.
	Gradient    *Gradient
	Transparent bool
}
