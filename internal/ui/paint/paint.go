//go:build cgo

// Package paint draws a ui.Canvas with OpenGL, in one call.
package paint

import (
	"errors"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/ui"
	"github.com/gnomon/gnomon/shaders"
)

// Painter serves one canvas, whose atlas it keeps on the GPU. The zero value is
// ready, and compiles nothing until there is something to paint.
type Painter struct {
	program  *glutil.Program
	array    glutil.VertexArray
	quads    glutil.Buffer
	atlas    glutil.Texture
	revision uint64
}

// Over paints the canvas over the bound framebuffer.
func (p *Painter) Over(c *ui.Canvas) error { return p.paint(c, gl.ONE, gl.ONE_MINUS_SRC_ALPHA) }

// Under paints each quad behind what the bound framebuffer holds by then, which is premultiplied.
func (p *Painter) Under(c *ui.Canvas) error { return p.paint(c, gl.ONE_MINUS_DST_ALPHA, gl.ONE) }

func (p *Painter) paint(c *ui.Canvas, sourceFactor, destinationFactor uint32) error {
	if len(c.Quads) == 0 {
		return nil
	}
	if p.program == nil {
		if err := p.compile(); err != nil {
			return err
		}
	}
	p.atlas.Bind(0)
	if p.revision != c.Atlas.Revision {
		p.atlas.Delete()
		p.atlas, p.revision = glutil.NewAlphaTexture(c.Atlas.Image), c.Atlas.Revision
	}
	p.upload(c.Quads)
	width, height := c.Pixels()
	p.program.Use()
	p.program.SetVec2("viewport", [2]float32{float32(width), float32(height)})
	gl.Viewport(0, 0, int32(width), int32(height))
	gl.Enable(gl.BLEND)
	gl.BlendEquation(gl.FUNC_ADD)
	gl.BlendFunc(sourceFactor, destinationFactor)
	gl.DrawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, int32(len(c.Quads)))
	gl.Disable(gl.BLEND)
	return nil
}

func (p *Painter) compile() (err error) {
	vertex, vertexErr := shaders.Source("ui.vert")
	fragment, fragmentErr := shaders.Source("ui.frag")
	if err := errors.Join(vertexErr, fragmentErr); err != nil {
		return err
	}
	p.atlas = glutil.NewTexture(gl.TEXTURE_2D)
	p.program, err = glutil.NewProgram(vertex, fragment)
	return err
}

func (p *Painter) upload(quads []ui.Quad) {
	p.array.Bind()
	glutil.Upload(&p.quads, gl.ARRAY_BUFFER, quads, gl.STREAM_DRAW)
	attribute(0, gl.FLOAT, unsafe.Offsetof(ui.Quad{}.Box))
	attribute(1, gl.FLOAT, unsafe.Offsetof(ui.Quad{}.Texel)) // with Radius and Feather
	attribute(2, gl.UNSIGNED_BYTE, unsafe.Offsetof(ui.Quad{}.Color))
}

func attribute(location, kind uint32, offset uintptr) {
	gl.EnableVertexAttribArray(location)
	gl.VertexAttribPointerWithOffset(location, 4, kind, kind != gl.FLOAT, int32(unsafe.Sizeof(ui.Quad{})), offset)
	gl.VertexAttribDivisor(location, 1)
}

// Delete frees what the painter holds.
func (p *Painter) Delete() {
	if p.program != nil {
		p.program.Delete()
	}
	p.array.Delete()
	p.quads.Delete()
	p.atlas.Delete()
}
