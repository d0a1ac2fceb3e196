// Package pattern draws the procedural textures. They tile, and being images they
// are filtered like any other, in every back end.
package pattern

import (
	"image"
	"image/color"

	"github.com/gnomon/gnomon/internal/colors"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
)

// Kind is a kind of pattern.
type Kind uint8

// The kinds.
const (
	Checker Kind = iota
	Noise
	Ramp
)

// Names lists the spellings of the values, in order.
func (Kind) Names() []string { return []string{"checker", "noise", "ramp"} }

// Pattern is a value from 0 to 1 at each point, shown through a gradient.
type Pattern struct {
	Kind *Kind `key:"pattern" help:"a procedural texture, in place of an image; a ramp is 1D"`
	scene.Gradient
	Alphas  []float64 `key:"alphas" range:"0,1" help:"a pattern's alpha, in even steps as its colours are"`
	Cells   int       `key:"cells" range:"1,256" help:"squares, or the coarsest blotches, across a pattern"`
	Octaves int       `key:"octaves" range:"1,9" help:"layers of noise, each twice as fine and half as strong"`
	Seed    int       `key:"seed" help:"chooses among noises"`
}

// New returns a pattern of no kind, with the defaults.
func New() Pattern { return Pattern{Cells: 8, Octaves: 5} }

// Lay sets the texture's image and, for a ramp, the mapping and wrap that suit one.
func (p *Pattern) Lay(t *scene.Texture) {
	t.Image = p.image()
	if *p.Kind == Ramp {
		t.Mapping, t.WrapU = scene.MappingLinear, scene.WrapClamp
	}
}

func (p *Pattern) image() *image.NRGBA {
	width, height := 512, 512
	value := func(u, v float64) float64 { return fractal(u, v, p.Cells, p.Octaves, uint32(p.Seed)) }
	switch *p.Kind {
	case Ramp:
		height, value = 1, func(u, _ float64) float64 { return u }
	case Checker:
		width = max(1024/p.Cells, 16) * p.Cells
		height, value = width, func(u, v float64) float64 { return float64((int(u*float64(p.Cells)) + int(v*float64(p.Cells))) % 2) }
	}
	palette, img := p.palette(), image.NewNRGBA(image.Rect(0, 0, width, height))
	parallel.Each(height, func(y int) {
		for x := range width {
			t := value((float64(x)+0.5)/float64(width), 1-(float64(y)+0.5)/float64(height))
			img.SetNRGBA(x, y, palette[int(min(max(t, 0), 1)*float64(len(palette)-1)+0.5)])
		}
	})
	return img
}

func (p *Pattern) palette() []color.NRGBA {
	gradient, alphas := p.Gradient, scene.Gradient{Colors: []scene.Color{scene.Gray(1)}}
	if len(gradient.Colors) == 0 {
		gradient.Colors = []scene.Color{scene.Hex(0x505050), scene.Hex(0xf0f0f0)}
	}
	for i, alpha := range p.Alphas {
		alphas.Colors = append(alphas.Colors[:i], scene.Gray(float32(alpha)))
	}
	palette := make([]color.NRGBA, 1024)
	for i := range palette {
		t := float64(i) / float64(len(palette)-1)
		c := colors.At(&gradient, t).RGB
		palette[i] = color.NRGBA{srgb.Byte(c[0]), srgb.Byte(c[1]), srgb.Byte(c[2]), srgb.Byte(colors.At(&alphas, t).RGB[0])}
	}
	return palette
}
