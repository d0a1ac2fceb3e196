package colors

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Parse reads a colour. Bare numbers ("0.8,0.2,0.1", or one for a grey) are
// quantities of light. Every other spelling is a colour as a screen shows it.
func Parse(text string) (scene.Color, error) {
	lower := strings.ToLower(strings.TrimSpace(text))
	if named, ok := colornames.Map[lower]; ok {
		return scene.Hex(uint32(named.R)<<16 | uint32(named.G)<<8 | uint32(named.B)), nil
	}
	if digits, ok := strings.CutPrefix(lower, "#"); ok {
		if color, ok := parseHex(digits); ok {
			return color, nil
		}
	} else if model, arguments, ok := cutCall(lower); ok {
		if c, ok := parseTriple(arguments); ok {
			return fromModel(model, c, text)
		}
	} else if !strings.Contains(lower, ",") {
		lower = lower + "," + lower + "," + lower
	}
	if c, ok := parseTriple(lower); ok && min(c[0], c[1], c[2]) >= 0 {
		return scene.Color{RGB: c.F32()}, nil
	}
	return scene.Color{}, notAColor(text)
}

func notAColor(text string) error {
	return fmt.Errorf(`%q is not a colour; write three numbers from 0 up, "#rrggbb", a CSS name, or rgb, cmy, hsv, hls or yiq(a, b, c)`, text)
}

// cutCall splits "name(arguments)".
func cutCall(text string) (name, arguments string, ok bool) {
	name, arguments, _ = strings.Cut(text, "(")
	arguments, ok = strings.CutSuffix(arguments, ")")
	return strings.TrimSpace(name), arguments, ok
}

func parseHex(digits string) (scene.Color, bool) {
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	value, err := strconv.ParseUint(digits, 16, 24)
	return scene.Hex(uint32(value)), err == nil && len(digits) == 6
}

func parseTriple(text string) (c vmath.Vec3d, ok bool) {
	words := strings.Split(text, ",")
	if len(words) != 3 {
		return c, false
	}
	for i, word := range words {
		word, percent := strings.CutSuffix(strings.TrimSpace(word), "%")
		value, err := strconv.ParseFloat(word, 64)
		if err != nil || !(math.Abs(value) <= math.MaxFloat32) {
			return c, false
		}
		if c[i] = value; percent {
			c[i] /= 100
		}
	}
	return c, true
}

func fromModel(model string, c vmath.Vec3d, text string) (scene.Color, error) {
	var rgb vmath.Vec3d
	fractions := c
	switch model {
	case "rgb":
		if max(c[0], c[1], c[2]) > 1 { // as CSS writes it
			c = c.Scale(1.0 / 255)
		}
		rgb, fractions = c, c
	case "cmy":
		rgb = fromCMY(c)
	case "hsv":
		rgb, fractions[0] = fromHSV(c), 0
	case "hls":
		rgb, fractions[0] = fromHLS(c), 0
	case "hsl":
		rgb, fractions[0] = fromHLS(vmath.Vec3d{c[0], c[2], c[1]}), 0
	case "yiq":
		rgb, fractions[1], fractions[2] = fromYIQ(c), math.Abs(c[1]), math.Abs(c[2])
	default:
		return scene.Color{}, notAColor(text)
	}
	if unit := (vmath.Box{Max: vmath.Vec3d{1, 1, 1}}); !unit.Contains(fractions) {
		return scene.Color{}, fmt.Errorf("%q is out of range; but for a hue, components run from 0 to 1 or are percentages", text)
	}
	return scene.Color{RGB: rgb.F32(), Encoded: true}, nil
}

// Format spells a colour so that Parse gives it back.
func Format(c scene.Color) string {
	var words [3]string
	packed := uint32(0)
	for i, v := range c.RGB {
		words[i] = strconv.FormatFloat(float64(v), 'g', -1, 32)
		packed = packed<<8 | uint32(v*255+0.5)&0xff
	}
	switch {
	case !c.Encoded:
		return strings.Join(words[:], ",")
	case c == scene.Hex(packed):
		return fmt.Sprintf("#%06x", packed)
	}
	return "rgb(" + strings.Join(words[:], ", ") + ")"
}
