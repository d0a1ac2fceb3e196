//go:build cgo

package renderer

import (
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/environment"
	"github.com/gnomon/gnomon/internal/glutil"
)

// panoramaTexture has an environment's levels as its mipmaps.
type panoramaTexture struct {
	texture glutil.Texture
	source  *environment.Map
}

func (p *panoramaTexture) bind(m *environment.Map) {
	if m == nil {
		return
	}
	if p.source != m {
		p.texture.Delete()
		useScratchUnit()
		p.texture, p.source = glutil.NewTexture(gl.TEXTURE_2D), m
		for i, level := range m.Levels {
			// Full floats: the sun is brighter than half floats can hold.
			gl.TexImage2D(gl.TEXTURE_2D, int32(i), gl.RGB32F, int32(level.Width), int32(level.Height), 0, gl.RGB, gl.FLOAT, unsafe.Pointer(&level.Pixels[0]))
		}
		gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, int32(len(m.Levels)-1))
		gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR)
		gl.TexParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.REPEAT)
	}
	p.texture.Bind(panoramaUnit)
}
