package conformance

import (
	"math"
	"strings"

	"github.com/gnomon/gnomon/internal/testkit/picture"
)

// Lighting holds each term of the lighting equation, and each fog, against its formula.
func (s Suite) Lighting() {
	// The pixel looked at is the point (1, 0, 0) of a floor 9 below the eye.
	const camera = "camera: {projection: orthographic, eye: [0, 9, 0], target: [0, 0, 0], up: [0, 0, -1], window: [-1.00625, 2.99375, -1.49375, 1.50625]}\n"
	const slanted, glossy = "lights: [{type: directional, direction: [0, -4, 3]}]", "diffuse: 0, specular: 1, shininess: 3"
	upToEye := 9 / math.Sqrt(82)
	for _, c := range []struct {
		render, rest, material string
		want                   float64
	}{
		{"", "lights: []\nambient: 0.4", "emission: 0.3, ambient: 1", 0.7},
		{"", slanted, "diffuse: 0.5", 0.4},
		{"color_space: linear", slanted, "diffuse: 0.625", 0.7354},
		{"color_space: linear", "lights: []", `emission: "#808080"`, 128.0 / 255},
		{"local_viewer: false", slanted, glossy, math.Pow(math.Sqrt(0.9), 3)},
		{"local_viewer: false, highlight: phong", slanted, glossy, 0.512},
		{"highlight: phong", slanted, glossy, 0.512 * upToEye * upToEye * upToEye},
		{"", "lights: [{type: directional, direction: [0, 1, 9]}]", glossy, 0},
		{"", "lights: [{type: point, position: [1, 2, 0], attenuation: [1, 0.5, 0.25], ambient: 0.5}]\nambient: 0", "ambient: 1, diffuse: 1", 1.5 / 3},
		{"", "lights: [{type: spot, position: [1, 2, 0], direction: [3, -4, 0], cutoff: 38, exponent: 2}]", "diffuse: 1", 0.64},
		{"", "lights: [{type: spot, position: [1, 2, 0], direction: [3, -4, 0], cutoff: 36, ambient: 1}]", "diffuse: 1", 0},
		{"", "lights: [" + strings.Repeat("{type: point, position: [1, 2, 0], diffuse: 0.05, shadows: false},", 16) + "]", "diffuse: 1", 0.8},
		{"", "lights: []\nfog: {mode: linear, start: 6, end: 18, color: 0.2}", "emission: 1", 0.75 + 0.25*0.2},
		{"", "lights: []\nfog: {mode: exp, density: 0.3333333, color: 0}", "emission: 1", 0.0498},
		{"", "lights: []\nfog: {mode: exp2, density: 0.1, color: 0}", "emission: 1", math.Exp(-0.81)},
	} {
		text := camera + c.rest + "\nrender: {<<: {color_space: classic, samples: 1}, " + c.render + "}\n" +
			"nodes: [{shape: {type: plane, size: [9, 9]}, material: {<<: {ambient: 0}, " + c.material + "}}]"
		s.expectGrey(text, c.want)
	}
	const backOfFloor = camera + slanted + "\nambient: 0\nnodes: [{shape: {type: plane, size: [9, 9]}, rotate: [180, 1, 0, 0]}]\n"
	for _, shading := range []string{"phong", "gouraud", "flat"} {
		s.expectGrey(backOfFloor+"render: {color_space: classic, shading: "+shading+"}", 0.64)
		s.expectGrey(backOfFloor+"render: {color_space: classic, two_sided: false, shading: "+shading+"}", 0)
	}
	// A lamp over the middle of a square: Phong sees it, while Gouraud and flat see only the corners.
	const lamp = camera + "lights: [{type: point, position: [1, 1, 0]}]\nambient: 0\n" +
		"nodes: [{shape: {type: plane, size: [4, 4]}, translate: [1, 0, 0], material: {diffuse: 1}}]\n"
	for shading, want := range map[string]float64{"phong": 1, "gouraud": 1.0 / 3, "flat": 1.0 / 3} {
		s.expectGrey(lamp+"render: {color_space: classic, shading: "+shading+"}", want)
	}
}

func (s Suite) expectGrey(text string, want float64) {
	s.Helper()
	failed := s.Failed()
	if picture.Expect(s.T, s.Picture(s.Scene(text)), Width/2, Height/2, want, want, want); s.Failed() != failed {
		s.Log(text)
	}
}
