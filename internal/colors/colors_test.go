package colors

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestEverySpellingOfOrange(t *testing.T) {
	for _, text := range []string{
		"1, 0.4, 0", "#ff6600", "#F60", "rgb(1, 0.4, 0)", "rgb(255, 102, 0)", "rgb(100%, 40%, 0%)", "cmy(0, 0.6, 1)",
		"hsv(24, 1, 1)", "HSV(384, 100%, 100%)", "hls(24, 0.5, 1)", "hsl(24, 1, 0.5)", "yiq(0.5338, 0.4864, 0.0018)",
	} {
		if got, err := Parse(text); err != nil || got.RGB.Sub(vmath.Vec3{1, 0.4, 0}).Len() > 1e-4 {
			t.Errorf("%s: %v, %v", text, got, err)
		}
	}
	for _, text := range []string{"", "#12", "#gggggg", "1,2", "-1,0,0", "nan", "hsv(0, 2, 1)", "lab(1, 2, 3)", "rgb(1, 2)", "reddish"} {
		if got, err := Parse(text); err == nil {
			t.Errorf("%q gave %v", text, got)
		}
	}
}

func TestHalfwayFromRedToGreen(t *testing.T) {
	for space, want := range map[string]vmath.Vec3{"rgb": {0.5, 0.5, 0}, "yiq": {0.5, 0.5, 0}, "hsv": {1, 1, 0}, "hls": {1, 1, 0}} {
		background, err := ParseBackground("gradient(" + space + ", [1, 0, 0], [0, 1, 0])")
		if err != nil {
			t.Fatal(err)
		}
		again, _ := ParseBackground(FormatBackground(background))
		if got := At(again.Gradient, 0.5); got.RGB != want {
			t.Errorf("%s: %v, want %v", space, got, want)
		}
	}
}

func TestAMixBeginsAndEndsAtItsColours(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		hex := rapid.Uint32Range(0, 0xffffff)
		a, b := scene.Hex(hex.Draw(t, "a")), scene.Hex(hex.Draw(t, "b"))
		model := scene.ColorModel(rapid.IntRange(0, 4).Draw(t, "model"))
		if !(Mix(a, b, 0, model).RGB.Sub(a.RGB).Len() < 1e-5 && Mix(a, b, 1, model).RGB.Sub(b.RGB).Len() < 1e-5) {
			t.Fatal(Mix(a, b, 0, model), Mix(a, b, 1, model))
		}
	})
}
