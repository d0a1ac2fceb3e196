package imagefile

import (
	"image"

	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// LoadPanorama reads an image as linear light. Any but Radiance HDR is taken to be sRGB.
func LoadPanorama(path string) (*scene.Panorama, error) {
	file, err := input.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	decoded, err := decode(file)
	if err != nil {
		return nil, err
	}
	size, light := decoded.Bounds().Size(), lightOf(decoded)
	panorama := &scene.Panorama{Width: size.X, Height: size.Y, Pixels: make([]vmath.Vec3, size.X*size.Y)}
	parallel.Ranges(len(panorama.Pixels), 1<<16, func(start, end int) {
		for i := start; i < end; i++ {
			panorama.Pixels[i] = light(i)
		}
	})
	return panorama, nil
}

// lightOf returns the linear light of each pixel, counted row by row.
func lightOf(decoded image.Image) func(i int) vmath.Vec3 {
	if hdr, ok := decoded.(*radiance); ok {
		return hdr.light
	}
	var linear [256]float32
	for i := range linear {
		linear[i] = srgb.Decode(float32(i) / 255)
	}
	encoded, width := straightAlpha(decoded), decoded.Bounds().Dx()
	return func(i int) vmath.Vec3 {
		pixel := encoded.Pix[i/width*encoded.Stride+i%width*4:]
		return vmath.Vec3{linear[pixel[0]], linear[pixel[1]], linear[pixel[2]]}
	}
}
