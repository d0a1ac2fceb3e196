//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/detail"
	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Texture units.
const (
	colorUnit  = 0 // and one more for each further texture
	shadowUnit = scene.MaxTextures + iota - 1
	depthUnit
	panoramaUnit
	occlusionUnit
	// scratchUnit is where textures are made, so that none in use is displaced.
	scratchUnit
)

// device is what the passes share: resources on the GPU, and the record of this picture.
type device struct {
	limits   limits
	programs programCache
	meshes   meshCache
	textures textureCache
	stippler stippler
	budget   budget
	ladders  *detail.Library
	// dressed is the surface that the program in use is set up to shade, if any.
	dressed *stage.Surface
	// bare serves draws that make their vertices from gl_VertexID.
	bare glutil.VertexArray
	// lit has the options that the picture's lighting adds to a program.
	lit variant

	stats   Stats
	failure error
}

type limits struct{ textureSize, tileSize, samples, anisotropy int }

func newDevice() device {
	textureSize := min(glutil.Limit(gl.MAX_TEXTURE_SIZE), glutil.Limit(gl.MAX_RENDERBUFFER_SIZE))
	return device{
		limits: limits{
			textureSize: textureSize,
			tileSize:    min(textureSize, largestTile),
			samples:     min(glutil.Limit(gl.MAX_COLOR_TEXTURE_SAMPLES), glutil.Limit(gl.MAX_DEPTH_TEXTURE_SAMPLES)),
			anisotropy:  glutil.Anisotropy(),
		},
		budget:   budgetOf(glutil.IsSoftware() && glutil.Limit(gl.SUBPIXEL_BITS) >= detail.SubpixelBits),
		ladders:  new(detail.Library),
		programs: programCache{},
		meshes:   meshCache{},
		textures: textureCache{images: map[imageKey]*gpuImage{}, samplers: map[samplerKey]glutil.Sampler{}, tables: map[bool]*srgb.Table{}, uniforms: newLayerUniforms()},
	}
}

// begin sets the state that every pass starts from and goes back to, whatever the caller left.
func (d *device) begin(st *stage.Stage) {
	d.dressed = nil
	disableTests()
	gl.Enable(gl.DEPTH_TEST)
	gl.Enable(gl.PROGRAM_POINT_SIZE)
	gl.DepthFunc(gl.LESS)
	gl.StencilMask(0xff)
	gl.DepthMask(true)
	gl.ColorMask(true, true, true, true)
	gl.ProvokingVertex(gl.FIRST_VERTEX_CONVENTION) // the triangles of a fan are then lit alike
	glutil.Set(gl.FRAMEBUFFER_SRGB, st.Linear())
}

func (d *device) end() {
	disableTests()
	gl.Disable(gl.FRAMEBUFFER_SRGB)
	gl.FrontFace(gl.CCW)
	for unit := range scratchUnit {
		glutil.Sampler(0).Bind(unit)
	}
	gl.ActiveTexture(gl.TEXTURE0)
}

func disableTests() {
	for _, capability := range [...]uint32{gl.DEPTH_TEST, gl.STENCIL_TEST, gl.SCISSOR_TEST, gl.BLEND, gl.CULL_FACE} {
		gl.Disable(capability)
	}
}

func useScratchUnit() { gl.ActiveTexture(gl.TEXTURE0 + scratchUnit) }

// fail records the first failure. The passes carry on, and the picture is discarded.
func (d *device) fail(err error) {
	if d.failure == nil {
		d.failure = err
	}
}

// drawQuad draws two triangles from four vertices that the program in use makes up.
func (d *device) drawQuad() {
	d.copyQuad()
	d.stats.DrawCalls++
}

// copyQuad is a drawQuad that stands in for a blit. It is not counted, so that every driver has the same Stats.
func (d *device) copyQuad() {
	d.bare.Bind()
	gl.FrontFace(gl.CCW)
	gl.DrawArrays(gl.TRIANGLE_STRIP, 0, 4)
}

// drawScreen covers the viewport with one colour.
func (d *device) drawScreen(color vmath.Vec4) {
	if program := d.use(variant{vertex: "screen.vert", fragment: "solid.frag"}); program != nil {
		program.SetVec4("color", color)
		d.drawQuad()
	}
}

func (d *device) delete() {
	d.programs.delete()
	d.meshes.forgetUnused(nil)
	d.textures.delete()
	d.stippler.buffer.Delete()
	d.bare.Delete()
}
