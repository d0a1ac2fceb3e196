package raytrace_test

import (
	"bytes"
	"context"
	"errors"
	"image/color"
	"math"
	"testing"
	"time"

	"github.com/gnomon/gnomon/internal/testkit/conformance"
	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/renderer/raytrace"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func suite(t *testing.T) conformance.Suite {
	t.Parallel()
	return conformance.Suite{T: t, Backend: new(raytrace.Renderer)}
}

func TestLight(t *testing.T) {
	s := suite(t)
	s.LitScenes(0.99)
	s.Lighting()
	s.PhysicallyBased()
}

func TestShadows(t *testing.T) { suite(t).Shadows(scene.ShadowsMap, 0.01) }

func TestTransparency(t *testing.T) { suite(t).Transparency() }

func TestTextures(t *testing.T) { suite(t).Textures() }

func TestViews(t *testing.T) { suite(t).Views() }

const overhead = `
camera: {projection: orthographic, eye: [0, 9, 0], target: [0, 0, 0], up: [0, 0, -1], window: [-2, 2, -1.5, 1.5]}
render: {color_space: classic, background: 0, samples: 1}
lights: []
ambient: 0
`

func TestMirrorReflectsTheIncomingRay(t *testing.T) {
	s := suite(t)
	of := s.Scene(overhead + `
nodes:
  - {shape: {type: plane}, rotate: [-45, 0, 0, 1], material: {emission: [0, 0.2, 0], reflection: 0.5}}
  - {shape: {type: sphere, radius: 0.2}, translate: [30, 0, 0], material: {emission: [1, 0, 0]}}`)
	img := s.Picture(of)
	picture.Expect(t, img, 160, 120, 0.5, 0.2, 0)
	picture.Expect(t, img, 160, 145, 0, 0.2, 0)
	of.Render.RayDepth = 0
	picture.Expect(t, s.Picture(of), 160, 120, 0, 0.2, 0)
}

func TestASlabShiftsARayBySnellsLaw(t *testing.T) {
	s := suite(t)
	img := s.Picture(s.Scene(overhead + `
nodes:
  - {shape: {type: box, size: [6, 1, 6]}, translate: [0, 4, 0], rotate: [45, 0, 0, 1], material: {transmission: 0.8, ior: 1.5}}
  - {shape: {type: sphere, radius: 0.1}, material: {emission: 1}}`))
	incidence := math.Pi / 4
	refraction := math.Asin(math.Sin(incidence) / 1.5)
	shift := math.Sin(incidence-refraction) / math.Cos(refraction)
	if x, _ := picture.Centroid(img, func(c color.NRGBA) uint8 { return c.R }); math.Abs(x-(160-80*shift)) > 0.3 {
		t.Errorf("it is seen at %.2f, want %.2f", x, 160-80*shift)
	}
	picture.Expect(t, img, int(160-80*shift), 120, 0.64, 0.64, 0.64)
}

// Light that enters the top of a block of index 1.5 cannot leave by a side, and is mirrored there instead.
func TestTotalInternalReflection(t *testing.T) {
	s := suite(t)
	img := s.Picture(s.Scene(`
camera: {projection: orthographic, eye: [-3, 4, 0], target: [0.4, 0.5, 0], window: [-0.01, 0.01, -0.01, 0.01]}
render: {color_space: classic, background: [1, 0, 0]}
lights: []
ambient: 0
nodes:
  - {shape: {type: box}, material: {transmission: 1}}
  - {shape: {type: plane, size: [3, 3]}, translate: [-1.5, -1, 0], material: {emission: [0, 1, 0]}}`))
	picture.Expect(t, img, 160, 120, 0, 1, 0)
}

func TestShadowRaysAreDimmedByEachSurfaceOfGlass(t *testing.T) {
	s := suite(t)
	of := s.Scene(overhead + `
nodes:
  - {shape: {type: plane, size: [4, 3]}, material: {diffuse: 1}}
  - {shape: {type: sphere, radius: 0.3}, translate: [-1, 0.75, 0], material: {transmission: [1, 0.5, 0]}}`)
	of.Lights = []scene.Light{scene.NewLight(scene.Directional)}
	of.Lights[0].Direction = vmath.Vec3d{4, -3, 0}
	picture.Expect(t, s.Picture(of), 160, 120, 0.6, 0.15, 0)
}

func TestSpheresAreExact(t *testing.T) {
	s := suite(t)
	img := s.Picture(s.Scene(overhead + "nodes: [{shape: {type: sphere, radius: 20, slices: 16, stacks: 16}, translate: [-19.6157, -20, 3.9018], material: {emission: 1}}]"))
	wrong := picture.Count(img, func(x, y int, c color.NRGBA) bool {
		return (math.Hypot((float64(x)-159.5)/80+19.6157, (float64(y)-119.5)/80-3.9018) < 20) != (c.R > 0)
	})
	if wrong > 0 {
		t.Errorf("%d pixels are on the wrong side of the circle", wrong)
	}
}

func TestCapsAreExact(t *testing.T) {
	s := suite(t)
	img := s.Picture(s.Scene(overhead + "nodes: [{shape: {type: cylinder, radius: 1.4, height: 0.5, slices: 16}, material: {emission: 1, cull: back}}]"))
	if wrong := picture.Count(img, func(x, y int, c color.NRGBA) bool {
		return (math.Hypot(float64(x)-159.5, float64(y)-119.5) < 1.4*80) != (c.R > 0)
	}); wrong > 0 {
		t.Errorf("%d pixels are on the wrong side of the circle", wrong)
	}
}

// From inside a closed mesh, any crack shows the background.
func TestNoCracksOrSpeckleAtAnyScale(t *testing.T) {
	s := suite(t)
	for _, size := range []float64{1e-4, 1, 1e6} {
		of := s.Scene("render: {background: [0, 1, 0], samples: 1}\nambient: 0\nlights: [{type: point}]\n" +
			"nodes: [{shape: {type: sphere, slices: 12, stacks: 8}, material: {diffuse: [1, 0, 0]}}]")
		center := vmath.Vec3d{5e5, 0, -4e6}.Scale(min(size, 1))
		of.Nodes[0].Transform = vmath.Translate(center).Mul(vmath.Scale(vmath.Vec3d{size, size, size}))
		of.Lights[0].Position, of.Camera.Eye, of.Camera.Target, of.Camera.FOV = center, &center, new(center.Add(vmath.Vec3d{0, size, 0})), 120
		img, err := s.Backend.Image(of, 201, 201) // an odd size puts rays on the very edges
		if err != nil {
			t.Fatal(err)
		}
		if flaws := picture.Count(img, func(_, _ int, c color.NRGBA) bool { return c.G > 0 || c.R < 200 }); flaws > 0 {
			t.Errorf("at %g: %d flawed pixels", size, flaws)
		}
	}
}

func TestEveryStructureAndEveryRunGiveTheSameBytes(t *testing.T) {
	s := suite(t)
	for _, demo := range []string{"sundial", "transparency"} {
		of := s.Scene("extends: demo:" + demo + "\nrender: {samples: 1}")
		want := s.Picture(of)
		for _, of.Render.Acceleration = range []scene.Acceleration{scene.AccelerateGrid, scene.AccelerateOctree, scene.AccelerateBVH} {
			if !bytes.Equal(s.Picture(of).Pix, want.Pix) {
				t.Errorf("%s differs under structure %d", demo, of.Render.Acceleration)
			}
		}
	}
}

func TestAntialiasingFindsADiscsArea(t *testing.T) {
	s := suite(t)
	of := s.Scene(overhead + "nodes: [{shape: {type: sphere}, material: {emission: 1}}]")
	of.Render.Samples = 16
	for _, of.Render.Antialiasing = range []scene.Antialiasing{scene.AntialiasUniform, scene.AntialiasAdaptive} {
		img := s.Picture(of)
		wrong := picture.Count(img, func(x, y int, c color.NRGBA) bool {
			inside := 80.5 - math.Hypot(float64(x)-159.5, float64(y)-119.5)
			return math.Abs(float64(c.R)/255-min(max(inside, 0), 1)) > 0.16
		})
		if wrong > 0 {
			t.Errorf("kind %d: %d pixels are off their coverage", of.Render.Antialiasing, wrong)
		}
	}
}

func TestCancellingStopsThePicture(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	r := raytrace.Renderer{Progress: func(int, int) { cancel() }}
	if _, err := r.ImageContext(ctx, scene.New(), 64, 4000); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// Light trapped in this box would otherwise split into 2³² rays a pixel.
func TestRaysDoNotDoubleWithoutEnd(t *testing.T) {
	of := suite(t).Scene(`
camera: {eye: [0.1, 0, 0.2], target: [-0.9, -1, -0.8]}
render: {ray_depth: 32, samples: 1}
nodes: [{shape: {type: box}, material: {reflection: 1, transmission: 1}}]`)
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	if _, err := new(raytrace.Renderer).ImageContext(ctx, of, 4, 4); err != nil {
		t.Error(err)
	}
}
