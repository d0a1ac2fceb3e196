//go:build cgo

package vector

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os/exec"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func rasterised(t *testing.T, s *scene.Scene) image.Image {
	command := exec.CommandContext(t.Context(), "rsvg-convert")
	command.Stdin = bytes.NewReader(svg(t, s, 640, 480))
	data, err := command.Output()
	if err != nil {
		t.Fatal(err)
	}
	img, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return img
}

func grey(img image.Image, x, y int) int {
	return int(color.GrayModel.Convert(img.At(x, y)).(color.Gray).Y)
}

// strays returns the share of a's ink that has none of b's within a pixel.
func strays(a, b image.Image) float64 {
	inked, alone := 0, 0
	for y := 1; y < a.Bounds().Dy()-1; y++ {
		for x := 1; x < a.Bounds().Dx()-1; x++ {
			if grey(a, x, y) > 128 {
				continue
			}
			darkest := 255
			for i := range 9 {
				darkest = min(darkest, grey(b, x+i%3-1, y+i/3-1))
			}
			if inked++; darkest > 200 {
				alone++
			}
		}
	}
	return float64(alone) / float64(inked)
}

// unlike returns the share of the pixels that differ much.
func unlike(a, b image.Image) float64 {
	count, size := 0, a.Bounds().Size()
	for i := range size.X * size.Y {
		if d := grey(a, i%size.X, i/size.X) - grey(b, i%size.X, i/size.X); max(d, -d) > 16 {
			count++
		}
	}
	return float64(count) / float64(size.X*size.Y)
}

func TestDrawingsLieOverTheGLPicture(t *testing.T) {
	if _, err := exec.LookPath("rsvg-convert"); err != nil {
		testkit.Skip(t, "rsvg-convert is not installed")
	}
	gl, err := renderer.NewHeadless()
	if err != nil {
		t.Fatal(err)
	}
	defer gl.Close()
	s := model(t, "fandisk.obj")
	s.Camera.Eye, s.Render.Shadows, s.Render.Background = &vmath.Vec3d{9, 20, -10}, scene.ShadowsNone, scene.Background{Color: scene.Hex(0xffffff)}
	both := func(draw scene.Draw, drawing scene.Drawing) (picture, drawn image.Image) {
		s.Render.Draw, s.Render.Drawing = draw, drawing
		if picture, err = gl.Image(s, 640, 480); err != nil {
			t.Fatal(err)
		}
		return picture, rasterised(t, s)
	}
	for _, s.Camera.Projection = range []scene.Projection{scene.Perspective, scene.Orthographic, scene.Cabinet} {
		picture, drawn := both(scene.DrawSilhouette, scene.DrawingLines)
		extra, missing := strays(drawn, picture), strays(picture, drawn)
		different := unlike(both(scene.DrawFilled, scene.DrawingShaded))
		t.Logf("projection %d: %.2f%% of the ink extra, %.2f%% missing; %.2f%% of shaded pixels differ", s.Camera.Projection, 100*extra, 100*missing, 100*different)
		if !(extra < 0.01 && missing < 0.01 && different < 0.01) {
			t.Fail()
		}
	}
}
