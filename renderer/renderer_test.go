//go:build cgo

package renderer_test

import (
	"image"
	"image/color"
	"image/draw"
	"strings"
	"testing"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestSizeAndPlaceDoNotChangeThePicture(t *testing.T) {
	r := open(t)
	want := r.picture(stillLife(t))
	for name, transform := range map[string]vmath.Mat4d{
		"tiny":   vmath.Scale(vmath.Vec3d{1e-3, 1e-3, 1e-3}),
		"huge":   vmath.Scale(vmath.Vec3d{1e6, 1e6, 1e6}),
		"survey": vmath.Translate(vmath.Vec3d{512345.678, 230.5, -5432109.876}),
	} {
		s := stillLife(t)
		s.Nodes[0].Transform = transform
		if agreement := picture.Agreement(r.picture(s), want, 3); agreement < 0.999 {
			t.Errorf("%s: %.4f of the pixels agree", name, agreement)
		}
	}
}

func TestGroundShowsOnlyAShadowAndOnlyFromAbove(t *testing.T) {
	r, s := open(t), stillLife(t)
	withAndWithout := func() (with, without *image.NRGBA) {
		s.Render.Ground = true
		with = r.picture(s)
		s.Render.Ground = false
		return with, r.picture(s)
	}
	with, without := withAndWithout()
	shaded := picture.Count(with, func(x, y int, c color.NRGBA) bool { return int(c.G) < int(without.NRGBAAt(x, y).G)-20 })
	if shaded < 1000 || with.NRGBAAt(0, 239) != without.NRGBAAt(0, 239) {
		t.Errorf("%d pixels are shaded, and the corner is %v", shaded, with.NRGBAAt(0, 239))
	}
	s.Camera.Eye = &vmath.Vec3d{3, -2, 5}
	if with, without = withAndWithout(); picture.Agreement(with, without, 2) < 0.9995 {
		t.Error("the ground shows from below")
	}
}

func TestTransparentEdgesKeepTheirColour(t *testing.T) {
	r := open(t)
	s := scene.New(solid(t, shape.Sphere{Radius: 1}, vmath.Vec3d{}))
	s.Nodes[0].Material = scene.NewMaterial()
	s.Nodes[0].Material.Diffuse = scene.Hex(0xd08030)
	s.Render.Shading, s.Render.Background = scene.ShadingUnlit, scene.Background{Transparent: true}
	for _, s.Render.ColorSpace = range []scene.ColorSpace{scene.ColorLinear, scene.ColorClassic} {
		img := r.picture(s)
		edge := picture.Count(img, func(_, _ int, c color.NRGBA) bool { return c.A > 0 && c.A < 255 })
		wrong := picture.Count(img, func(_, _ int, c color.NRGBA) bool {
			return c.A > 0 && picture.Distance(c, color.NRGBA{0xd0, 0x80, 0x30, c.A}) > 3
		})
		if edge < 200 || wrong > 0 || img.NRGBAAt(0, 0).A != 0 {
			t.Errorf("%d edge pixels, %d of the wrong colour", edge, wrong)
		}
	}
}

func TestShadowMapIsRedrawnOnlyWhenALightOrObjectMoves(t *testing.T) {
	r, s := open(t), stillLife(t)
	passes := func() int {
		r.picture(s)
		return r.Stats().DrawCalls / 2 // of two meshes; the ground adds one call
	}
	for i, step := range []struct {
		change func()
		want   int
	}{
		{func() {}, 2},
		{func() { s.Camera.View = scene.ViewBack }, 1},
		{func() { s.Render.KeyAzimuth += 10 }, 2},
		{func() {}, 1},
		{func() { s.Nodes[0].Children[0].Transform[13] += 0.1 }, 2},
	} {
		step.change()
		if got := passes(); got != step.want {
			t.Errorf("step %d: %d passes, want %d", i, got, step.want)
		}
	}
}

func TestInstancesShareACallAndHiddenOnesAreCulled(t *testing.T) {
	r, s := open(t), scene.New()
	cube := solid(t, shape.Box{Size: vmath.Vec3d{1, 1, 1}}, vmath.Vec3d{})
	for i := range 100 {
		s.Nodes = append(s.Nodes, &scene.Node{Transform: vmath.Translate(vmath.Vec3d{2 * float64(i), 0, 0}), Children: []*scene.Node{cube}})
	}
	s.Render.Shadows = scene.ShadowsNone
	s.Camera = scene.Camera{Projection: scene.Orthographic, Eye: &vmath.Vec3d{0, 0, 9}, Target: &vmath.Vec3d{}, Window: &[4]float64{-1, 9, -4, 4}}
	r.picture(s)
	if got := r.Stats(); got.Triangles != 5*12 || got.DrawCalls != 1 || got.ObjectsCulled != 95 {
		t.Errorf("got %+v", got)
	}
}

func TestSteadyFrameDoesNotAllocate(t *testing.T) {
	r, s := open(t), stillLife(t)
	target := newTarget(64, 64)
	s.Camera.Eye = &vmath.Vec3d{3, 2, 5}
	allocations := testing.AllocsPerRun(5, func() {
		s.Camera.Eye[0] += 0.01
		if err := r.Draw(s, target); err != nil {
			t.Fatal(err)
		}
	})
	if allocations > 0 {
		t.Errorf("%v allocations a frame", allocations)
	}
}

func TestBadScenesAreRefusedByName(t *testing.T) {
	r := open(t)
	for want, spoil := range map[string]func(s *scene.Scene){
		"contains itself": func(s *scene.Scene) { s.Nodes[0].Children = s.Nodes },
		"index 9999":      func(s *scene.Scene) { s.Nodes[0].Children[1].Parts[0].Mesh.Indices[0] = 9999 },
		"up lies along":   func(s *scene.Scene) { s.Camera.View, s.Camera.Up = scene.ViewTop, &vmath.Vec3d{0, 1, 0} },
		"17 lights":       func(s *scene.Scene) { s.Lights = make([]scene.Light, 17) },
	} {
		s := stillLife(t)
		spoil(s)
		if _, err := r.Image(s, 32, 32); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if picture.Outline(r.picture(scene.New())) != (image.Rectangle{}) {
		t.Error("an empty scene shows something")
	}
}

func TestAmbientOcclusionDarkensOnlyCorners(t *testing.T) {
	s := suite(t)
	of := s.Scene(`
camera: {eye: [0, 3, 5], target: [0, 0, 0.55]}
ambient: 1
lights: []
nodes: [{shape: {type: plane, size: [6, 6]}}, {shape: {type: box}, translate: [0, 0.5, 0]}]`)
	plain := s.Picture(of)
	of.Render.AmbientOcclusion = true
	img := s.Picture(of)
	if corner := img.NRGBAAt(160, 120); int(corner.R) > int(plain.NRGBAAt(160, 120).R)-15 || img.NRGBAAt(160, 220) != plain.NRGBAAt(160, 220) {
		t.Errorf("the corner is %v and the open floor %v, from %v", corner, img.NRGBAAt(160, 220), plain.NRGBAAt(160, 220))
	}
}

func TestOversizedTextureIsScaledWithAWarning(t *testing.T) {
	r, s := open(t), stillLife(t)
	s.Nodes[0].Material = scene.NewMaterial()
	wide := image.NewNRGBA(image.Rect(0, 0, glutil.Limit(gl.MAX_TEXTURE_SIZE)+1, 1))
	draw.Draw(wide, wide.Rect, image.NewUniform(color.NRGBA{0, 255, 0, 255}), image.Point{}, draw.Src)
	s.Nodes[0].Material.Textures = []scene.Texture{{Image: wide}}
	if got := r.picture(s).NRGBAAt(190, 110); got.R > 0 || got.G < 100 || len(r.Warnings()) != 1 || !strings.Contains(r.Warnings()[0], "scaled") {
		t.Errorf("it is %v, with warnings %q", got, r.Warnings())
	}
}
