//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// frameBlock is the Frame block of frame.glsl, in std140 layout.
type frameBlock struct {
	ambient, sky, bounce, zenith                                         vmath.Vec4
	fogColor, floorPlane                                                 vmath.Vec4
	fogEnd, fogSlope, fogDensity, floorTolerance                         float32
	eyeToEnvironment                                                     vmath.Mat4
	irradiance                                                           [3]vmath.Mat4
	environmentIntensity, environmentBrightness, roughestLevel, exposure float32
	worldToEye                                                           vmath.Mat4
	depthRange                                                           vmath.Vec4
	lights                                                               [scene.MaxLights]lightBlock
}

type lightBlock struct {
	position, axisAndCutoff, attenuationAndExponent       vmath.Vec4
	ambientAndConeSlope, diffuseAndInverseRange, specular vmath.Vec4
}

// lightingPass gives the shaders the lights, fog and environment.
type lightingPass struct {
	panorama panoramaTexture
	block    []frameBlock // of one
	buffer   glutil.Buffer
}

func (p *lightingPass) bind(d *device, st *stage.Stage, floor *shadow.Floor) {
	d.lit = lightingVariant(st)
	p.panorama.bind(st.Environment.Map)
	toEye := st.View.WorldToEye
	p.block = append(p.block[:0], frameBlock{
		ambient: st.Ambient.Extend(0), sky: st.Sky.Extend(0), bounce: st.Bounce.Extend(0), zenith: toEye.Column(1).F32(),
		fogColor: st.Fog.Color, fogEnd: float32(st.Fog.End), fogSlope: float32(1 / (st.Fog.End - st.Fog.Start)), fogDensity: float32(st.Fog.Density),
		floorPlane: st.View.PlaneInEye(floor.Plane()).F32(), floorTolerance: float32(floor.Tolerance),
	})
	p.block[0].setEnvironment(st)
	if p.block[0].worldToEye = toEye.F32(); st.Settings.Debug == scene.DebugDepth {
		near, far := st.DepthRange()
		p.block[0].depthRange = vmath.Vec4d{near, max(far, near+1e-6*st.Extent.Size().Len())}.F32()
	}
	for i := range st.Lights {
		light := &st.Lights[i]
		p.block[0].lights[i] = lightBlock{
			toEye.Apply(light.Position).F32(),
			toEye.Direction(light.Axis).Extend(light.CosCutoff).F32(),
			light.Attenuation.Extend(light.Exponent).F32(),
			light.Ambient.Extend(float32(light.ConeSlope)), light.Diffuse.Extend(float32(light.InverseRange)), light.Specular.Extend(0),
		}
	}
	glutil.Upload(&p.buffer, gl.UNIFORM_BUFFER, p.block, gl.STREAM_DRAW)
	gl.BindBufferBase(gl.UNIFORM_BUFFER, frameBinding, uint32(p.buffer))
}

func (p *lightingPass) delete() {
	p.buffer.Delete()
	p.panorama.texture.Delete()
}

func (b *frameBlock) setEnvironment(st *stage.Stage) {
	e := &st.Environment
	if b.exposure = st.Exposure; e.Map == nil {
		return
	}
	turn := e.FromWorld.Mul(st.View.EyeToWorld())
	turn[12], turn[13], turn[14] = 0, 0, 0
	b.eyeToEnvironment = turn.F32()
	for channel, form := range e.Irradiance {
		b.irradiance[channel] = turn.Transpose().Mul(form).Mul(turn).F32()
	}
	b.environmentIntensity, b.environmentBrightness, b.roughestLevel = e.Intensity, e.Brightness, float32(len(e.Levels)-1)
}

func lightingVariant(st *stage.Stage) variant {
	settings := &st.Settings
	v := variant{lights: len(st.Lights), casters: st.Casters}
	for i := range st.Lights {
		v.options |= withPositionalLights.when(st.Lights[i].Positional())
	}
	v.options |= withLocalViewer.when(settings.LocalViewer) |
		withTwoSided.when(settings.TwoSided) |
		withPhongHighlight.when(settings.Highlight == scene.HighlightPhong) |
		withSeparateSpecular.when(settings.SeparateSpecular) |
		withClassicColor.when(!st.Linear()) |
		withIrradiance.when(st.Environment.Diffuse) |
		withLinearFog.when(st.Fog.Mode == scene.FogLinear) |
		withExpFog.when(st.Fog.Mode == scene.FogExp) |
		withExp2Fog.when(st.Fog.Mode == scene.FogExp2)
	return v
}
