package stage

import (
	"image"
	"image/color"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/colors"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Backdrop is what shows where nothing is drawn.
type Backdrop struct {
	// Background is premultiplied. Under a gradient it is the colour half way down.
	Background vmath.Vec4
	// Gradient, if not nil, is one column of the picture's final bytes, top first.
	Gradient *image.NRGBA

	source *scene.Gradient
	linear bool
}

func (st *Stage) setBackdrop() {
	switch background := &st.Settings.Background; {
	case st.Environment.Skybox:
		st.Backdrop = Backdrop{Background: st.horizonColor().Extend(1)}
	case background.Transparent:
		st.Backdrop = Backdrop{}
	case background.Gradient == nil:
		st.Backdrop = Backdrop{Background: st.Color(background.Color).Extend(1)}
	case background.Gradient != st.source || st.linear != st.Linear():
		g := background.Gradient
		st.Backdrop = Backdrop{st.Color(colors.At(g, 0.5)).Extend(1), st.column(g), g, st.Linear()}
	}
}

func (st *Stage) column(g *scene.Gradient) *image.NRGBA {
	const rows = 1024
	column := image.NewNRGBA(image.Rect(0, 0, 1, rows))
	for y := range rows {
		c := colors.At(g, (float64(y)+0.5)/rows)
		if st.Linear() {
			c = colors.Encoded(c)
		}
		column.SetNRGBA(0, y, color.NRGBA{srgb.Byte(c.RGB[0]), srgb.Byte(c.RGB[1]), srgb.Byte(c.RGB[2]), 255})
	}
	return column
}

// horizonColor is what fog fades to under a skybox.
func (st *Stage) horizonColor() (mean vmath.Vec3) {
	const samples = 8
	for i := range samples {
		mean = mean.Add(st.Environment.Reflected(camera.Direction(360*float64(i)/samples, 8), 0.4))
	}
	return mean.Scale(st.Environment.Brightness * st.Exposure / samples).Min(vmath.Vec3{1, 1, 1})
}
