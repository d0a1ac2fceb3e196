//go:build cgo

package glutil

import (
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"
)

// Texture is a texture object. The constructors leave it bound to the active unit.
type Texture struct{ id, target uint32 }

// Storage is the shape of a texture that is drawn into.
type Storage struct {
	// Format is a sized internal format, such as gl.RGBA8.
	Format        uint32
	Width, Height int
	// Samples above 1 make a multisample texture, and Layers above 0 an array.
	Samples, Layers int
}

// NewTexture returns a texture with no storage, filtered linearly and clamped.
func NewTexture(target uint32) Texture {
	t := Texture{generate(gl.GenTextures), target}
	gl.BindTexture(target, t.id)
	if target != gl.TEXTURE_2D_MULTISAMPLE && target != gl.TEXTURE_2D_MULTISAMPLE_ARRAY {
		gl.TexParameteri(target, gl.TEXTURE_MIN_FILTER, gl.LINEAR)
		gl.TexParameteri(target, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE)
		gl.TexParameteri(target, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE)
	}
	return t
}

// NewStorage returns a texture with undefined contents.
func NewStorage(s Storage) Texture {
	width, height, layers, samples := int32(s.Width), int32(s.Height), int32(s.Layers), int32(s.Samples)
	layout, component := transferFormat(s.Format)
	var t Texture
	switch {
	case samples > 1 && layers > 0:
		t = NewTexture(gl.TEXTURE_2D_MULTISAMPLE_ARRAY)
		gl.TexImage3DMultisample(t.target, samples, s.Format, width, height, layers, true)
	case samples > 1:
		t = NewTexture(gl.TEXTURE_2D_MULTISAMPLE)
		gl.TexImage2DMultisample(t.target, samples, s.Format, width, height, true)
	case layers > 0:
		t = NewTexture(gl.TEXTURE_2D_ARRAY)
		gl.TexImage3D(t.target, 0, int32(s.Format), width, height, layers, 0, layout, component, nil)
	default:
		t = NewTexture(gl.TEXTURE_2D)
		gl.TexImage2D(t.target, 0, int32(s.Format), width, height, 0, layout, component, nil)
	}
	return t
}

// transferFormat is a pixel format that suits the internal one, which GL wants even with no pixels.
func transferFormat(format uint32) (layout, component uint32) {
	switch format {
	case gl.DEPTH24_STENCIL8:
		return gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8
	case gl.DEPTH_COMPONENT32F:
		return gl.DEPTH_COMPONENT, gl.FLOAT
	}
	return gl.RGBA, gl.UNSIGNED_BYTE
}

// NewColorTexture uploads an image, top row at t = 0, in the internal format. Any further images are its mipmaps.
func NewColorTexture(format uint32, levels ...*image.NRGBA) Texture {
	t := NewTexture(gl.TEXTURE_2D)
	if len(levels) > 1 { // so that the driver makes room for them at once
		gl.TexParameteri(t.target, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
	}
	for level, img := range levels {
		upload(level, img.Pix, img.Stride/4, img.Rect.Size(), format, gl.RGBA)
	}
	return t
}

// NewAlphaTexture uploads a mask, top row at t = 0, into the red channel.
func NewAlphaTexture(img *image.Alpha) Texture {
	t := NewTexture(gl.TEXTURE_2D)
	upload(0, img.Pix, img.Stride, img.Rect.Size(), gl.R8, gl.RED)
	return t
}

func upload(level int, pixels []uint8, rowLength int, size image.Point, format, layout uint32) {
	gl.PixelStorei(gl.UNPACK_ALIGNMENT, 1)
	gl.PixelStorei(gl.UNPACK_ROW_LENGTH, int32(rowLength))
	gl.TexImage2D(gl.TEXTURE_2D, int32(level), int32(format), int32(size.X), int32(size.Y), 0, layout, gl.UNSIGNED_BYTE, gl.Ptr(pixels))
	gl.PixelStorei(gl.UNPACK_ROW_LENGTH, 0)
}

// Made reports whether the texture exists.
func (t *Texture) Made() bool { return t.id != 0 }

// Bind attaches the texture to a texture unit.
func (t *Texture) Bind(unit int) {
	gl.ActiveTexture(gl.TEXTURE0 + uint32(unit))
	gl.BindTexture(t.target, t.id)
}

// Delete frees the texture.
func (t *Texture) Delete() { release(&t.id, gl.DeleteTextures) }

// Sampler is a sampler object: a way to filter and wrap, apart from any texture.
type Sampler uint32

// NewSampler returns a sampler with OpenGL's defaults.
func NewSampler() Sampler { return Sampler(generate(gl.GenSamplers)) }

// Set sets one parameter.
func (s Sampler) Set(name uint32, value int32) { gl.SamplerParameteri(uint32(s), name, value) }

// Bind makes the sampler rule a texture unit; the zero Sampler hands it back to the texture.
func (s Sampler) Bind(unit int) { gl.BindSampler(uint32(unit), uint32(s)) }

// Delete frees the sampler.
func (s *Sampler) Delete() { release((*uint32)(s), gl.DeleteSamplers) }
