//go:build cgo

package glutil

import (
	"fmt"
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"
)

// Framebuffer is a framebuffer object; the zero value is one not yet made.
type Framebuffer uint32

// Bind directs drawing and reading to the framebuffer, making it if need be.
func (f *Framebuffer) Bind() {
	if *f == 0 {
		*f = Framebuffer(generate(gl.GenFramebuffers))
	}
	gl.BindFramebuffer(gl.FRAMEBUFFER, uint32(*f))
}

// Delete frees the framebuffer, but not its attachments.
func (f *Framebuffer) Delete() { release((*uint32)(f), gl.DeleteFramebuffers) }

// Attach attaches a texture to the bound framebuffer.
func Attach(attachment uint32, t Texture) { gl.FramebufferTexture(gl.FRAMEBUFFER, attachment, t.id, 0) }

// AttachLayer attaches one layer of an array texture to the bound framebuffer.
func AttachLayer(attachment uint32, t Texture, layer int) {
	gl.FramebufferTextureLayer(gl.FRAMEBUFFER, attachment, t.id, 0, int32(layer))
}

// CheckFramebuffer reports whether the bound framebuffer can be drawn to.
func CheckFramebuffer() error {
	if err := Err(); err != nil {
		return err
	}
	if status := gl.CheckFramebufferStatus(gl.FRAMEBUFFER); status != gl.FRAMEBUFFER_COMPLETE {
		return fmt.Errorf("the graphics driver refuses a framebuffer (status 0x%04x); try a smaller size or fewer samples", status)
	}
	return nil
}

// Blit copies the colours at the origin of one framebuffer to an area of another,
// measured from its bottom left. Framebuffer 0 is the window.
func Blit(from, to Framebuffer, area image.Rectangle) {
	gl.BindFramebuffer(gl.READ_FRAMEBUFFER, uint32(from))
	gl.BindFramebuffer(gl.DRAW_FRAMEBUFFER, uint32(to))
	gl.BlitFramebuffer(0, 0, int32(area.Dx()), int32(area.Dy()),
		int32(area.Min.X), int32(area.Min.Y), int32(area.Max.X), int32(area.Max.Y), gl.COLOR_BUFFER_BIT, gl.NEAREST)
}

// ReadPixels returns the bytes of the bound framebuffer, top row first.
func ReadPixels(width, height int) *image.NRGBA {
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	gl.ReadPixels(0, 0, int32(width), int32(height), gl.RGBA, gl.UNSIGNED_BYTE, gl.Ptr(img.Pix))
	spare := make([]uint8, img.Stride)
	for y := range height / 2 {
		top, bottom := img.Pix[y*img.Stride:][:img.Stride], img.Pix[(height-1-y)*img.Stride:][:img.Stride]
		copy(spare, top)
		copy(top, bottom)
		copy(bottom, spare)
	}
	return img
}
