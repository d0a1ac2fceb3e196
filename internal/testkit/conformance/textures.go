package conformance

import (
	"image"
	"image/color"
	"math"

	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// chart shows its own coordinates: u in red and v in green.
func chart() *image.NRGBA {
	img := image.NewNRGBA(image.Rect(0, 0, 256, 256))
	for i := range 256 * 256 {
		img.SetNRGBA(i%256, i/256, color.NRGBA{uint8(i % 256), uint8(255 - i/256), 0, 255})
	}
	return img
}

func swatch(c color.NRGBA) *image.NRGBA {
	return &image.NRGBA{Pix: []uint8{c.R, c.G, c.B, c.A}, Stride: 4, Rect: image.Rect(0, 0, 1, 1)}
}

// textured reads a scene whose first node's textures are all patterns, and puts an image in their place.
func (s Suite) textured(text string, img *image.NRGBA) *image.NRGBA {
	of := s.Scene(text)
	for i := range of.Nodes[0].Material.Textures {
		of.Nodes[0].Material.Textures[i].Image = img
	}
	return s.Picture(of)
}

// Mappings holds every kind of coordinates against its formula, at the point (0.36, 0.48, 0.8) of a unit sphere.
func (s Suite) Mappings() {
	const x, y, z = 0.36, 0.48, 0.8
	const view = "camera: {projection: orthographic, eye: [0.36, 0.48, 9], target: [0.36, 0.48, 0], window: [-0.01, 0.01, -0.01, 0.01]}\n"
	around, down := math.Atan2(y, x)/(2*math.Pi), math.Acos(z)/math.Pi
	// The line of sight, mirrored in the sphere, leaves along r and meets z = 1 after a distance of 0.2/r[2].
	r := vmath.Vec3d{2 * z * x, 2 * z * y, 2*z*z - 1}
	for keys, want := range map[string][2]float64{
		"mapping: uv":                                                   {0.5 + math.Atan2(x, z)/(2*math.Pi), 1 - math.Acos(y)/math.Pi},
		"mapping: linear":                                               {(1 + y) / 2, 0.5},
		"mapping: planar":                                               {(1 + x) / 2, (1 + y) / 2},
		"mapping: planar, axis: y":                                      {(1 + x) / 2, (1 - z) / 2},
		"mapping: cylindrical, axis: z":                                 {around, (1 + z) / 2},
		"mapping: cylindrical":                                          {0.5 + math.Atan2(x, z)/(2*math.Pi), (1 + y) / 2},
		"mapping: spherical, axis: z":                                   {around, 1 - down},
		"mapping: spherical, axis: z, sector: [0, 90, 0, 90]":           {4 * around, 1 - 2*down},
		"mapping: box":                                                  {(1 + x) / 2, (1 + y) / 2},
		"mapping: box, via: centroid":                                   {(1 + x/z) / 2, (1 + y/z) / 2},
		"mapping: planar, via: normal":                                  {(1 + x/z) / 2, (1 + y/z) / 2},
		"mapping: cylindrical, via: centroid":                           {0.5 + math.Atan2(x, z)/(2*math.Pi), (1 + y*math.Sqrt2/math.Hypot(x, z)) / 2},
		"mapping: planar, via: reflection, wrap: clamp":                 {(1 + x + r[0]*0.2/r[2]) / 2, 1},
		"mapping: planar, offset: [-0.78, 0.76]":                        {0.9, 0.5},
		"mapping: planar, offset: [-0.78, 0.56], wrap: mirror":          {0.1, 0.7},
		"mapping: planar, scale: [0.5, 2], wrap_v: clamp":               {0.34, 1},
		"mapping: planar, rotation: 90, offset: [1, 0]":                 {0.26, 0.68},
		"mapping: planar, offset: [1, 0], wrap: border, combine: decal": {1, 1},
	} {
		img := s.textured(view+unlitOnBlack+"nodes: [{shape: {type: sphere, slices: 256, stacks: 128}, material: {diffuse: [1, 1, 0], texture: {pattern: checker, "+keys+"}}}]", chart())
		s.expectColor(keys, img, want[0], want[1], 0)
	}
}

func (s Suite) expectColor(what string, img *image.NRGBA, r, g, b float64) {
	s.Helper()
	failed := s.Failed()
	if picture.Expect(s.T, img, Width/2, Height/2, r, g, b); s.Failed() != failed {
		s.Log(what)
	}
}

// NoSeam wants the column where the angle wraps to be as sharp as its neighbours.
func (s Suite) NoSeam() {
	for _, mapping := range []string{"cylindrical", "spherical"} {
		img := s.textured("camera: {eye: [0.3, 0, -5], target: [0.01, 0, 0]}\n"+unlitOnBlack+
			"nodes: [{shape: {type: sphere}, material: {diffuse: 1, texture: {pattern: checker, mapping: "+mapping+"}}}]", chart())
		blurred := picture.Count(img, func(x, y int, c color.NRGBA) bool { return y == 70 && x > 120 && x < 200 && c.G < 150 })
		if blurred > 0 {
			s.Errorf("%s: %d pixels of the seam come from a coarse mipmap", mapping, blurred)
		}
	}
}

// PerspectiveCorrect looks along a receding floor, whose true middle is not the middle of its outline.
func (s Suite) PerspectiveCorrect() {
	img := s.textured("camera: {eye: [0, 1, 4], target: [0, 0, 0], fov: 60}\n"+unlitOnBlack+
		"nodes: [{shape: {type: plane, size: [5, 5]}, material: {diffuse: 1, texture: {pattern: checker, filter: linear}}}]", chart())
	s.expectColor("the floor's middle", img, 0.5, 0.492, 0) // the pixel's centre is half a pixel nearer
}

// TextureRoles holds the texture functions and roles against their formulas, for a texel of 0.4 with alpha 0.6.
func (s Suite) TextureRoles() {
	const light = "render: {color_space: classic, background: 0, local_viewer: false, shadows: none}\nambient: 0\nlights: [{type: directional}]\n"
	for material, want := range map[string]float64{
		"alpha_mode: opaque, texture: {<<: *t}":                      0.5 * 0.4,
		"texture: {<<: *t}":                                          0.5 * 0.4 * 0.6,
		"texture: {<<: *t, combine: replace}":                        0.4 * 0.6,
		"texture: {<<: *t, combine: decal}":                          0.5*0.4 + 0.4*0.6,
		"texture: {<<: *t, combine: add}":                            0.9 * 0.6,
		"alpha_mode: opaque, textures: [{<<: *t, combine: add}, *t]": 0.9 * 0.4,
		"alpha_mode: opaque, specular: 0.3, texture: *t":             0.2 + 0.3,
		"specular: 0.5, texture: {<<: *t, role: specular}":           0.5 + 0.2,
		"emission: 1, texture: {<<: *t, role: emission}":             0.5 + 0.4,
		"texture: {<<: *t, role: opacity, channel: green}":           0.5 * 0.4,
		"texture: {<<: *t, role: normal}":                            0,
	} {
		text := overhead + light + "materials: {spare: {texture: &t {pattern: checker}}}\nnodes: [{shape: {type: plane}, material: {diffuse: 0.5, " + material + "}}]"
		s.expectColor(material, s.textured(text, swatch(color.NRGBA{102, 102, 102, 153})), want, want, want)
	}
	// Both tilt the normal to (0.6, 0.8, 0), and so straight at the light. The bump climbs 0.75 along −u.
	const slanted = overhead + "render: {color_space: classic}\nambient: 0\nlights: [{type: directional, direction: [-3, -4, 0]}]\n"
	const floor = "nodes: [{shape: {type: plane}, material: {diffuse: 0.5, texture: {pattern: checker, "
	s.expectColor("normal map", s.textured(slanted+floor+"role: normal}}}]", swatch(color.NRGBA{204, 128, 230, 255})), 0.5, 0.5, 0.5)
	s.expectColor("bump map", s.textured(slanted+floor+"role: bump, strength: -75, filter: linear}}}]", chart()), 0.5, 0.5, 0.5)
}

// PhysicallyBased holds the glTF BRDF, exposure, tone mapping and environment light against their formulas.
func (s Suite) PhysicallyBased() {
	encode := func(v float64) float64 { return 1.055*math.Pow(v, 1/2.4) - 0.055 }
	// Seen and lit along the normal, π·D·V is 1/(4α²).
	const lit = "\nambient: 0\nlights: [{type: directional, diffuse: 0.25, specular: 0.25}]\nnodes: [{shape: {type: plane}, material: {"
	for keys, want := range map[string]float64{
		"tone_mapping: none}" + lit + "diffuse: 0.5, roughness: 0.5":              0.25 * (0.96*0.5 + 0.04*4),
		"tone_mapping: none}" + lit + "diffuse: 0.5, roughness: 0.5, metallic: 1": 0.25 * 0.5 * 4,
		"tone_mapping: none, exposure: 1}" + lit + "diffuse: 0.5, roughness: 1":   0.5 * (0.96*0.5 + 0.04/4),
		"}" + lit + "diffuse: 0, metallic: 1, emission: 0.5":                      0.46,
		"}" + lit + "diffuse: 0, metallic: 1, emission: 1.04":                     1 - 0.24*0.24/(1+0.24-0.76),
	} {
		s.expectGrey(overhead+"render: {local_viewer: false, "+keys+"}}]", encode(want))
	}
	// In a furnace of even light, whatever absorbs nothing vanishes.
	for _, material := range []string{"diffuse: 1", "diffuse: 1, roughness: 0.6", "diffuse: 1, metallic: 1, roughness: 0.9", "diffuse: 0, reflection: 1"} {
		of := s.Scene("render: {tone_mapping: none}\nambient: 0\nlights: []\nenvironment: {skybox: true}\nnodes: [{shape: {type: sphere}, material: {" + material + "}}]")
		of.Environment.Panorama = &scene.Panorama{Width: 1, Height: 1, Pixels: []vmath.Vec3{{0.5, 0.5, 0.5}}}
		img := s.Picture(of)
		if s.expectColor(material, img, encode(0.5), encode(0.5), encode(0.5)); picture.Outline(img) != (image.Rectangle{}) {
			s.Errorf("%s shows in the furnace, within %v", material, picture.Outline(img))
		}
	}
}
