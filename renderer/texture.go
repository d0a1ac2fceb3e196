//go:build cgo

package renderer

import (
	"fmt"
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"
	scale "golang.org/x/image/draw"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

type imageKey struct {
	image *image.NRGBA
	srgb  bool
}

type gpuImage struct {
	texture glutil.Texture
	warning string
}

type samplerKey struct {
	filter       scene.Filter
	wrapU, wrapV scene.Wrap
}

type textureCache struct {
	images   map[imageKey]*gpuImage
	samplers map[samplerKey]glutil.Sampler
}

// bindTexture attaches a texture to a unit; with srgb, reading it gives linear light.
func (d *device) bindTexture(unit int, t *scene.Texture, srgb bool) {
	key := imageKey{t.Image, srgb}
	img, known := d.textures.images[key]
	if !known {
		img = uploadImage(key, d.limits.textureSize)
		d.textures.images[key] = img
	}
	d.warn(img.warning)
	img.texture.Bind(unit)
	d.textures.sampler(samplerKey{t.Filter, t.WrapU, t.WrapV}).Bind(unit)
}

func uploadImage(key imageKey, largest int) *gpuImage {
	uploaded, pixels := new(gpuImage), key.image
	if size := pixels.Rect.Size(); max(size.X, size.Y) > largest {
		pixels = image.NewNRGBA(image.Rect(0, 0, min(size.X, largest), min(size.Y, largest)))
		scale.ApproxBiLinear.Scale(pixels, pixels.Rect, key.image, key.image.Rect, scale.Src, nil)
		uploaded.warning = fmt.Sprintf("a %dx%d texture is larger than this driver allows, and was scaled to %dx%d",
			size.X, size.Y, pixels.Rect.Dx(), pixels.Rect.Dy())
	}
	useScratchUnit()
	uploaded.texture = glutil.NewColorTexture(pixels, colorFormat(key.srgb))
	gl.GenerateMipmap(gl.TEXTURE_2D)
	return uploaded
}

func (c *textureCache) sampler(key samplerKey) glutil.Sampler {
	sampler, known := c.samplers[key]
	if known {
		return sampler
	}
	minify, magnify := int32(gl.LINEAR_MIPMAP_LINEAR), int32(gl.LINEAR)
	switch key.filter {
	case scene.FilterNearest:
		minify, magnify = gl.NEAREST, gl.NEAREST
	case scene.FilterLinear:
		minify = gl.LINEAR
	}
	wraps := [...]int32{scene.WrapRepeat: gl.REPEAT, scene.WrapClamp: gl.CLAMP_TO_EDGE, scene.WrapMirror: gl.MIRRORED_REPEAT}
	sampler = glutil.NewSampler()
	sampler.Set(gl.TEXTURE_MIN_FILTER, minify)
	sampler.Set(gl.TEXTURE_MAG_FILTER, magnify)
	sampler.Set(gl.TEXTURE_WRAP_S, wraps[key.wrapU])
	sampler.Set(gl.TEXTURE_WRAP_T, wraps[key.wrapV])
	c.samplers[key] = sampler
	return sampler
}

func (c *textureCache) forgetUnused(st *stage.Stage) {
	used := map[*image.NRGBA]bool{}
	for i := range st.Surfaces {
		for _, texture := range st.Surfaces[i].Material.Textures {
			used[texture.Image] = true
		}
	}
	for key, img := range c.images {
		if !used[key.image] {
			img.texture.Delete()
			delete(c.images, key)
		}
	}
}

func (c *textureCache) delete() {
	c.forgetUnused(new(stage.Stage))
	for _, sampler := range c.samplers {
		sampler.Delete()
	}
	clear(c.samplers)
}
