//go:build cgo

package renderer

import (
	"fmt"
	"image"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// canvas is the off-screen framebuffer of the picture. In linear colour it is sRGB,
// so blending and the averaging of samples happen in linear light.
type canvas struct {
	shape                  glutil.Storage
	color, depth, averaged glutil.Texture
	drawing, resolved      glutil.Framebuffer

	// scale is 2 if each pixel is drawn as four, in place of four samples.
	scale int

	askedSamples int
	warning      string
}

func (c *canvas) fit(d *device, st *stage.Stage) error {
	if largest := d.limits.textureSize; max(st.Width, st.Height) > largest {
		return fmt.Errorf("%dx%d is more than this driver can draw; keep each side to %d", st.Width, st.Height, largest)
	}
	shape := glutil.Storage{Format: colorFormat(st.Linear()), Width: st.Width, Height: st.Height, Samples: c.samplesFor(d, st)}
	scale := 1
	if shape.Samples == 4 && supersamplingIsFaster(d, st) {
		scale, shape.Samples, shape.Width, shape.Height = 2, 1, 2*st.Width, 2*st.Height
	}
	if shape == c.shape && scale == c.scale {
		return nil
	}
	c.delete()
	useScratchUnit()
	if c.scale = scale; shape.Samples > 1 || scale > 1 {
		c.averaged = glutil.NewStorage(glutil.Storage{Format: shape.Format, Width: st.Width, Height: st.Height})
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

// supersamplingIsFaster holds for tiny triangles on a software driver, which shades a whole block of
// pixels for each, with all their samples. It is kept from what is measured in pixels.
func supersamplingIsFaster(d *device, st *stage.Stage) bool {
	if !d.budget.software || st.Settings.AmbientOcclusion || st.Settings.Debug == scene.DebugShadowMap || 2*max(st.Width, st.Height) > d.limits.textureSize {
		return false
	}
	triangles := 0
	for i := range st.Surfaces {
		s := &st.Surfaces[i]
		if triangles += len(s.Items) * s.Mesh.Count(); s.Mesh.Primitive != scene.Triangles {
			return false
		}
	}
	return triangles > d.budget.heavy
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

// resolve averages each pixel's samples. Under llvmpipe a blit would compile a shader on every run.
func (c *canvas) resolve(d *device) {
	area := image.Rect(0, 0, c.shape.Width/c.scale, c.shape.Height/c.scale)
	switch {
	case !c.averaged.Made():
	case d.budget.software:
		Target{Framebuffer: uint32(c.resolved), Height: area.Dy()}.bind(area)
		disableTests()
		d.drawImage(&c.color, vmath.Vec2{0, 1}, variant{samples: c.shape.Samples})
	default:
		glutil.Blit(c.drawing, c.resolved, area)
	}
}

// finished returns the picture with one sample a pixel.
func (c *canvas) finished() (glutil.Framebuffer, glutil.Texture) {
	if c.averaged.Made() {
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
