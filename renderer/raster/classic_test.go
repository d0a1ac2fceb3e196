package raster_test

import (
	"image"
	"image/color"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/renderer/raster"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
	"github.com/gnomon/gnomon/scene/vmath"
)

func loadDemo(t *testing.T, name string) *scene.Scene {
	t.Helper()
	result, err := load.File("demo:"+name, load.Options{})
	if err != nil {
		t.Fatal(err)
	}
	result.Scene.Render.Shadows = scene.ShadowsNone
	return result.Scene
}

// tangle is triangles of many colours that pass through one another, and through the near plane.
func tangle(seed uint64) *scene.Scene {
	random, s := rand.New(rand.NewPCG(seed, 0)), scene.New()
	corner := func() vmath.Vec3 { return vmath.Vec3{random.Float32(), random.Float32(), random.Float32()} }
	for range 60 {
		mesh, material := &scene.Mesh{Positions: []vmath.Vec3{corner(), corner(), corner()}, Indices: []uint32{0, 1, 2}}, scene.NewMaterial()
		material.Diffuse = scene.Color{RGB: corner()}
		s.Nodes = append(s.Nodes, &scene.Node{Parts: []scene.Part{{Mesh: mesh, Material: material}}})
	}
	s.Camera.Eye, s.Camera.Near = &vmath.Vec3d{0.5, 0.6, 1.6}, new(0.8)
	s.Render.Shading, s.Render.Shadows, s.Render.Samples = scene.ShadingUnlit, scene.ShadowsNone, 1
	return s
}

func drawBy(t *testing.T, r *raster.Renderer, s *scene.Scene, method scene.Visibility) *image.NRGBA {
	t.Helper()
	s.Render.Visibility = method
	img, err := r.Image(s, 200, 130)
	if err != nil {
		t.Fatal(err)
	}
	return img
}

func TestHiddenSurfaceMethodsAgreeWithTheZBuffer(t *testing.T) {
	for name, s := range map[string]*scene.Scene{"cycle": loadDemo(t, "cycle"), "glass": loadDemo(t, "transparency"), "tangle": tangle(1), "another": tangle(2)} {
		var r raster.Renderer
		want := drawBy(t, &r, s, scene.VisibilityZBuffer)
		for method := scene.VisibilityScanLine; method <= scene.VisibilityWarnock; method++ {
			if share := picture.Agreement(drawBy(t, &r, s, method), want, 1); share < 0.999 {
				t.Errorf("%s: %s agrees on %.2f%% of the pixels", name, method.Names()[method], 100*share)
			}
		}
	}
}

func TestStatsSayWhatEachMethodDid(t *testing.T) {
	var said string
	r, s := raster.Renderer{Report: func(line string) { said = line }}, loadDemo(t, "cycle")
	for method, want := range []string{
		`^zbuffer: .*overdraw 1\.(0[1-9]|[1-9])`,
		`^scanline: triangles 8, .*spans [1-9].*overdraw 1\.00`,
		`^painter: triangles 8, .*splits [1-9]`,
		`^bsp: triangles 8, .*splits [1-9]`,
		`^warnock: triangles 8, areas [1-9].*overdraw 1\.00`,
	} {
		if drawBy(t, &r, s, scene.Visibility(method)); !regexp.MustCompile(want).MatchString(said) {
			t.Errorf("got %q, want %s", said, want)
		}
	}
}

func TestOtherDepthFunctionsKeepTheZBufferAndSaySo(t *testing.T) {
	var r raster.Renderer
	s := tangle(3)
	s.Render.DepthFunc = scene.Greater
	want := drawBy(t, &r, s, scene.VisibilityZBuffer)
	if got := drawBy(t, &r, s, scene.VisibilityBSP); !slices.Equal(got.Pix, want.Pix) || !strings.Contains(strings.Join(r.Warnings(), ""), "depth function") {
		t.Errorf("the picture changed, or the warnings were %q", r.Warnings())
	}
}

func TestThinLinesTakeTheChosenAlgorithmsPixels(t *testing.T) {
	// From pixel 2, 2 to pixel 0, 1 the line passes exactly between two pixels.
	line := &scene.Mesh{Primitive: scene.Lines, Positions: []vmath.Vec3{{2.5, -2.5, 0}, {0.5, -1.5, 0}}, Indices: []uint32{0, 1}}
	s := scene.New(&scene.Node{Parts: []scene.Part{{Mesh: line}}})
	s.Camera.Projection, s.Camera.Window = scene.Orthographic, &[4]float64{0, 4, -4, 0}
	s.Camera.Eye, s.Camera.Target = &vmath.Vec3d{0, 0, 5}, &vmath.Vec3d{}
	s.Render.Samples, s.Render.Background.Transparent = 1, true
	for algorithm, middle := range map[scene.LineAlgorithm]image.Point{scene.LineBresenham: {1, 1}, scene.LineDDA: {1, 2}} {
		s.Render.LineAlgorithm = algorithm
		img, err := new(raster.Renderer).Image(s, 4, 4)
		if err != nil {
			t.Fatal(err)
		}
		want := []image.Point{{0, 1}, middle, {2, 2}}
		if wrong := picture.Count(img, func(x, y int, c color.NRGBA) bool { return (c.A > 0) != slices.Contains(want, image.Pt(x, y)) }); wrong > 0 {
			t.Errorf("algorithm %d: %d pixels differ from %v", algorithm, wrong, want)
		}
	}
}
