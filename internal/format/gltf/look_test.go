package gltf

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/png"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func withMaterial(material string) []byte {
	var picture bytes.Buffer
	_ = png.Encode(&picture, image.NewGray(image.Rect(0, 0, 1, 1)))
	return newSample().glb(withPrimitive(`"attributes":{"POSITION":0},"material":0`) + `,"materials":[` + material + `],
		"textures":[{"source":0,"sampler":0},{"source":1},{"source":1,"extensions":{"EXT_texture_webp":{"source":0}}},{"source":2}],
		"samplers":[{"magFilter":9728,"wrapS":33071,"wrapT":33648}],
		"images":[{"uri":"data:image/png;base64,` + base64.StdEncoding.EncodeToString(picture.Bytes()) + `"},{"bufferView":0},{"uri":"no%20such.png"}]`)
}

func TestMaterials(t *testing.T) {
	for source, change := range map[string]func(*scene.Material){
		`{}`: func(*scene.Material) {},
		`{"doubleSided":true,"alphaMode":"MASK","emissiveFactor":[1,0.5,0],"extensions":{"KHR_materials_emissive_strength":{"emissiveStrength":4}}}`: func(m *scene.Material) {
			m.Cull, m.AlphaMode, m.AlphaTest, m.Emission = scene.CullNone, scene.AlphaMask, new(0.5), scene.RGB(4, 2, 0)
		},
		`{"alphaMode":"BLEND","pbrMetallicRoughness":{"baseColorFactor":[0,0,0,0.5]},"extensions":{"KHR_materials_unlit":{}}}`: func(m *scene.Material) {
			m.Shading, m.Metallic, m.Roughness = scene.ShadingUnlit, nil, nil
			m.AlphaMode, m.Opacity, m.Diffuse, m.Ambient = scene.AlphaBlend, 0.5, scene.Gray(0), scene.Gray(0)
		},
		`{"normalTexture":{"index":0,"scale":2,"texCoord":1}}`: func(m *scene.Material) {
			m.Textures = []scene.Texture{{
				Role: scene.RoleNormal, Strength: new(2.0), Mapping: scene.MappingUV2,
				Filter: scene.FilterNearest, WrapU: scene.WrapClamp, WrapV: scene.WrapMirror,
			}}
		},
		`{"extensions":{"KHR_materials_pbrSpecularGlossiness":{"glossinessFactor":0.75,"specularGlossinessTexture":{"index":2}}}}`: func(m *scene.Material) {
			m.SpecularWorkflow, m.Specular, m.Metallic, m.Roughness = true, scene.Gray(1), nil, new(0.25)
			m.Textures = []scene.Texture{{Role: scene.RoleSpecular}, {Role: scene.RoleGlossiness, Channel: scene.Alpha}}
		},
	} {
		want := scene.NewMaterial()
		want.Shading, want.Cull, want.AlphaMode = scene.ShadingPBR, scene.CullBack, scene.AlphaOpaque
		want.Diffuse, want.Ambient, want.Metallic, want.Roughness = scene.Gray(1), scene.Gray(1), new(1.0), new(1.0)
		change(want)
		m := mustRead(t, withMaterial(source))
		anyImage := cmp.Comparer(func(_, _ *image.NRGBA) bool { return true })
		if difference := cmp.Diff(want, m.items(t)[0].Material, anyImage); difference != "" || m.Warnings != nil {
			t.Errorf("%s: warnings %q\n%s", source, m.Warnings, difference)
		}
	}
}

func TestABadImageIsAWarning(t *testing.T) {
	m := mustRead(t, withMaterial(`{"normalTexture":{"index":1},"emissiveTexture":{"index":3},"occlusionTexture":{"index":0}}`))
	if len(m.Warnings) != 2 || !strings.Contains(m.Warnings[0], "images[1]") || !strings.Contains(m.Warnings[1], "no such.png") || len(m.items(t)[0].Material.Textures) != 1 {
		t.Errorf("the warnings are %q", m.Warnings)
	}
}

func TestTextureTransformReachesTheSameTexel(t *testing.T) {
	const u, v = 0.3, 0.9
	var got scene.Texture
	(&textureTransform{Offset: [2]float64{0.1, 0.2}, Rotation: 0.7, Scale: &[2]float64{2, 3}}).apply(&got)
	sin, cos := math.Sincos(0.7)
	want := vmath.Vec3d{cos*2*u + sin*3*v + 0.1, 1 - (-sin*2*u + cos*3*v + 0.2), 0}
	turned := vmath.Rotate(got.Rotation, vmath.Vec3d{0, 0, 1}).Point(vmath.Vec3d{got.Scale[0] * u, got.Scale[1] * (1 - v), 0})
	if reached := turned.Add(vmath.Vec3d{got.Offset[0], got.Offset[1], 0}); !near(reached, want) {
		t.Errorf("it reaches %v, want %v", reached, want)
	}
}

// litSample has a spot light and a camera on a node that rises.
func litSample() []byte {
	s := newSample()
	s.floats("SCALAR", 2, 0, 1)
	s.floats("VEC3", 2, 0, 0, 5, 0, 2, 5)
	return s.glb(`"nodes":[{"mesh":0,"camera":1},{"name":"crane","camera":0,"translation":[0,0,5],"extensions":{"KHR_lights_punctual":{"light":0}}}],
		"cameras":[{"perspective":{"yfov":1,"znear":0.1}},{"orthographic":{"xmag":2,"ymag":1,"znear":0,"zfar":9}}],
		"extensions":{"KHR_lights_punctual":{"lights":[{"type":"spot","intensity":3.14159265,"color":[1,0.5,0],"range":7,"spot":{}}]}},
		"animations":[{"samplers":[{"input":1,"output":2}],"channels":[{"sampler":0,"target":{"node":1,"path":"translation"}}]}]`)
}

func TestLightAndCameraAreTurnedUprightAndFollowTheirNode(t *testing.T) {
	for _, choice := range []string{"crane", "2"} {
		var m model
		m.Camera, m.Upright = choice, vmath.Rotate(-90, vmath.Vec3d{1, 0, 0})
		if err := m.read("a.glb", litSample()); err != nil {
			t.Fatal(err)
		}
		m.Animations[0].Pose(1)
		l, c, place := m.Lights[0], m.View, vmath.Vec3d{0, 5, -2}
		if !near(l.Position, place) || !near(l.Direction, vmath.Vec3d{0, -1, 0}) || l.Diffuse != scene.RGB(1, 0.5, 0) ||
			l.Cutoff != 45 || *l.InnerCutoff != 0 || *l.Range != 7 || l.Attenuation != (vmath.Vec3d{0, 0, 1}) {
			t.Errorf("the light is %+v", l)
		}
		if !near(*c.Eye, place) || !near(*c.Target, vmath.Vec3d{0, 0, -2}) || !near(*c.Up, vmath.Vec3d{0, 0, -1}) || math.Abs(c.FOV-57.29578) > 1e-4 || c.Far != nil {
			t.Errorf("the camera looks from %v to %v: %+v", *c.Eye, *c.Target, c)
		}
	}
}

func TestChoiceOfCamera(t *testing.T) {
	if mustRead(t, litSample()).View != nil {
		t.Error("a camera is used unasked")
	}
	var m model
	if m.Camera = "1"; m.read("a.glb", litSample()) != nil || m.View.Projection != scene.Orthographic || *m.View.Window != [4]float64{-2, 2, -1, 1} {
		t.Errorf("the camera is %+v", m.View)
	}
	m.Camera = "3"
	if err := m.read("a.glb", litSample()); err == nil || !strings.Contains(err.Error(), `from 1 to 2, or one of "1", "crane"`) {
		t.Errorf("the error is %v", err)
	}
}

func TestTheBrightestLightsAreKept(t *testing.T) {
	var nodes, lights []string
	for i := range 20 {
		nodes = append(nodes, fmt.Sprintf(`{"mesh":0,"extensions":{"KHR_lights_punctual":{"light":%d}}}`, i))
		lights = append(lights, fmt.Sprintf(`{"type":"point","intensity":%d}`, i))
	}
	m := mustRead(t, newSample().glb(`"nodes":[`+strings.Join(nodes, ",")+`],"extensions":{"KHR_lights_punctual":{"lights":[`+strings.Join(lights, ",")+"]}}"))
	if len(m.Lights) != 16 || len(m.Warnings) != 1 || math.Round(float64(m.Lights[15].Diffuse.RGB[0])*math.Pi) != 4 {
		t.Errorf("warnings %q; lights %+v", m.Warnings, m.Lights)
	}
}
