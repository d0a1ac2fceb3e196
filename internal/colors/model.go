// Package colors reads, writes and mixes colours in each colour model.
package colors

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene/vmath"
)

// Hues are degrees; every other component runs from 0 to 1 (Smith 1978).

func fromHSV(c vmath.Vec3d) vmath.Vec3d {
	chroma := c[2] * c[1]
	return fromHue(c[0], chroma, c[2]-chroma)
}

func fromHLS(c vmath.Vec3d) vmath.Vec3d {
	chroma := (1 - math.Abs(2*c[1]-1)) * c[2]
	return fromHue(c[0], chroma, c[1]-chroma/2)
}

func fromHue(hue, chroma, least float64) (rgb vmath.Vec3d) {
	for channel := range rgb {
		// A channel is full within 60° of its own hue and gone beyond 120°.
		away := math.Abs(math.Remainder(hue-120*float64(channel), 360))
		rgb[channel] = least + chroma*min(max(2-away/60, 0), 1)
	}
	return rgb
}

// fromCMY is its own inverse.
func fromCMY(c vmath.Vec3d) vmath.Vec3d { return vmath.Vec3d{1, 1, 1}.Sub(c) }

// rgbToYIQ is the NTSC matrix.
func rgbToYIQ() vmath.Mat4d {
	return vmath.Mat4d{0.299, 0.596, 0.211, 0, 0.587, -0.274, -0.523, 0, 0.114, -0.322, 0.312, 0, 0, 0, 0, 1}
}

func fromYIQ(c vmath.Vec3d) vmath.Vec3d {
	inverse, _ := rgbToYIQ().Inverse()
	return inverse.Direction(c).Max(vmath.Vec3d{}).Min(vmath.Vec3d{1, 1, 1})
}

func toHSV(rgb vmath.Vec3d) vmath.Vec3d {
	hue, least, most := hueOf(rgb)
	return vmath.Vec3d{hue, ratio(most-least, most), most}
}

func toHLS(rgb vmath.Vec3d) vmath.Vec3d {
	hue, least, most := hueOf(rgb)
	return vmath.Vec3d{hue, (most + least) / 2, ratio(most-least, 1-math.Abs(most+least-1))}
}

// hueOf returns NaN for a grey, which has no hue.
func hueOf(rgb vmath.Vec3d) (hue, least, most float64) {
	least, most = slices.Min(rgb[:]), slices.Max(rgb[:])
	strongest := slices.Index(rgb[:], most)
	return 120*float64(strongest) + 60*(rgb[(strongest+1)%3]-rgb[(strongest+2)%3])/(most-least), least, most
}

func ratio(part, whole float64) float64 {
	if whole == 0 {
		return 0
	}
	return part / whole
}
