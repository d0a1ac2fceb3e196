//go:build cgo

package renderer

import (
	"image"
	"image/color"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/scene/vmath"
)

// place turns an area of the picture, from its top left, into one of the framebuffer.
func (t Target) place(area image.Rectangle) image.Rectangle {
	return image.Rect(area.Min.X, t.Height-area.Max.Y, area.Max.X, t.Height-area.Min.Y).Add(image.Pt(t.X, t.Y))
}

func (t Target) bind(area image.Rectangle) {
	placed := t.place(area)
	gl.BindFramebuffer(gl.FRAMEBUFFER, t.Framebuffer)
	gl.Viewport(int32(placed.Min.X), int32(placed.Min.Y), int32(placed.Dx()), int32(placed.Dy()))
}

func (t Target) fill(c color.NRGBA) {
	gl.BindFramebuffer(gl.FRAMEBUFFER, t.Framebuffer)
	gl.Enable(gl.SCISSOR_TEST)
	gl.Scissor(int32(t.X), int32(t.Y), int32(t.Width), int32(t.Height))
	gl.ClearColor(float32(c.R)/255, float32(c.G)/255, float32(c.B)/255, 1)
	gl.Clear(gl.COLOR_BUFFER_BIT)
	gl.Disable(gl.SCISSOR_TEST)
}

// present copies the finished pane to its place.
func (v *view) present(d *device, pane *layout.Pane, target Target) {
	framebuffer, texture := v.canvas.finished()
	channels := pane.Channels()
	if channels[0] {
		glutil.Blit(framebuffer, glutil.Framebuffer(target.Framebuffer), target.place(pane.Area))
		target.bind(pane.Area)
		return
	}
	// A blit would ignore the colour mask.
	target.bind(pane.Area)
	gl.ColorMask(channels[0], channels[1], channels[2], false)
	d.drawImage(&texture, vmath.Vec2{0, 1}, variant{options: withEncoding.when(v.stage.Linear())})
	writeColor(true)
}

// drawImage fills the viewport with the rows of a texture from t = rows[0] at the bottom to rows[1].
func (d *device) drawImage(texture *glutil.Texture, rows vmath.Vec2, v variant) {
	v.vertex, v.fragment = "screen.vert", "image.frag"
	if program := d.use(v); program != nil {
		program.SetVec2("rows", rows)
		texture.Bind(colorUnit)
		glutil.Sampler(0).Bind(colorUnit)
		d.copyQuad()
	}
}

// labelPass lays a pane's name over it.
type labelPass struct {
	texture glutil.Texture
	area    image.Rectangle
	madeFor labelKey
}

type labelKey struct {
	text   string
	pane   image.Rectangle
	height int
}

func (p *labelPass) draw(d *device, pane *layout.Pane, target Target) {
	if key := (labelKey{pane.Label, pane.Area, target.Height}); key != p.madeFor {
		p.madeFor = key
		p.texture.Delete()
		if label := pane.DrawLabel(target.Height); label != nil {
			p.texture, p.area = glutil.NewColorTexture(gl.RGBA8, label), label.Rect
		}
	}
	if p.texture.Made() {
		target.bind(p.area)
		blendOver()
		d.drawImage(&p.texture, vmath.Vec2{1, 0}, variant{})
		gl.Disable(gl.BLEND)
	}
}
