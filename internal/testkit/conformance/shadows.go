package conformance

import (
	"fmt"
	"image"
	"image/color"
	"math/rand/v2"
	"slices"

	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const redFloor = `
render: {shading: phong, samples: 1, color_space: classic, background: [0, 0, 1]}
ambient: 0
materials: {floor: {diffuse: [1, 0, 0]}, caster: {diffuse: [0, 1, 0]}}
`

// AwkwardCasters holds shadows against ray casting, on seeded scenes of meshes that are open,
// non-manifold, wound at random, unwelded and mirrored, at any scale and in both projections.
func (s Suite) AwkwardCasters(shadows scene.Shadows, share float64) {
	random := rand.New(rand.NewPCG(5, 6))
	for i := range 12 {
		of := s.Scene(redFloor + `
nodes:
  - {shape: {type: plane, size: [9, 9]}, material: floor}
  - {shape: {type: torus, radius: 0.7, tube: 0.25, slices: 10, stacks: 5}, material: caster}
  - {shape: {type: cylinder, radius: 0.5, height: 0.6, slices: 7, open: true}, material: caster}
  - {shape: {type: box}, material: caster}
`)
		size := [...]float64{1, 1e-3, 1e5}[i%3]
		scale := vmath.Scale(vmath.Vec3d{size, size, size})
		of.Nodes[0].Transform = scale
		for j, node := range of.Nodes[1:] {
			spoil(node.Parts[0].Mesh, random.IntN(5), random)
			place := vmath.Vec3d{2*float64(j) - 2, 1.1 + random.Float64()/4, 2*random.Float64() - 1}
			turn := vmath.Euler(vmath.Vec3d{360 * random.Float64(), 360 * random.Float64(), 0}).Matrix()
			node.Transform = scale.Mul(vmath.Translate(place)).Mul(turn).Mul(vmath.Scale(vmath.Vec3d{float64(1 - 2*random.IntN(2)), 1, 1}))
		}
		light := scene.NewLight(scene.LightType(i % 2))
		light.Position = vmath.Vec3d{2*random.Float64() - 1, 2.6 + 2*random.Float64(), 2*random.Float64() - 1}.Scale(size)
		light.Direction = vmath.Vec3d{random.Float64() - 0.5, -1, random.Float64() - 0.5}
		of.Lights = []scene.Light{light}
		of.Camera.Projection = [...]scene.Projection{scene.Perspective, scene.Orthographic}[i/2%2]
		of.Camera.Eye, of.Camera.Target, of.Camera.FOV = new(vmath.Vec3d{6*random.Float64() - 3, 4, 7}.Scale(size)), new(vmath.Vec3d), 45
		if i >= 8 { // under a caster, in its shadow
			of.Camera.Eye = new(of.Nodes[3].Transform.Point(vmath.Vec3d{}).Mul(vmath.Vec3d{1, 0, 1}).Add(vmath.Vec3d{0, 0.2 * size, 0}))
			of.Camera.Target = new(of.Camera.Eye.Add(vmath.Vec3d{-2, -0.6, 0.3}.Scale(size)))
		}
		s.compareShadows(fmt.Sprint("awkward ", i), of, shadows, s.castShadows(of), share)
	}
}

func spoil(mesh *scene.Mesh, how int, random *rand.Rand) {
	switch how {
	case 0: // wound at random
		for triangle := range slices.Chunk(mesh.Indices, 3) {
			if random.IntN(2) == 0 {
				slices.Reverse(triangle)
			}
		}
	case 1: // inside out
		slices.Reverse(mesh.Indices)
	case 2: // holes, and fins on shared edges
		for i := range 5 {
			mesh.Indices[3*i] = uint32(random.IntN(len(mesh.Positions)))
		}
	case 3: // a soup of separate triangles
		var positions []vmath.Vec3
		for i, index := range mesh.Indices {
			positions, mesh.Indices[i] = append(positions, mesh.Positions[index]), uint32(i)
		}
		*mesh = scene.Mesh{Positions: positions, Indices: mesh.Indices}
	}
}

// overhead looks straight down on 4 by 3 units, at 80 pixels a unit.
const overhead = `
camera: {projection: orthographic, eye: [0, 9, 0], target: [0, 0, 0], up: [0, 0, -1], window: [-2, 2, -1.5, 1.5]}
`

// ShadowsCombine wants the analytic colour where two lights are blocked by an opaque
// and a half-transparent caster, with fog and multisampling.
func (s Suite) ShadowsCombine(shadows scene.Shadows) {
	of := s.Scene(overhead + `
render: {color_space: classic}
ambient: 0
fog: {mode: linear, start: 0, end: 36, color: [0, 0, 1]}
lights:
  - {type: directional, direction: [0, -3, 4], diffuse: [1, 0, 0]}
  - {type: directional, direction: [0, -3, -4], diffuse: [0, 1, 0]}
nodes:
  - {shape: {type: plane, size: [4, 3]}, material: {diffuse: 1}}
  - {shape: {type: plane, size: [1, 0.5]}, translate: [-1, 0.75, 0]}
  - {shape: {type: plane, size: [1, 0.5]}, translate: [1, 0.75, 0], material: {opacity: 0.5}}
`)
	of.Render.Shadows = shadows
	const lit, fog = 0.6 * 0.75, 0.25
	for _, of.Render.Shading = range []scene.Shading{scene.ShadingPhong, scene.ShadingGouraud, scene.ShadingFlat} {
		img := s.Picture(of)
		picture.Expect(s.T, img, 160, 200, lit, lit, fog)
		picture.Expect(s.T, img, 80, 200, 0, lit, fog)
		picture.Expect(s.T, img, 80, 40, lit, 0, fog)
		picture.Expect(s.T, img, 240, 200, lit/2, lit, fog)
	}
}

// GlassTakesShadows wants a shadow on a transparent sheet to show over what is lit beneath it.
func (s Suite) GlassTakesShadows(shadows scene.Shadows) {
	of := s.Scene(overhead + `
render: {color_space: classic}
ambient: 0
lights: [{type: directional, direction: [4, -3, 0]}]
nodes:
  - {shape: {type: plane, size: [4, 3]}, material: {diffuse: 0, emission: [0, 0, 1]}}
  - {shape: {type: plane, size: [4, 3]}, translate: [0, 1, 0], material: {diffuse: [1, 0, 0], opacity: 0.5}}
  - {shape: {type: plane, size: [0.5, 1]}, translate: [-1, 1.75, 0]}
`)
	of.Render.Shadows = shadows
	img := s.Picture(of)
	picture.Expect(s.T, img, 160, 120, 0, 0, 0.5)
	picture.Expect(s.T, img, 240, 120, 0.3, 0, 0.5)
}

// NoAcneOrGap wants a convex solid unshadowed by itself, and its shadow to begin at its foot.
func (s Suite) NoAcneOrGap(shadows scene.Shadows) {
	for _, light := range []string{"directional, direction: [5, -1, 0]", "directional, direction: [1, -4, 0]", "point, position: [-2, 2, 0]"} {
		of := s.Scene(overhead + redFloor + `
lights: [{type: ` + light + `}]
nodes:
  - {shape: {type: plane, size: [4, 3]}, material: floor}
  - {shape: {type: box}, translate: [0, 0.5, 0], material: caster}
`)
		of.Render.Shadows = scene.ShadowsNone
		unshadowed := s.Picture(of)
		of.Render.Shadows = shadows
		img := s.Picture(of)
		acne := picture.Count(img, func(x, y int, c color.NRGBA) bool {
			return x < 115 && c != unshadowed.NRGBAAt(x, y) || c.G != unshadowed.NRGBAAt(x, y).G
		})
		if foot := img.NRGBAAt(200, 120); acne > 0 || foot.R > 2 {
			s.Errorf("%s: %d pixels of acne; the pixel at the foot is %v", light, acne, foot)
		}
	}
}

// CutoutShadows wants light to pass where a texture is clear.
func (s Suite) CutoutShadows(shadows scene.Shadows) {
	of := s.Scene(overhead + redFloor + `
lights: [{type: directional, direction: [0, -3, 4]}]
nodes:
  - {shape: {type: plane, size: [4, 3]}, material: floor}
  - {shape: {type: plane, size: [2, 0.5]}, translate: [0, 0.75, 0], material: caster}
`)
	leftHalf := image.NewNRGBA(image.Rect(0, 0, 2, 1))
	leftHalf.SetNRGBA(0, 0, color.NRGBA{255, 255, 255, 255})
	of.Nodes[1].Material.Textures, of.Render.Shadows = []scene.Texture{{Image: leftHalf, Filter: scene.FilterNearest}}, shadows
	img := s.Picture(of)
	picture.Expect(s.T, img, 120, 200, 0, 0, 0)
	picture.Expect(s.T, img, 200, 200, 0.6, 0, 0)
	picture.Expect(s.T, img, 200, 120, 0.6, 0, 0)
}

// LargeScene wants shadows near the eye to be right on a floor a thousand times their size.
func (s Suite) LargeScene(shadows scene.Shadows, share float64) {
	for _, light := range []string{"directional, direction: [1, -1, 0.4]", "point, position: [-300, 300, -100]"} {
		of := s.Scene(redFloor + `
camera: {eye: [0, 2, 6], target: [0, 0.3, 0], fov: 45}
lights: [{type: ` + light + `}]
nodes:
  - {shape: {type: plane, size: [1000, 1000]}, material: floor}
  - {shape: {type: box}, translate: [-1, 0.5, 2], material: caster}
  - {shape: {type: box, size: [1, 3, 1]}, translate: [0, 1.5, -6], material: caster}
`)
		s.compareShadows("large, "+light, of, shadows, s.castShadows(of), share)
	}
}
