// Package texel reads textures on the CPU as OpenGL does.
package texel

import (
	"image"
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

func floor(v float32) int { return int(math.Floor(float64(v))) }

func bytesAt(img *image.NRGBA, t *scene.Texture, x, y int) [4]uint8 {
	if x, y = wrap(x, img.Rect.Dx(), t.WrapU), wrap(y, img.Rect.Dy(), t.WrapV); x < 0 || y < 0 {
		return [4]uint8{}
	}
	return [4]uint8(img.Pix[y*img.Stride+4*x:])
}

// Nearest returns the texel that holds uv, as it is stored.
func Nearest(t *scene.Texture, uv vmath.Vec2) vmath.Vec4 {
	p := bytesAt(t.Image, t, floor(uv[0]*float32(t.Image.Rect.Dx())), floor((1-uv[1])*float32(t.Image.Rect.Dy())))
	return vmath.Vec4{float32(p[0]), float32(p[1]), float32(p[2]), float32(p[3])}.Scale(1.0 / 255)
}
