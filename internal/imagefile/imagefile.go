// Package imagefile decodes the images that serve as textures and environments.
package imagefile

import (
	"image"
	"image/color"
	"image/draw"
	"path/filepath"
	"sync"

	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/parallel"
)

// Cache decodes each file once, whoever asks. The zero value is ready, and safe for concurrent use.
type Cache struct{ decoders sync.Map }

// Load returns the image in the file at path.
func (c *Cache) Load(path string) (*image.NRGBA, error) {
	decoder, _ := c.decoders.LoadOrStore(filepath.Clean(path), sync.OnceValues(func() (*image.NRGBA, error) {
		file, err := input.Open(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		return Decode(file)
	}))
	return decoder.(func() (*image.NRGBA, error))()
}

// Decode decodes an image, whose format is told from its content.
func Decode(file *input.File) (*image.NRGBA, error) {
	decoded, err := decode(file)
	if err != nil {
		return nil, err
	}
	return straightAlpha(decoded), nil
}

func straightAlpha(source image.Image) *image.NRGBA {
	switch source := source.(type) {
	case *image.NRGBA:
		return source
	case *image.Paletted:
		return lookUp(source)
	case *image.RGBA:
		if source.Opaque() {
			return (*image.NRGBA)(source)
		}
	}
	bounds := source.Bounds()
	result := image.NewNRGBA(bounds)
	var target draw.Image = result
	// Opaque pixels are the same in both types, and image/draw is fast only into RGBA.
	if source, ok := source.(interface{ Opaque() bool }); ok && source.Opaque() {
		target = (*image.RGBA)(result)
	}
	parallel.Ranges(bounds.Dy(), 128, func(top, bottom int) {
		band := image.Rect(bounds.Min.X, bounds.Min.Y+top, bounds.Max.X, bounds.Min.Y+bottom)
		draw.Draw(target, band, source, band.Min, draw.Src)
	})
	return result
}

// lookUp converts each colour of a palette once, where image/draw would convert each pixel.
func lookUp(source *image.Paletted) *image.NRGBA {
	var palette [256][4]uint8
	for i, entry := range source.Palette[:min(len(source.Palette), len(palette))] {
		c := color.NRGBAModel.Convert(entry).(color.NRGBA)
		palette[i] = [4]uint8{c.R, c.G, c.B, c.A}
	}
	result := image.NewNRGBA(source.Rect)
	parallel.Each(source.Rect.Dy(), func(y int) {
		row := result.Pix[y*result.Stride:]
		for x, index := range source.Pix[y*source.Stride:][:source.Rect.Dx()] {
			*(*[4]uint8)(row[4*x:]) = palette[index]
		}
	})
	return result
}
