package colors

import (
	"math"

	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// At returns the colour of a gradient at t, from 0 to 1.
func At(g *scene.Gradient, t float64) scene.Color {
	if len(g.Colors) == 0 {
		return scene.Color{}
	}
	last := len(g.Colors) - 1
	place := min(max(t, 0), 1) * float64(last)
	step := int(place)
	return Mix(g.Colors[step], g.Colors[min(step+1, last)], place-float64(step), g.Space)
}

// Mix returns a at t = 0 and b at t = 1, along a straight line in a colour model.
func Mix(a, b scene.Color, t float64, model scene.ColorModel) scene.Color {
	if a.Encoded != b.Encoded {
		a, b = Encoded(a), Encoded(b)
	}
	from, to := a.RGB.F64(), b.RGB.F64()
	// CMY and YIQ are affine in RGB, so their straight lines are the same.
	mixed := from.Lerp(to, t)
	switch model {
	case scene.ModelHSV:
		mixed = fromHSV(lerpAroundHue(toHSV(from), toHSV(to), t))
	case scene.ModelHLS:
		mixed = fromHLS(lerpAroundHue(toHLS(from), toHLS(to), t))
	}
	return scene.Color{RGB: mixed.F32(), Encoded: a.Encoded}
}

// lerpAroundHue takes the short way round. A grey borrows the other end's hue.
func lerpAroundHue(a, b vmath.Vec3d, t float64) vmath.Vec3d {
	switch {
	case math.IsNaN(a[0]) && math.IsNaN(b[0]):
		a[0], b[0] = 0, 0
	case math.IsNaN(a[0]):
		a[0] = b[0]
	case math.IsNaN(b[0]):
		b[0] = a[0]
	}
	b[0] = a[0] + math.Remainder(b[0]-a[0], 360)
	return a.Lerp(b, t)
}

// Encoded returns the screen colour of c, taking bare numbers as linear light.
func Encoded(c scene.Color) scene.Color {
	if c.Encoded {
		return c
	}
	return scene.Color{RGB: vmath.Vec3{srgb.Encode(c.RGB[0]), srgb.Encode(c.RGB[1]), srgb.Encode(c.RGB[2])}, Encoded: true}
}
