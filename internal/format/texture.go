package format

import (
	"image"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// ImageName is an image as a line of some file names it.
type ImageName struct {
	Referrer string
	Line     int
	Name     string
}

// LoadImages finds the images and decodes them on every core. Those that fail are nil, with a warning.
func (c *Context) LoadImages(names []ImageName) []*image.NRGBA {
	paths := make([]string, len(names))
	var missing []string
	var firstMissing ImageName
	for i, name := range names {
		if slices.Contains(missing, name.Name) {
			continue
		}
		if path, found := c.Find(name.Referrer, name.Name); found {
			paths[i] = path
		} else if missing = append(missing, name.Name); len(missing) == 1 {
			firstMissing = name
		}
	}
	if len(missing) > 0 {
		c.Warn(diag.Errorf(firstMissing.Referrer, firstMissing.Line,
			"texture not found: %s; put it beside the model or in a textures folder there", List(missing)))
	}
	images, failures := make([]*image.NRGBA, len(names)), make([]error, len(names))
	parallel.Each(len(names), func(i int) {
		if paths[i] != "" {
			images[i], failures[i] = c.Images.Load(paths[i])
		}
	})
	for i, failure := range failures {
		if failure != nil && slices.Index(paths, paths[i]) == i {
			c.Warn(failure)
		}
	}
	return images
}

// Textured returns a white material that shows a texture.
func Textured(name string, texture scene.Texture) *scene.Material {
	material := scene.NewMaterial()
	material.Name, material.Textures = name, []scene.Texture{texture}
	material.Ambient, material.Diffuse = scene.Gray(1), scene.Gray(1)
	return material
}

// UV returns a texture coordinate, which is 0,0 if the numbers are not finite.
func UV(u, v float64) vmath.Vec2 {
	if math.Abs(u) <= math.MaxFloat32 && math.Abs(v) <= math.MaxFloat32 {
		return vmath.Vec2{float32(u), float32(v)}
	}
	return vmath.Vec2{}
}
