// Package ground makes the soft shadow in which an object stands.
//
// Two small shadow maps, one from the light and one from overhead, are laid on the
// ground's own grid and keep the height of the lowest blocker. Each is blurred in
// proportion to that height, so the shadow is crisp at the contact and soft far
// from it. It is done on the CPU, once, so every back end shows the same ground.
package ground

import (
	"image"
	"math"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	cells = 256 // along the longer side

	// Darkness is the share of its light that the ground loses in a full shadow.
	Darkness = 0.46

	keySpread       = 0.075 // penumbra radius for each unit of distance to the blocker
	contactDarkness = 0.72
	contactSpread   = 0.7
	contactReach    = 0.12 // height, as a share of the object's size, at which it dims the sky by 1/e
)

// Shade returns how much light the ground loses. The image covers the ground's
// area, with x to the right and z downward.
func Shade(st *stage.Stage) *image.Alpha {
	size := st.Ground.Area.Size()
	cell := max(size[0], size[2]) / cells
	width, height := max(2, int(math.Round(size[0]/cell))), max(2, int(math.Round(size[2]/cell)))
	key := st.Lights[0].Position.XYZ()
	var lost [2]grid
	parallel.Each(2, func(i int) {
		if i == 0 {
			blockers := mapBlockers(st, key, width, height, cell)
			lost[i] = blockers.soften(float32(keySpread/key[1]), float32(math.Inf(1)))
		} else {
			blockers := mapBlockers(st, vmath.Vec3d{0, 1, 0}, width, height, cell)
			lost[i] = blockers.soften(contactSpread, float32(contactReach*st.List.Bounds().Size().Len()/cell))
		}
	})
	shade := image.NewAlpha(image.Rect(0, 0, width, height))
	for i := range shade.Pix {
		shade.Pix[i] = srgb.Byte(1 - (1-Darkness*lost[0].values[i])*(1-contactDarkness*lost[1].values[i]))
	}
	return shade
}

// Key is all that a soft shadow depends on.
type Key struct {
	revision uint64
	light    vmath.Vec4d
	area     vmath.Box
}

// KeyOf returns the key of the stage's soft shadow, or zero if it has none.
func KeyOf(st *stage.Stage) Key {
	if !st.Ground.Soft {
		return Key{}
	}
	return Key{st.List.Revision, st.Lights[0].Position, st.Ground.Area}
}

// At reads a shade between its cells, at u, v from 0 to 1.
func At(shade *image.Alpha, u, v float64) float32 {
	x, y := max(u*float64(shade.Rect.Dx())-0.5, 0), max(v*float64(shade.Rect.Dy())-0.5, 0)
	row := func(y int) float64 {
		left, right := float64(shade.AlphaAt(int(x), y).A), float64(shade.AlphaAt(int(x)+1, y).A)
		return left + (x-math.Floor(x))*(right-left)
	}
	return float32(row(int(y))+(y-math.Floor(y))*(row(int(y)+1)-row(int(y)))) / 255
}
