package raster_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"math"
	"runtime"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/conformance"
	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/renderer/raster"
	"github.com/gnomon/gnomon/renderer/raytrace"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
)

const stillLife = `
camera: {eye: [2, 2, 4], target: [0, 0.4, 0]}
lights: [{type: point, position: [-2, 4, 2]}]
nodes:
  - {shape: {type: sphere, radius: 0.5, slices: 200, stacks: 170}, translate: [-0.6, 0.5, 0]}
  - {shape: {type: torus, radius: 0.5, tube: 0.2}, translate: [0.5, 0.7, 0.3], material: {diffuse: [1, 0.5, 0], opacity: 0.5}}
render: {ground: true}
`

func TestBytesDependOnNeitherCoresNorHistory(t *testing.T) {
	used := conformance.Suite{T: t, Backend: new(raster.Renderer)}
	of := used.Scene(stillLife)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, of.Render.Shadows = range []scene.Shadows{scene.ShadowsMap, scene.ShadowsVolume, scene.ShadowsPlanar} {
		runtime.GOMAXPROCS(1)
		alone := conformance.Suite{T: t, Backend: new(raster.Renderer)}.Picture(of)
		runtime.GOMAXPROCS(7)
		if !bytes.Equal(alone.Pix, used.Picture(of).Pix) {
			t.Errorf("shadows %d: the pictures differ", of.Render.Shadows)
		}
	}
}

func TestShadowsFollowAChangedMaterial(t *testing.T) {
	s := suite(t)
	of := s.Scene(stillLife)
	for _, of.Nodes[1].Material.Opacity = range []float64{1, 1, 0.3, 1} {
		if fresh := (conformance.Suite{T: t, Backend: new(raster.Renderer)}); !bytes.Equal(s.Picture(of).Pix, fresh.Picture(of).Pix) {
			t.Errorf("opacity %g: the pictures differ", of.Nodes[1].Material.Opacity)
		}
	}
}

// With 64 samples the picture is more than one window both ways.
func TestWindowsLeaveNoSeam(t *testing.T) {
	img, err := new(raster.Renderer).Image(suite(t).Scene(`
camera: {projection: orthographic, eye: [0, 9, 0], target: [0, 0, 0], up: [0, 0, -1], window: [0, 2100, -80, 0]}
render: {shading: unlit, color_space: classic, background: 0, samples: 64}
nodes: [{shape: {type: plane, size: [50, 30]}, translate: [2055, 0, 60], material: {diffuse: 1, opacity: 0.4}}]
`), 2100, 80)
	if err != nil {
		t.Fatal(err)
	}
	if wrong := picture.Count(img, func(x, y int, c color.NRGBA) bool {
		inside := image.Pt(x, y).In(image.Rect(2030, 45, 2080, 75))
		return inside && c.R != 102 || !inside && c.R != 0
	}); wrong > 0 {
		t.Errorf("%d pixels are wrong", wrong)
	}
}

// Thirty sheets at 64 samples are more layers than are held at once.
func TestDeepTransparency(t *testing.T) {
	text := "camera: {projection: orthographic, eye: [0, 99, 0], target: [0, 0, 0], up: [0, 0, -1], window: [-1, 1, -1, 1]}\n" +
		"render: {shading: unlit, color_space: classic, background: 0, samples: 64, shadows: none}\nnodes:\n"
	for i := range 30 {
		text += fmt.Sprintf("- {shape: {type: plane, size: [3, 3]}, translate: [0, %d, 0], material: {diffuse: 1, opacity: 0.05}}\n", 7*i%30)
	}
	img, err := new(raster.Renderer).Image(suite(t).Scene(text), 67, 67)
	if err != nil {
		t.Fatal(err)
	}
	want := uint8(255*(1-math.Pow(0.95, 30)) + 0.5)
	if wrong := picture.Count(img, func(_, _ int, c color.NRGBA) bool { return c.R != want }); wrong > 0 {
		t.Errorf("%d pixels are not %d", wrong, want)
	}
}

func TestMatchesTheRayTracer(t *testing.T) {
	s := suite(t)
	of := s.Scene(stillLife)
	of.Render.Shadows, of.Render.Samples, of.Render.Shading = scene.ShadowsVolume, 1, scene.ShadingFlat
	of.Nodes[1].Material.Opacity = 1
	if agreement := picture.Agreement(s.Picture(of), conformance.Suite{T: t, Backend: new(raytrace.Renderer)}.Picture(of), 2); agreement < 0.998 {
		t.Errorf("%.2f%% of the pixels agree", 100*agreement)
	}
}

func TestWarnsOfWhatItCannotDo(t *testing.T) {
	s := suite(t)
	for keys, want := range map[string]string{"ambient_occlusion: true": "ambient occlusion", "transparency: sort": "does not sort", "shadows: planar": "add --ground"} {
		s.Picture(s.Scene("nodes: [{shape: {type: sphere}}]\nrender: {" + keys + "}"))
		if got := s.Backend.(*raster.Renderer).Warnings(); len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("%s: the warnings are %q", keys, got)
		}
	}
}

func TestGivesUpAndRecovers(t *testing.T) {
	s := suite(t)
	of := s.Scene(stillLife)
	of.Nodes[1].Material.Opacity = 1
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := s.Backend.(*raster.Renderer).ImageContext(ctx, of, conformance.Width, conformance.Height); !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
	if fresh := (conformance.Suite{T: t, Backend: new(raster.Renderer)}); !bytes.Equal(s.Picture(of).Pix, fresh.Picture(of).Pix) {
		t.Error("the abandoned picture spoilt the next")
	}
}

func BenchmarkDenseMesh(b *testing.B) {
	path := testkit.Write(b, b.TempDir(), "scene.yaml", "nodes: [{shape: {type: sphere, slices: 1000, stacks: 500}}]\nrender: {ground: true}")
	result, err := load.File(path, load.Options{})
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if _, err := new(raster.Renderer).Image(result.Scene, 1280, 720); err != nil {
			b.Fatal(err)
		}
	}
}
