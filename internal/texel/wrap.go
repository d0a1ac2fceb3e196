// Package texel reads textures on the CPU as OpenGL does.
package texel

import (
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// wrap brings a texel's index into an image of the size, or gives −1 beyond a border.
func wrap(index, size int, mode scene.Wrap) int {
	switch {
	case uint(index) < uint(size):
		return index
	case mode == scene.WrapBorder:
		return -1
	case mode == scene.WrapClamp:
		return min(max(index, 0), size-1)
	case mode == scene.WrapMirror:
		index = (index%(2*size) + 2*size) % (2 * size)
		return min(index, 2*size-1-index)
	}
	return (index%size + size) % size
}

// Nearest returns the texel that holds uv, as it is stored.
func Nearest(t *scene.Texture, uv vmath.Vec2) vmath.Vec4 {
	width, height := t.Image.Rect.Dx(), t.Image.Rect.Dy()
	x := wrap(int(math.Floor(float64(uv[0])*float64(width))), width, t.WrapU)
	y := wrap(int(math.Floor(float64(1-uv[1])*float64(height))), height, t.WrapV)
	if x < 0 || y < 0 {
		return vmath.Vec4{}
	}
	p := t.Image.Pix[y*t.Image.Stride+4*x:]
	return vmath.Vec4{float32(p[0]), float32(p[1]), float32(p[2]), float32(p[3])}.Scale(1.0 / 255)
}
