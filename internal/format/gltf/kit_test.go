package gltf

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/imagefile"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// sample is a GLB being written. It begins as one triangle, whose positions are accessor 0.
type sample struct {
	accessors, views []string
	data             []byte
}

func newSample() *sample {
	s := new(sample)
	s.floats("VEC3", 3, 0, 0, 0, 1, 0, 0, 0, 1, 0)
	return s
}

// view adds a buffer view, with any further properties.
func view[T any](s *sample, more string, values ...T) int {
	start := len(s.data)
	s.data, _ = binary.Append(s.data, binary.LittleEndian, values)
	s.views = append(s.views, fmt.Sprintf(`{"buffer":0,"byteOffset":%d,"byteLength":%d%s}`, start, len(s.data)-start, more))
	return len(s.views) - 1
}

func (s *sample) accessor(kind string, c component, count, view int, more string) {
	s.accessors = append(s.accessors, fmt.Sprintf(`{"type":%q,"componentType":%d,"count":%d,"bufferView":%d%s}`, kind, c, count, view, more))
}

func (s *sample) floats(kind string, count int, values ...float32) {
	s.accessor(kind, float, count, view(s, "", values...), "")
}

// glb returns the file, with the given properties in place of its own.
func (s *sample) glb(properties string) []byte {
	var whole, given map[string]json.RawMessage
	_ = json.Unmarshal(fmt.Appendf(nil, `{"asset":{"version":"2.0"},"nodes":[{"mesh":0}],"meshes":[{"primitives":[{"attributes":{"POSITION":0}}]}],
		"accessors":[%s],"bufferViews":[%s],"buffers":[{"byteLength":%d}]}`, strings.Join(s.accessors, ","), strings.Join(s.views, ","), len(s.data)), &whole)
	if err := json.Unmarshal([]byte("{"+properties+"}"), &given); err != nil {
		panic(err)
	}
	maps.Copy(whole, given)
	text, _ := json.Marshal(whole)
	return joinChunks(text, s.data)
}

func joinChunks(text, data []byte) []byte {
	word := func(n int) []byte { return binary.LittleEndian.AppendUint32(nil, uint32(n)) }
	return fmt.Appendf(nil, "glTF%s%s%sJSON%s%sBIN\x00%s", word(2), word(28+len(text)+len(data)), word(len(text)), text, word(len(data)), data)
}

func withPrimitive(properties string) string {
	return `"meshes":[{"primitives":[{` + properties + `}]}]`
}

// model is what came of a reading.
type model struct {
	format.Context
	root *scene.Node
}

func (m *model) read(path string, data []byte) (err error) {
	m.Images = new(imagefile.Cache)
	m.root, err = Read(&m.Context, input.FromBytes(path, data))
	return err
}

func mustRead(t *testing.T, data []byte) *model {
	t.Helper()
	m := new(model)
	if err := m.read("a.glb", data); err != nil {
		t.Fatal(err)
	}
	return m
}

func (m *model) items(t *testing.T) []drawlist.Item {
	t.Helper()
	list, err := drawlist.Of([]*scene.Node{m.root})
	if err != nil {
		t.Fatal(err)
	}
	return list.Items
}

// wantCorners compares every corner, in the world, with a flat list of coordinates.
func (m *model) wantCorners(t *testing.T, want ...float64) {
	t.Helper()
	var got []vmath.Vec3d
	for _, item := range m.items(t) {
		for _, index := range item.Mesh.Indices {
			got = append(got, item.World.Point(item.Mesh.Positions[index].F64()))
		}
	}
	same := 3*len(got) == len(want)
	for i := 0; same && i < len(got); i++ {
		same = near(got[i], vmath.Vec3d(want[3*i:]))
	}
	if !same {
		t.Errorf("the corners are %v, want %v", got, want)
	}
}

func near(a, b vmath.Vec3d) bool { return a.Sub(b).Len() < 1e-5 }
