package gltf

import (
	"encoding/binary"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
)

func TestRefusals(t *testing.T) {
	s := newSample()
	s.accessor("SCALAR", unsignedByte, 3, view[uint8](s, "", 0, 3, 1), "")
	s.floats("VEC4", 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1)
	s.floats("SCALAR", 2, 0, 1)
	s.accessors = append(s.accessors, `{"type":"VEC3","componentType":5126,"count":2000000}`)
	positions := func(more string) []byte {
		return s.glb(`"accessors":[{"type":"VEC3","componentType":5126,` + more + "}]")
	}
	moving := func(sampler string) []byte {
		return s.glb(`"animations":[{"samplers":[` + sampler + `],"channels":[{"sampler":0,"target":{"node":0,"path":"scale"}}]}]`)
	}
	for want, data := range map[string][]byte{
		"a.glb:3: the JSON is damaged":                           []byte("{\n\"asset\": {},\n]"),
		"a.glb:2: nodes.mesh cannot be this string":              []byte("{\"nodes\":\n[{\"mesh\": \"a\"}]}"),
		`version "1.0"`:                                          []byte(`{"asset": {"version": "1.0"}, "nodes": {}}`),
		"ends at byte 100 of":                                    s.glb("")[:100],
		"KHR_draco_mesh_compression":                             s.glb(`"extensionsRequired":["KHR_draco_mesh_compression"]`),
		"nodes[0]: refers to meshes[1], but there are 1":         s.glb(`"nodes":[{"mesh":1}]`),
		"nodes[1]: contains itself":                              s.glb(`"nodes":[{},{"children":[0,1]}]`),
		"nodes[2]: is a child of both":                           s.glb(`"nodes":[{"children":[1,2]},{"children":[2]},{}]`),
		"primitives[0]: index 1 is 3, but there are 3":           s.glb(withPrimitive(`"attributes":{"POSITION":0},"indices":1`)),
		"attributes.NORMAL: has 3 elements for 2000000":          s.glb(withPrimitive(`"attributes":{"POSITION":4,"NORMAL":0},"indices":1`)),
		"accessors[0]: 4 elements from byte 0 do not fit":        positions(`"bufferView":0,"count":4`),
		"accessors[0]: 9223372036854775807 elements":             positions(`"bufferView":0,"count":9223372036854775807`),
		"accessors[0]: a count of 900000000 takes the model":     positions(`"count":900000000`),
		"accessors[0].sparse: index 1 is 3":                      positions(`"count":3,"sparse":{"count":2,"indices":{"bufferView":1,"componentType":5121},"values":{}}`),
		"bufferViews[0]: 999 bytes":                              s.glb(`"bufferViews":[{"byteLength":999}]`),
		"buffers[0]: its data ends at byte 95 of 4000000000":     s.glb(`"buffers":[{"byteLength":4000000000}]`),
		`buffers[0]: "absent.bin" is not found`:                  s.glb(`"buffers":[{"uri":"absent.bin"}]`),
		`buffers[0]: "." is not found`:                           s.glb(`"buffers":[{"uri":"."}]`),
		"buffers[0]: its data URI is damaged":                    s.glb(`"buffers":[{"uri":"data:;base64,!"}]`),
		"EXT_mesh_gpu_instancing: a count of 2000000":            s.glb(`"nodes":[{"mesh":0,"extensions":{"EXT_mesh_gpu_instancing":{"attributes":{"SCALE":4}}}}]`),
		"samplers[0]: its input is not a list of rising times":   moving(`{"input":1,"output":0}`),
		"samplers[0]: its output has 9 numbers, but 2 keyframes": moving(`{"input":3,"output":0}`),
		"a vertex follows joint 1, but skins[0] has 1": s.glb(`"nodes":[{"mesh":0,"skin":0}],"skins":[{"joints":[0]}],` +
			withPrimitive(`"attributes":{"POSITION":0,"JOINTS_0":2,"WEIGHTS_0":2}`)),
		"objects, most of them empty": []byte(`{"meshes":[{"primitives":[` + strings.Repeat("0,", 2_000_000) + "0]}]}"),
		"lists more than":             []byte(`{"nodes":[` + strings.Repeat("{},", 2_000_000) + "{}]}"),
	} {
		if err := new(model).read("a.glb", data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
}

func TestALongListOfNumbersIsNoFlaw(t *testing.T) {
	mustRead(t, newSample().glb(`"scenes":[{"nodes":[`+strings.Repeat("0,", 400_000)+"0]}]")).wantCorners(t, 0, 0, 0, 1, 0, 0, 0, 1, 0)
}

func TestOptionalExtensionsGiveOneWarning(t *testing.T) {
	m := mustRead(t, newSample().glb(`"extensionsUsed":["KHR_materials_sheen","KHR_materials_unlit","X_y"]`))
	if len(m.Warnings) != 1 || !strings.Contains(m.Warnings[0], `"KHR_materials_sheen", "X_y"`) {
		t.Errorf("the warnings are %q", m.Warnings)
	}
}

// FuzzRead varies the two chunks apart, so that few inputs are lost to a wrong length.
func FuzzRead(f *testing.F) {
	for _, seed := range [][]byte{skinnedSample(), litSample(), withMaterial(`{"normalTexture":{"index":0},"emissiveTexture":{"index":1}}`), newSample().glb(
		`"nodes":[{"mesh":0,"extensions":{"EXT_mesh_gpu_instancing":{"attributes":{"SCALE":0}}}}],"scenes":[{"nodes":[0]}],
		"accessors":[{"type":"VEC3","componentType":5126,"count":3,"bufferView":0,"sparse":{"count":1,"indices":{"componentType":5121},"values":{"byteOffset":4}}},
			{"type":"SCALAR","componentType":5121,"count":9,"bufferView":0}],` + withPrimitive(`"attributes":{"POSITION":0,"NORMAL":0,"COLOR_0":0},"mode":3,"indices":1`))} {
		end := 20 + binary.LittleEndian.Uint32(seed[12:])
		f.Add(seed[20:end], seed[end+8:])
		f.Add(seed, []byte{})
	}
	path := filepath.Join(f.TempDir(), "a.glb")
	f.Fuzz(func(t *testing.T, text, data []byte) {
		if len(data) > 0 {
			text = joinChunks(text, data)
		}
		var m model
		if m.Camera = "1"; m.read(path, text) != nil {
			return
		}
		for _, animation := range m.Animations {
			animation.Pose(animation.Duration / 3)
		}
		list, _ := drawlist.Of([]*scene.Node{m.root})
		for _, item := range list.Items {
			for i := 0; item.Mesh != nil && i < len(item.Mesh.Indices); i++ {
				mesh, vertex := item.Mesh, item.Mesh.Indices[i]
				if !mesh.Positions[vertex].Finite() || mesh.Normals != nil && !(math.Abs(float64(mesh.Normals[vertex].Len())-1) < 0.5) {
					t.Fatalf("vertex %d of %+v", vertex, mesh)
				}
			}
		}
	})
}
