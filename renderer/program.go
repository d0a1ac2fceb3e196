//go:build cgo

package renderer

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/gnomon/gnomon/internal/glutil"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/shaders"
)

// option is a set of the switches that the shaders test with #ifdef.
type option uint64

const (
	withTriangles option = 1 << iota
	withPoints
	withNormals
	withGeneratedCoordinates
	withVertexColors
	withAlphaTest
	withBlending
	withGouraud
	withFlat
	withUnlit
	withPositionalLights
	withLocalViewer
	withTwoSided
	withPhongHighlight
	withSeparateSpecular
	withClassicColor
	withShadowMask
	withPlanarShadows
	withFlattening
	withPeeling
	withGlass
	withLinearFog
	withExpFog
	withExp2Fog
	withPBR
	withSpecularWorkflow
	withRelief
	withMirrors
	withPanorama
	withIrradiance
	withToneMapping
	withOcclusion
	withSmoothing
	withDither
	withEncoding
	withRibbons
	withStipple
	withNormalView
	withUVView
	withDepthView
	withBackTint

	withAnyFog = withLinearFog | withExpFog | withExp2Fog
)

func optionNames() []string {
	return []string{
		"TRIANGLES", "POINTS", "NORMALS", "GENERATED", "VERTEX_COLORS", "ALPHA_TEST", "BLENDED",
		"GOURAUD", "FLAT", "UNLIT",
		"POSITIONAL_LIGHTS", "LOCAL_VIEWER", "TWO_SIDED", "PHONG_HIGHLIGHT", "SEPARATE_SPECULAR", "CLASSIC_COLOR",
		"SHADOW_MASK", "PLANAR_SHADOWS", "FLATTENED", "PEELING", "GLASS", "FOG_LINEAR", "FOG_EXP", "FOG_EXP2",
		"PBR", "SPECULAR_WORKFLOW", "RELIEF", "MIRRORS", "PANORAMA", "IRRADIANCE", "TONE_MAPPED", "OCCLUDED", "SMOOTHING", "DITHERED",
		"ENCODED", "RIBBONS", "STIPPLED", "SHOW_NORMALS", "SHOW_UVS", "SHOW_DEPTH", "BACK_TINT",
	}
}

// when returns the option if the condition holds.
func (o option) when(condition bool) option {
	if condition {
		return o
	}
	return 0
}

// variant names one program. Each holds only the code that its surfaces need, and
// is compiled when first used.
type variant struct {
	vertex, fragment                 string
	options                          option
	lights, casters, layers, samples int
	textures                         int
	recipes                          [scene.MaxTextures]recipe
}

// recipe is the part of a texture that decides the code that reads it.
type recipe struct {
	role    scene.Role
	combine scene.Combine
	mapping scene.Mapping
	via     scene.Via
	taps    uint8
}

func (v variant) defines() []string {
	defines := []string{
		"LIGHTS " + strconv.Itoa(v.lights), "CASTERS " + strconv.Itoa(v.casters),
		"LAYERS " + strconv.Itoa(v.layers), "SAMPLES " + strconv.Itoa(v.samples),
	}
	each := "EACH_TEXTURE"
	for i, r := range v.recipes[:v.textures] {
		each += fmt.Sprintf(" APPLY(%d, %d, %d, %d, %d, %d)", i, r.role, r.combine, r.mapping, r.via, r.taps)
	}
	defines = append(defines, "TEXTURES "+strconv.Itoa(v.textures), each)
	for bit, name := range optionNames() {
		if v.options>>bit&1 == 1 {
			defines = append(defines, name)
		}
	}
	return defines
}

// Uniform block bindings.
const (
	frameBinding = iota
	shadowBinding
)

type programCache map[variant]*glutil.Program

// use makes the variant's program current. If there can be none, it records why and returns nil.
func (d *device) use(v variant) *glutil.Program {
	d.dressed = nil
	program, known := d.programs[v]
	if !known {
		var err error
		if program, err = v.compile(); err != nil {
			d.fail(err)
			return nil
		}
		d.programs[v] = program
	}
	program.Use()
	return program
}

func (v variant) compile() (*glutil.Program, error) {
	vertex, vertexErr := shaders.Source(v.vertex, v.defines()...)
	fragment, fragmentErr := shaders.Source(v.fragment, v.defines()...)
	if err := errors.Join(vertexErr, fragmentErr); err != nil {
		return nil, err
	}
	program, err := glutil.NewProgram(vertex, fragment)
	if err != nil {
		return nil, err
	}
	program.Use()
	program.BindBlock("Frame", frameBinding)
	program.BindBlock("Shadows", shadowBinding)
	program.SetInt("colorTexture", colorUnit)
	program.SetInt("shadowMaps", shadowUnit)
	program.SetInt("shadowMask", shadowUnit)
	program.SetInt("peeledDepth", depthUnit)
	program.SetInt("sceneDepth", depthUnit)
	program.SetInt("panorama", panoramaUnit)
	program.SetInt("occlusion", occlusionUnit)
	for i := range v.textures {
		program.SetInt(fmt.Sprintf("textures[%d]", i), colorUnit+i)
	}
	return program, nil
}

func (c programCache) delete() {
	for _, program := range c {
		program.Delete()
	}
	clear(c)
}
