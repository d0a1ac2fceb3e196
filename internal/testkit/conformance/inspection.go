package conformance

import (
	"image/color"
	"math"

	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Strokes counts the pixels of wide and stippled lines and of sized points.
func (s Suite) Strokes() {
	// A strip 160 pixels long, with a joint that is not at a multiple of the pattern.
	strip := []vmath.Vec3{{-1, 0, 0.00625}, {-0.3125, 0, 0.00625}, {1, 0, 0.00625}}
	for material, want := range map[string][2]float64{
		"line_width: 1":   {159, 161},
		"line_width: 9":   {160*9 + 55, 160*9 + 80},
		"stipple: 0x000f": {40, 40},
		"stipple: 0x00ff, stipple_factor: 2, line_width: 3": {240, 240},
		"point_size: 20": {3 * 300, 3 * 330},
	} {
		of := s.Scene(overhead + unlitOnBlack + "nodes: [{material: {diffuse: 1, " + material + "}}]")
		mesh := &scene.Mesh{Primitive: scene.Lines, Positions: strip, Indices: []uint32{0, 1, 1, 2}}
		if of.Nodes[0].Material.PointSize != nil {
			mesh.Primitive, mesh.Indices = scene.Points, []uint32{0, 1, 2}
		}
		of.Nodes[0].Parts, of.Render.Samples = []scene.Part{{Mesh: mesh}}, 1
		img := s.Picture(of)
		if got := float64(picture.Count(img, func(_, _ int, c color.NRGBA) bool { return c.R > 0 })); got < want[0] || got > want[1] {
			s.Errorf("%s: %g pixels, want %v", material, got, want)
		}
		if material == "stipple: 0x000f" && (img.NRGBAAt(80+64+3, 120).R == 0 || img.NRGBAAt(80+64+4, 120).R != 0) {
			s.Error("the stipple does not run on past the joint")
		}
	}
}

// stack has the middle of the picture on the diagonal of a red square, under a blue one that is turned by 45°.
const stack = overhead + `
nodes:
  - {shape: {type: plane, size: [2.4, 2.4]}, translate: [0.4, 0, -0.4], rotate: [180, 1, 0, 1], material: {diffuse: [1, 0, 0]}}
  - {shape: {type: plane}, translate: [0.2, 1, 0], rotate: [45, 0, 1, 0], material: {diffuse: [0, 0, 1]}}
render: {shading: unlit, color_space: classic, background: 0.2, line_color: [0, 1, 0], line_width: 6, `

// DepthFunctions checks two that are not the usual one.
func (s Suite) DepthFunctions() {
	s.expectColor("greater", s.Picture(s.Scene(stack+"depth_func: greater}")), 1, 0, 0)
	s.expectColor("never", s.Picture(s.Scene(stack+"depth_func: never}")), 0.2, 0.2, 0.2)
}

// Inspection checks the drawing styles, culling, property views and section.
func (s Suite) Inspection() {
	for keys, want := range map[string]vmath.Vec3d{
		"draw: filled": {0, 0, 1}, "draw: edges": {0, 0, 1}, "draw: wireframe": {0, 1, 0}, "draw: hidden-line": {0.2, 0.2, 0.2},
		"cull: back": {0, 0, 1}, "cull: front": {1, 0, 0}, "cull: back, front_face: cw": {1, 0, 0},
		"cull: front, back_tint: true": {0.9, 0.16, 0.2}, "debug: normals": {0.5, 1, 0.5}, "debug: depth": {1, 1, 1},
		"section: [0, 1, 0, -0.5]": {1, 0, 0},
	} {
		s.expectColor(keys, s.Picture(s.Scene(stack+keys+"}")), want[0], want[1], want[2])
	}
	// A torus cut through its middle shows a ring, of area 4πRr, and its hole stays open.
	ring := s.Picture(s.Scene(overhead + "render: {shading: unlit, color_space: classic, background: 0, section: [0, 1, 0, 0], cap_color: [1, 0, 0]}\n" +
		"nodes: [{shape: {type: torus, radius: 1, tube: 0.4}, material: {diffuse: [0, 0, 1]}}]"))
	if area := float64(picture.Count(ring, func(_, _ int, c color.NRGBA) bool { return c.R > 127 })) / (80 * 80); math.Abs(area/(4*math.Pi*0.4)-1) > 0.01 {
		s.Errorf("the cap's area is %g", area)
	}
}
