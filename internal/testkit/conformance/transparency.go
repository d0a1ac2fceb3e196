package conformance

import (
	"image/color"
	"math"

	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
)

const unlitOnBlack = "render: {shading: unlit, color_space: classic, background: 0}\n"

// CrossingPanes wants the analytic colour on both sides of where two half-transparent squares cross.
func (s Suite) CrossingPanes() {
	of := s.Scene(overhead + unlitOnBlack + `
nodes:
  - {shape: &pane {type: plane, size: [3, 2]}, rotate: [30, 0, 0, 1], material: {diffuse: [1, 0, 0], opacity: 0.5}}
  - {shape: *pane, rotate: [-30, 0, 0, 1], material: {diffuse: [0, 1, 0], opacity: 0.5}}
`)
	for _, of.Render.Samples = range []int{1, 4} {
		for _, of.Render.Shadows = range []scene.Shadows{scene.ShadowsNone, scene.ShadowsMap, scene.ShadowsVolume} {
			img := s.Picture(of)
			wrong := picture.Count(img, func(x, y int, c color.NRGBA) bool {
				want := color.NRGBA{128, 64, 0, 255}
				if x < Width/2 {
					want.R, want.G = want.G, want.R
				}
				return x > 60 && x < 260 && y > 45 && y < 195 && picture.Distance(c, want) > 1
			})
			if wrong > 0 {
				s.Errorf("%d samples, shadows %d: %d pixels are wrong", of.Render.Samples, of.Render.Shadows, wrong)
			}
		}
	}
	of.Render.Background = scene.Background{Transparent: true}
	if got, want := s.Picture(of).NRGBAAt(220, 120), (color.NRGBA{170, 85, 0, 191}); picture.Distance(got, want) > 2 {
		s.Errorf("over nothing it is %v, want %v", got, want)
	}
}

// SelfOverlap wants each of a mesh's layers counted once, with no seam along any edge between its triangles.
func (s Suite) SelfOverlap() {
	img := s.Picture(s.Scene(unlitOnBlack + `
camera: {eye: [0, 1.3, 6], target: [0, 0, 0]}
nodes: [{shape: {type: torus, radius: 1, tube: 0.45}, material: {diffuse: 1, opacity: 0.25}}]
`))
	layers := func(n float64) int {
		want := uint8(255*(1-math.Pow(0.75, n)) + 0.5)
		return picture.Count(img, func(_, _ int, c color.NRGBA) bool {
			return picture.Distance(c, color.NRGBA{want, want, want, 255}) <= 2
		})
	}
	if none, two, four := layers(0), layers(2), layers(4); two < 5000 || four < 2000 || none+two+four < Width*Height-1200 {
		s.Errorf("%d pixels have no layer, %d two and %d four", none, two, four)
	}
}

// FlushFaces lays a half-transparent pane on a floor, where rounding must not choose between them.
func (s Suite) FlushFaces() {
	of := s.Scene(unlitOnBlack + `
camera: {eye: [1, 3, 2], target: [0, 0, 0], fov: 10}
nodes:
  - {shape: {type: plane, size: [9, 9]}, material: {diffuse: [1, 0, 0]}}
  - {shape: {type: plane, size: [2, 2]}, rotate: [20, 0, 1, 0], material: {diffuse: [0, 0, 1], opacity: 0.5}}
`)
	for _, of.Render.Transparency = range []scene.Transparency{scene.TransparencyAuto, scene.TransparencyPeel} {
		if wrong := picture.Count(s.Picture(of), func(_, _ int, c color.NRGBA) bool {
			return picture.Distance(c, color.NRGBA{128, 0, 128, 255}) > 2
		}); wrong > 0 {
			s.Errorf("transparency %d: %d pixels are not half pane and half floor", of.Render.Transparency, wrong)
		}
	}
	// Of two panes in one place, the later is blended over the earlier.
	picture.Expect(s.T, s.Picture(s.Scene(unlitOnBlack+`
camera: {eye: [1, 3, 2], target: [0, 0, 0], fov: 10}
nodes:
  - {shape: {type: plane, size: [2, 2]}, material: {diffuse: [0, 1, 0], opacity: 0.5}}
  - {shape: {type: plane, size: [2, 2]}, material: {diffuse: [1, 0, 0], opacity: 0.5}}
`)), 150, 110, 0.5, 0.25, 0)
}

// Blending holds the alpha test, blend equations and Kay's glass against their formulas, for 0.2 over 0.6.
func (s Suite) Blending() {
	for material, want := range map[string]float64{
		"opacity: 0.25":                     0.5,
		"opacity: 0.25, alpha_mode: opaque": 0.2,
		"opacity: 0.25, alpha_test: 0.5":    0.6,
		"opacity: 0.25, alpha_test: 0.5, alpha_func: less, alpha_mode: mask": 0.2,
		"blend: {source: one, destination: one}":                             0.8,
		"blend: {source: dst_color, destination: zero}":                      0.12,
		"blend: {source: one, destination: src_color, equation: subtract}":   0.08,
		"blend: {source: one, destination: one, equation: reverse_subtract}": 0.4,
		"blend: {equation: min}":                                             0.2,
		"blend: {equation: max}":                                             0.6,
		"blend: {source: constant_color, constant: 0.5}":                     0.1,
		// The pane leans by 60°, so Nz is ½, and 0.1 + 0.8·(1 − ¼) of what is behind gets through.
		"glass: {kmin: 0.1, kmax: 0.9, exponent: 2}": 0.3*0.2 + 0.7*0.6,
	} {
		s.expectGrey(overhead+"render: {shading: unlit, color_space: classic, background: 0.6}\n"+
			"nodes: [{shape: {type: plane}, rotate: [60, 1, 0, 0], material: {diffuse: 0.2, "+material+"}}]", want)
	}
}
