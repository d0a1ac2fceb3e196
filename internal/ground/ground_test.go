package ground

import (
	"math"
	"testing"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestBlurAveragesASquare(t *testing.T) {
	g := newGrid(9, 9)
	g.values[4*9+4] = 1
	blurred := g.blur(func(int) float32 { return 1 })
	// A square two cells wide takes half of each side neighbour and a quarter of each corner.
	for cell, want := range map[int]float32{4*9 + 4: 0.25, 4*9 + 5: 0.125, 5*9 + 5: 0.0625, 4*9 + 6: 0} {
		if blurred.values[cell] != want {
			t.Errorf("cell %d is %g, want %g", cell, blurred.values[cell], want)
		}
	}
}

func TestAPostsShadowFallsAwayFromTheLightAndSoftens(t *testing.T) {
	post, _ := shape.Box{Size: vmath.Vec3d{0.6, 2, 0.6}}.Mesh()
	s := scene.New(&scene.Node{Parts: []scene.Part{{Mesh: post}}})
	s.Render.Ground, s.Render.KeyAzimuth, s.Render.KeyAltitude = true, -90, 45
	var st stage.Stage
	if err := st.Set(s, stage.Shot{Width: 100, Height: 100}); err != nil {
		t.Fatal(err)
	}
	shade, area := Shade(&st), st.Ground.Area
	at := func(x, z float64) float64 {
		u, v := (x-area.Min[0])/area.Size()[0], (z-area.Min[2])/area.Size()[2]
		return float64(shade.AlphaAt(int(u*float64(shade.Rect.Dx())), int(v*float64(shade.Rect.Dy()))).A) / 255
	}
	if umbra := at(1.3, 0); math.Abs(umbra-Darkness) > 0.03 || at(-1, 0) > 0.02 || at(2.9, 0) > 0.02 {
		t.Errorf("umbra %g, toward the light %g, past the tip %g", umbra, at(-1, 0), at(2.9, 0))
	}
	if near, far := at(0.8, 0.42), at(1.9, 0.42); far < near+0.03 {
		t.Errorf("beside the shadow it is %g near the foot and %g near the tip", near, far)
	}
}

func TestSpreadMakesATent(t *testing.T) {
	g := newGrid(9, 7)
	g.values[3*9+4] = 81
	spread := g.spread(1)
	// Three cells, twice over, weigh 1 2 3 2 1 along each axis.
	for cell, want := range map[int]float64{3*9 + 4: 9, 3*9 + 5: 6, 4*9 + 6: 2, 1*9 + 2: 1, 3*9 + 7: 0} {
		if math.Abs(float64(spread.values[cell])-want) > 1e-5 {
			t.Errorf("cell %d is %g, want %g", cell, spread.values[cell], want)
		}
	}
}
