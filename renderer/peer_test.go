//go:build cgo

package renderer_test

import (
	"image"
	"image/color"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit/picture"
	"github.com/gnomon/gnomon/renderer/raytrace"
)

func onAnEdge(img *image.NRGBA, x, y int) bool {
	for i := range 9 {
		if picture.Distance(img.NRGBAAt(x, y), img.NRGBAAt(x+i%3-1, y+i/3-1)) > 12 {
			return true
		}
	}
	return false
}

func TestTheRayTracerAgreesAwayFromEdges(t *testing.T) {
	s := suite(t)
	for _, demo := range []string{"lighting", "house", "fog", "textures", "transparency"} {
		of := s.Scene("extends: demo:" + demo + "\nrender: {samples: 1, shadows: none}")
		want := s.Picture(of)
		got, err := new(raytrace.Renderer).Image(of, 320, 240)
		if err != nil {
			t.Fatal(err)
		}
		wrong := picture.Count(got, func(x, y int, c color.NRGBA) bool {
			return picture.Distance(c, want.NRGBAAt(x, y)) > 4 && !onAnEdge(want, x, y)
		})
		if t.Logf("%s: %d pixels differ", demo, wrong); wrong > 320*240/200 {
			t.Fail()
		}
	}
}
