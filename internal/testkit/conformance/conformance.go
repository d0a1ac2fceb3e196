// Package conformance is the checks that every back end must pass. Their expected
// values come from formulas, from fixed-function OpenGL and from brute-force ray casting.
package conformance

import (
	"fmt"
	"image"
	"image/color"
	"path/filepath"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
)

// The size of every picture.
const (
	Width  = 320
	Height = 240
)

// Backend is what is checked.
type Backend interface {
	Image(s *scene.Scene, width, height int) (*image.NRGBA, error)
}

// Suite runs checks on a back end. It starts no subtests, since a GL context belongs to one goroutine.
type Suite struct {
	*testing.T
	Backend Backend
}

// Picture draws a scene.
func (s Suite) Picture(of *scene.Scene) *image.NRGBA {
	s.Helper()
	img, err := s.Backend.Image(of, Width, Height)
	if err != nil {
		s.Fatal(err)
	}
	return img
}

// Scene reads a scene file's text.
func (s Suite) Scene(text string) *scene.Scene {
	s.Helper()
	return s.load(testkit.Write(s.T, s.TempDir(), "scene.yaml", text))
}

func (s Suite) load(path string) *scene.Scene {
	s.Helper()
	result, err := load.File(path, load.Options{})
	if err != nil {
		s.Fatal(err)
	}
	return result.Scene
}

// Data returns the path of one of the conformance files.
func Data(name string) string {
	return filepath.Join(testkit.Root(), "internal", "testkit", "conformance", "testdata", name)
}

func (s Suite) numbered(kind string, number int) (*scene.Scene, *image.NRGBA) {
	stem := Data(fmt.Sprintf("%s-%d", kind, number))
	return s.load(stem + ".json"), picture.Read(s.T, stem+".expected.png")
}

// LitScenes wants a share of the pixels within 3 of fixed-function OpenGL's.
func (s Suite) LitScenes(share float64) {
	for number := 1; number <= 8; number++ {
		lit, want := s.numbered("lit", number)
		agreement := picture.Agreement(s.Picture(lit), want, 3)
		if s.Logf("lit-%d: %.2f%% of the pixels agree", number, 100*agreement); agreement < share {
			s.Fail()
		}
	}
}

// ShadowScenes wants the wrong floor pixels to be at most a share of the shadowed ones.
func (s Suite) ShadowScenes(shadows scene.Shadows, share float64) {
	for number := 1; number <= 4; number++ {
		shadowed, want := s.numbered("shadow", number)
		s.compareShadows(fmt.Sprint("shadow-", number), shadowed, shadows, want, share)
	}
}

// compareShadows takes want to be white where the red floor is lit, black where it is shadowed, and grey elsewhere.
func (s Suite) compareShadows(name string, of *scene.Scene, shadows scene.Shadows, want *image.NRGBA, share float64) {
	of.Render.Shadows = scene.ShadowsNone
	unshadowed := s.Picture(of)
	of.Render.Shadows = shadows
	got := s.Picture(of)
	black := picture.Count(want, func(_, _ int, c color.NRGBA) bool { return c.R == 0 })
	wrong := picture.Count(want, func(x, y int, c color.NRGBA) bool {
		dark := 2*int(got.NRGBAAt(x, y).R) < int(unshadowed.NRGBAAt(x, y).R)
		return c.R == 0 && !dark || c.R == 255 && dark
	})
	s.Logf("%s, %s: %d pixels wrong of %d shadowed", name, shadows.Names()[shadows], wrong, black)
	if black < 100 || float64(wrong) > share*float64(black) {
		s.Fail()
	}
}
