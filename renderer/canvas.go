//go:build cgo

package renderer

import (
	"fmt"
	"image"

	"github.com/gnomon/gnomon/scene"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
)

// canvas is the off-screen framebuffer of the picture. In linear colour it is sRGB,
// so blending and the averaging of samples happen in linear light.
type canvas struct {
	shape                  glutil.Storage
	color, depth, averaged glutil.Texture
	drawing, resolved      glutil.Framebuffer

	askedSamples int
	warning      string
}

func (c *canvas) fit(d *device, st *stage.Stage) error {
	if largest := d.limits.textureSize; max(st.Width, st.Height) > largest {
		return fmt.Errorf("%dx%d is more than this driver can draw; keep each side to %d", st.Width, st.Height, largest)
	}
	shape := glutil.Storage{Format: colorFormat(st.Linear()), Width: st.Width, Height: st.Height, Samples: c.samplesFor(d, st)}
	if shape == c.shape {
		return nil
	}
	c.delete()
	useScratchUnit()
	if shape.Samples > 1 {
		c.averaged = glutil.NewStorage(glutil.Storage{Format: shape.Format, Width: shape.Width, Height: shape.Height})
		c.resolved.Bind()
		glutil.Attach(gl.COLOR_ATTACHMENT0, c.averaged)
	}
	c.color, c.depth = glutil.NewStorage(shape), newDepth(shape)
	c.drawing.Bind()
	glutil.Attach(gl.COLOR_ATTACHMENT0, c.color)
	glutil.Attach(gl.DEPTH_STENCIL_ATTACHMENT, c.depth)
	if err := glutil.CheckFramebuffer(); err != nil {
		return err
	}
	c.shape = shape
	return nil
}

func colorFormat(srgb bool) uint32 {
	if srgb {
		return gl.SRGB8_ALPHA8
	}
	return gl.RGBA8
}

func newDepth(shape glutil.Storage) glutil.Texture {
	shape.Format = gl.DEPTH24_STENCIL8
	return glutil.NewStorage(shape)
}

func (c *canvas) samplesFor(d *device, st *stage.Stage) int {
	asked := st.Settings.Samples
	samples := max(min(asked, d.limits.samples), 1)
	if asked != c.askedSamples {
		c.askedSamples, c.warning = asked, ""
		if asked > samples {
			c.warning = fmt.Sprintf("this driver takes at most %d samples a pixel, not %d", samples, asked)
		}
	}
	st.Warn(c.warning)
	return samples
}

func (c *canvas) bind() {
	c.drawing.Bind()
	gl.Viewport(0, 0, int32(c.shape.Width), int32(c.shape.Height))
}

func (c *canvas) clear(st *stage.Stage) {
	c.bind()
	gl.ClearColor(st.Background[0], st.Background[1], st.Background[2], st.Background[3])
	// Under a test that wants greater depths, nothing would pass the far plane.
	if st.Settings.DepthFunc&(scene.Greater|scene.Less) == scene.Greater {
		gl.ClearDepth(0)
		defer gl.ClearDepth(1)
	}
	gl.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT)
}

func (c *canvas) resolve() {
	if c.shape.Samples > 1 {
		glutil.Blit(c.drawing, c.resolved, image.Rect(0, 0, c.shape.Width, c.shape.Height))
	}
}

// finished returns the picture with one sample a pixel.
func (c *canvas) finished() (glutil.Framebuffer, glutil.Texture) {
	if c.shape.Samples > 1 {
		return c.resolved, c.averaged
	}
	return c.drawing, c.color
}

func (c *canvas) delete() {
	c.color.Delete()
	c.depth.Delete()
	c.averaged.Delete()
	c.drawing.Delete()
	c.resolved.Delete()
	c.shape = glutil.Storage{}
}
