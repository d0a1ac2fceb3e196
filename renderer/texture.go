//go:build cgo

package renderer

import (
	"fmt"
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"
	scale "golang.org/x/image/draw"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/internal/texel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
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
	tables   map[bool]*srgb.Table
	uniforms [scene.MaxTextures]layerUniforms
}

// layerUniforms is the names of one Layer of mapping.glsl, spelled once so that no frame builds strings.
type layerUniforms struct{ transformU, transformV, channel, sector, axes, halfSize string }

func newLayerUniforms() (names [scene.MaxTextures]layerUniforms) {
	for i := range names {
		of := fmt.Sprintf("layers[%d].", i)
		names[i] = layerUniforms{of + "transformU", of + "transformV", of + "channel", of + "sector", of + "axes", of + "halfSize"}
	}
	return names
}

func (d *device) bindLayers(st *stage.Stage, program *glutil.Program, s *stage.Surface) {
	for i := range s.Layers {
		layer, names := &s.Layers[i], &d.textures.uniforms[i]
		d.bindTexture(st, colorUnit+i, layer)
		var channel vmath.Vec4
		channel[layer.Channel] = 1
		program.SetVec4(names.channel, channel)
		program.SetVec4(names.transformU, layer.Transform[0].Extend(layer.Strength))
		program.SetVec4(names.transformV, layer.Transform[1].Extend(0))
		if layer.Mapping > scene.MappingUV2 {
			program.SetVec4(names.sector, layer.Sector)
			program.SetMat3Rows(names.axes, layer.Axes[0], layer.Axes[1], layer.Axes[2])
			program.SetVec3(names.halfSize, layer.HalfSize(s.Space.Half))
			program.SetMat4("meshToTextureSpace", s.Space.FromMesh)
		}
	}
}

// tapsFor returns how many reads the shader makes with its own derivatives, as it must where coordinates jump; 0 leaves it to the driver.
func tapsFor(layer *texel.Layer) uint8 {
	switch {
	case layer.Mapping < scene.MappingCylindrical:
		return 0
	case layer.Filter == scene.FilterAnisotropic:
		return 4
	}
	return 1
}

func (d *device) bindTexture(st *stage.Stage, unit int, t *texel.Layer) {
	filter := t.Filter
	if tapsFor(t) > 1 {
		filter = scene.FilterTrilinear
	} else if filter == scene.FilterAnisotropic && d.limits.anisotropy < 2 {
		st.Warn("this driver has no anisotropic filtering, so textures are trilinear")
	}
	key := imageKey{t.Image, st.Linear() && t.Role.IsColor()}
	img, known := d.textures.images[key]
	if !known {
		img = uploadImage(key, d.textures.table(key.srgb), d.limits.textureSize)
		d.textures.images[key] = img
	}
	st.Warn(img.warning)
	img.texture.Bind(unit)
	d.textures.sampler(samplerKey{filter, t.WrapU, t.WrapV}, d.limits.anisotropy).Bind(unit)
}

func (c *textureCache) table(curved bool) *srgb.Table {
	if c.tables[curved] == nil {
		c.tables[curved] = srgb.NewTable(curved)
	}
	return c.tables[curved]
}

func uploadImage(key imageKey, table *srgb.Table, largest int) *gpuImage {
	uploaded, pixels := new(gpuImage), key.image
	if size := pixels.Rect.Size(); max(size.X, size.Y) > largest {
		pixels = image.NewNRGBA(image.Rect(0, 0, min(size.X, largest), min(size.Y, largest)))
		scale.BiLinear.Scale(pixels, pixels.Rect, key.image, key.image.Rect, scale.Src, nil)
		uploaded.warning = fmt.Sprintf("a %dx%d texture is larger than this driver allows, and was scaled to %dx%d",
			size.X, size.Y, pixels.Rect.Dx(), pixels.Rect.Dy())
	}
	useScratchUnit()
	// Not glGenerateMipmap: drivers differ on whether it averages light, and llvmpipe compiles a shader for it on every run.
	uploaded.texture = glutil.NewColorTexture(colorFormat(key.srgb), texel.NewMipmap(pixels, table).Levels()...)
	return uploaded
}

func (c *textureCache) sampler(key samplerKey, anisotropy int) glutil.Sampler {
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
	wraps := [...]int32{scene.WrapRepeat: gl.REPEAT, scene.WrapClamp: gl.CLAMP_TO_EDGE, scene.WrapMirror: gl.MIRRORED_REPEAT, scene.WrapBorder: gl.CLAMP_TO_BORDER}
	sampler = glutil.NewSampler()
	sampler.Set(gl.TEXTURE_MIN_FILTER, minify)
	sampler.Set(gl.TEXTURE_MAG_FILTER, magnify)
	sampler.Set(gl.TEXTURE_WRAP_S, wraps[key.wrapU])
	sampler.Set(gl.TEXTURE_WRAP_T, wraps[key.wrapV])
	if key.filter == scene.FilterAnisotropic && anisotropy > 1 {
		sampler.Set(gl.TEXTURE_MAX_ANISOTROPY, int32(anisotropy))
	}
	c.samplers[key] = sampler
	return sampler
}

func (c *textureCache) forgetUnused(used map[*image.NRGBA]bool) {
	for key, img := range c.images {
		if !used[key.image] {
			img.texture.Delete()
			delete(c.images, key)
		}
	}
}

func (c *textureCache) delete() {
	c.forgetUnused(nil)
	for _, sampler := range c.samplers {
		sampler.Delete()
	}
	clear(c.samplers)
}
