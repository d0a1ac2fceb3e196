package gltf

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/scene/vmath"
)

func TestEveryMode(t *testing.T) {
	for mode, want := range [][]uint32{
		modePoints:        {0, 1, 2, 3, 4},
		modeLines:         {0, 1, 2, 3},
		modeLineLoop:      {0, 1, 1, 2, 2, 3, 3, 4, 4, 0},
		modeLineStrip:     {0, 1, 1, 2, 2, 3, 3, 4},
		modeTriangles:     {0, 1, 2},
		modeTriangleStrip: {0, 1, 2, 1, 3, 2, 2, 3, 4},
		modeTriangleFan:   {1, 2, 0, 2, 3, 0, 3, 4, 0},
	} {
		if _, got := assemble(mode, []uint32{0, 1, 2, 3, 4}); !slices.Equal(got, want) {
			t.Errorf("mode %d gives %v, want %v", mode, got, want)
		}
	}
}

func TestStridedQuantisedAttributes(t *testing.T) {
	s := newSample()
	s.accessor("VEC3", signedShort, 3, view[int16](s, `,"byteStride":8`, -32768, 0, 0, 9, 32767, 0, 0, 9, 0, 32767, -32767), `,"normalized":true`)
	s.accessor("VEC2", unsignedByte, 3, view[uint8](s, "", 51, 51, 0, 0, 0, 0), `,"normalized":true`)
	s.accessor("VEC2", signedByte, 3, view[int8](s, "", -3, 4, 0, 0, 0, 0), "")
	s.floats("VEC3", 3, 0.5, 0, 1, 0, 0, 0, 0, 0, 0)
	m := mustRead(t, s.glb(withPrimitive(`"attributes":{"POSITION":1,"TEXCOORD_0":2,"TEXCOORD_1":3,"COLOR_0":4}`)))
	m.wantCorners(t, -1, 0, 0, 1, 0, 0, 0, 1, -1)
	mesh := m.items(t)[0].Mesh
	if mesh.UVs[0] != (vmath.Vec2{0.2, 0.8}) || mesh.UVs2[0] != (vmath.Vec2{-3, -3}) || mesh.Colors[0] != [4]uint8{188, 0, 255, 255} || mesh.Normals != nil {
		t.Errorf("the mesh is %+v", mesh)
	}
}

func TestSparseAccessors(t *testing.T) {
	const changes = `,"sparse":{"count":2,"indices":{"bufferView":1,"componentType":5121},"values":{"bufferView":2}}`
	s := newSample()
	view[uint8](s, "", 0, 2)
	view[float32](s, "", 5, 5, 5, 7, 7, 7)
	s.accessor("VEC3", float, 3, 0, changes)
	s.accessors = append(s.accessors, `{"type":"VEC3","componentType":5126,"count":3`+changes+"}")
	mustRead(t, s.glb(`"meshes":[{"primitives":[{"attributes":{"POSITION":1}},{"attributes":{"POSITION":2}},{"attributes":{"POSITION":0}}]}]`)).
		wantCorners(t, 5, 5, 5, 1, 0, 0, 7, 7, 7, 5, 5, 5, 0, 0, 0, 7, 7, 7, 0, 0, 0, 1, 0, 0, 0, 1, 0)
}

func TestUnusedAndBrokenVerticesAreLeftOut(t *testing.T) {
	s := newSample()
	s.floats("VEC3", 5, 99, 99, 99, float32(math.NaN()), 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0)
	s.accessor("SCALAR", unsignedShort, 6, view[uint16](s, "", 1, 3, 4, 2, 3, 4), "")
	s.floats("VEC3", 5, 1, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 1)
	m := mustRead(t, s.glb(withPrimitive(`"attributes":{"POSITION":1,"NORMAL":3},"indices":2`)))
	m.wantCorners(t, 0, 0, 0, 1, 0, 0, 0, 1, 0)
	if got := m.items(t)[0].Mesh.Normals; !slices.Equal(got, []vmath.Vec3{{0, 1, 0}, {0, 0, 1}, {0, 0, 1}}) {
		t.Errorf("the normals are %v", got)
	}
	if len(m.Warnings) != 1 || !strings.Contains(m.Warnings[0], "1 with a coordinate that is NaN") {
		t.Errorf("the warnings are %q", m.Warnings)
	}
}

func TestInstancesShareMeshAndMaterial(t *testing.T) {
	s := newSample()
	s.floats("VEC3", 2, 0, 0, 1, 0, 0, 2)
	s.floats("VEC4", 2, 0, 0, 0, 1, 0, 0, 1, 0)
	m := mustRead(t, s.glb(`"scene":1,"scenes":[{"nodes":[2]},{"nodes":[0]}],"nodes":[
		{"mesh":0,"scale":[2,2,2],"children":[1],"extensions":{"EXT_mesh_gpu_instancing":{"attributes":{"TRANSLATION":1,"ROTATION":2}}}},
		{"mesh":0,"matrix":[1,0,0,0, 0,1,0,0, 0,0,1,0, 5,0,0,1]}, {"mesh":0}]`))
	m.wantCorners(t, 10, 0, 0, 12, 0, 0, 10, 2, 0, 0, 0, 2, 2, 0, 2, 0, 2, 2, 0, 0, 4, -2, 0, 4, 0, -2, 4)
	items := m.items(t)
	for _, item := range items {
		if item.Mesh != items[0].Mesh || item.Material != items[0].Material {
			t.Error("an instance has its own copy")
		}
	}
}

// skinnedSample morphs the triangle's first corner, and binds its last half to a joint that slides.
func skinnedSample() []byte {
	s := newSample()
	s.accessor("VEC4", unsignedByte, 3, view[uint8](s, "", 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0), "")
	s.floats("VEC4", 3, 1, 0, 0, 0, 1, 0, 0, 0, 3, 3, 0, 0)
	s.floats("MAT4", 2, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1)
	s.floats("VEC3", 3, 0, 0, 4, 0, 0, 0, 0, 0, 0)
	s.floats("SCALAR", 2, 0, 1)
	s.floats("VEC3", 2, 0, 1, 0, 8, 1, 0)
	return s.glb(`"nodes":[{"mesh":0,"skin":0,"translation":[50,0,0]},{"children":[2]},{"translation":[0,1,0]}],
		"skins":[{"joints":[1,2],"inverseBindMatrices":3}],
		"meshes":[{"weights":[0.25],"primitives":[{"attributes":{"POSITION":0,"JOINTS_0":1,"WEIGHTS_0":2},"targets":[{"POSITION":4}]}]}],
		"animations":[{"samplers":[{"input":5,"output":6},{"input":5,"output":5}],
			"channels":[{"sampler":0,"target":{"node":2,"path":"translation"}},{"sampler":1,"target":{"node":0,"path":"weights"}}]}]`)
}

func TestSkinAndMorph(t *testing.T) {
	m := mustRead(t, skinnedSample())
	m.wantCorners(t, 0, 0, 1, 1, 0, 0, 0, 1, 0)
	m.Animations[0].Pose(0.5)
	m.wantCorners(t, 0, 0, 2, 1, 0, 0, 2, 1, 0)
	m.Animations[0].Rest()
	m.wantCorners(t, 0, 0, 1, 1, 0, 0, 0, 1, 0)
}

func TestEachNodeHasItsOwnWeights(t *testing.T) {
	mustRead(t, newSample().glb(`"nodes":[{"mesh":0},{"mesh":0,"weights":[2]}],`+withPrimitive(`"attributes":{"POSITION":0},"targets":[{"POSITION":0}]`))).
		wantCorners(t, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 3, 0, 0, 0, 3, 0)
}

func TestIntegersMayHaveAPointOrAnExponent(t *testing.T) {
	m := mustRead(t, newSample().glb(`"nodes":[{"name":"\"1.0","mesh":0.0,"translation":[0.5,1e1,-2.0]}],`+withPrimitive(`"attributes":{"POSITION":0e0},"mode":0.4e1`)))
	m.wantCorners(t, 0.5, 10, -2, 1.5, 10, -2, 0.5, 11, -2)
	if name := m.root.Children[0].Name; name != `"1.0` {
		t.Errorf("the name is %q", name)
	}
}

func TestAMirroredSkinIsNotInsideOut(t *testing.T) {
	s := newSample()
	s.floats("VEC4", 3, make([]float32, 12)...)
	m := mustRead(t, s.glb(`"nodes":[{"scale":[-1,1,1],"children":[1,2]},{"mesh":0,"skin":0},{}],"skins":[{"joints":[2]}],`+
		withPrimitive(`"attributes":{"POSITION":0,"JOINTS_0":1,"WEIGHTS_0":1}`)))
	m.wantCorners(t, 0, 1, 0, -1, 0, 0, 0, 0, 0)
}
