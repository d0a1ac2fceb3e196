//go:build cgo

package renderer

import (
	"slices"

	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/detail"
	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// layerBlock is a ShadowLayer of shadowmap.glsl, in std140 layout.
type layerBlock struct {
	eyeToMap     vmath.Mat4
	axis         vmath.Vec3
	texel, index float32
	_            [3]float32
}

// shadowMapPass keeps every light's layers in one array texture, and redraws only those that changed.
type shadowMapPass struct {
	atlas       shadow.Atlas
	size        int
	maps        glutil.Texture
	framebuffer glutil.Framebuffer
	slots       []slot
	casters     queue
	blocks      []layerBlock
	uniforms    glutil.Buffer
	// uncompared reads depths as they are, for the debug view.
	uncompared glutil.Sampler
}

// slot is what one layer of the texture holds.
type slot struct {
	layer    shadow.Layer
	revision uint64
	needed   bool
	// rough is whether it was drawn from simpler meshes, and so serves only while the camera moves.
	rough bool
}

func (p *shadowMapPass) draw(d *device, st *stage.Stage) {
	if st.Casters == 0 || st.Settings.Shadows != scene.ShadowsMap {
		return
	}
	p.atlas.Update(st, d.limits.textureSize)
	most := 0
	for _, layers := range p.atlas.Lights {
		most = max(most, len(layers))
	}
	// Few distinct counts mean few programs to compile as cascades come and go.
	counts := [...]int{1, 3, 6, shadow.MaxLayers}
	d.lit.layers = counts[slices.IndexFunc(counts[:], func(count int) bool { return count >= most })]
	d.lit.options |= withDither.when(slices.ContainsFunc(st.Surfaces, func(s stage.Surface) bool { return s.Casts() && s.CastsPartly() }))
	p.reserve(d, max(p.atlas.Count(), 1))
	p.keepCurrentSlots(st)

	toMap := vmath.Translate(vmath.Vec3d{0.5, 0.5, 0.5}).Mul(vmath.Scale(vmath.Vec3d{0.5, 0.5, 0.5}))
	eyeToWorld := st.View.EyeToWorld()
	p.blocks = p.blocks[:0]
	for light, layers := range p.atlas.Lights {
		for i := range layers {
			layer := &layers[i]
			eyeToLight := layer.WorldToLight.Mul(eyeToWorld)
			p.blocks = append(p.blocks, layerBlock{
				eyeToMap: toMap.Mul(layer.Projection).Mul(eyeToLight).F32(), axis: eyeToLight.Row(2).XYZ().F32(),
				texel: float32(layer.Texel), index: float32(p.slotOf(d, st, layer)),
			})
		}
		for len(p.blocks) < (light+1)*d.lit.layers {
			p.blocks = append(p.blocks, layerBlock{})
		}
	}
	glutil.Upload(&p.uniforms, gl.UNIFORM_BUFFER, p.blocks, gl.STREAM_DRAW)
	gl.BindBufferBase(gl.UNIFORM_BUFFER, shadowBinding, uint32(p.uniforms))
	p.maps.Bind(shadowUnit)
}

func (p *shadowMapPass) reserve(d *device, layers int) {
	if p.size == p.atlas.Size && layers <= len(p.slots) {
		return
	}
	p.maps.Delete()
	p.size, p.slots = p.atlas.Size, make([]slot, layers)
	useScratchUnit()
	p.maps = glutil.NewStorage(glutil.Storage{Format: gl.DEPTH_COMPONENT32F, Width: p.size, Height: p.size, Layers: layers})
	gl.TexParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE)
	gl.TexParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_COMPARE_FUNC, gl.LEQUAL)
	p.framebuffer.Bind()
	glutil.AttachLayer(gl.DEPTH_ATTACHMENT, p.maps, 0)
	gl.DrawBuffer(gl.NONE)
	gl.ReadBuffer(gl.NONE)
	d.fail(glutil.CheckFramebuffer())
}

// keepCurrentSlots marks the slots that already hold a layer of this picture.
func (p *shadowMapPass) keepCurrentSlots(st *stage.Stage) {
	for i := range p.slots {
		s := &p.slots[i]
		s.needed = s.revision == st.List.Revision && (!s.rough || st.Shot.Moving) && p.atlas.Has(&s.layer)
	}
}

// slotOf returns the slot that holds the layer, drawing it into a free one if none does.
func (p *shadowMapPass) slotOf(d *device, st *stage.Stage, layer *shadow.Layer) int {
	free := -1
	for i := range p.slots {
		if s := &p.slots[i]; !s.needed {
			free = i
		} else if s.layer == *layer {
			return i
		}
	}
	p.slots[free] = slot{layer: *layer, revision: st.List.Revision, needed: true}
	p.framebuffer.Bind()
	glutil.AttachLayer(gl.DEPTH_ATTACHMENT, p.maps, free)
	gl.Viewport(0, 0, int32(p.size), int32(p.size))
	gl.Clear(gl.DEPTH_BUFFER_BIT)
	p.casters.collect(st, layer.WorldToLight, layer.Projection)
	if p.casters.isHeavy(d, st) {
		rough := st.Shot.Moving && p.casters.simplify(d, st, p.size)
		if p.slots[free].rough, d.stats.Simplified = rough, d.stats.Simplified || rough; !rough && d.budget.software {
			p.casters.sift(st, p.size, func(sources []detail.Source) ([]uint32, []int) { return p.drawDust(free, sources) })
		}
	}
	for _, r := range p.casters.runs {
		if r.surface.Casts() {
			p.casters.cover(d, st, r, variant{fragment: "caster.frag", options: withDither.when(r.surface.CastsPartly())})
		}
	}
	return free
}

// drawDust fills a slot with the depths of the smallest triangles, and returns the rest.
func (p *shadowMapPass) drawDust(slot int, sources []detail.Source) (indices []uint32, ends []int) {
	depths, indices, ends := detail.Depths(sources, screenOf(glutil.Storage{Width: p.size, Height: p.size}))
	p.maps.Bind(scratchUnit)
	gl.TexSubImage3D(gl.TEXTURE_2D_ARRAY, 0, 0, 0, int32(slot), int32(p.size), int32(p.size), 1, gl.DEPTH_COMPONENT, gl.FLOAT, gl.Ptr(depths))
	return indices, ends
}

func (p *shadowMapPass) delete() {
	p.maps.Delete()
	p.framebuffer.Delete()
	p.casters.delete()
	p.uniforms.Delete()
	p.uncompared.Delete()
}
