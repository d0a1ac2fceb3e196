//go:build cgo && linux

package main

import (
	"encoding/binary"
	"image"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/gnomon/gnomon/internal/testkit"
)

// slidingMark is a red triangle. Its first track moves it right for a second, and its second doubles its size.
const slidingMark = `{"asset": {"version": "2.0"},
"nodes": [{"mesh": 0}],
"meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
"materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1], "metallicFactor": 0}}],
"animations": [
  {"channels": [{"sampler": 0, "target": {"node": 0, "path": "translation"}}], "samplers": [{"input": 1, "output": 2}]},
  {"channels": [{"sampler": 0, "target": {"node": 0, "path": "scale"}}], "samplers": [{"input": 1, "output": 3}]}],
"accessors": [
  {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 3},
  {"bufferView": 0, "componentType": 5126, "type": "SCALAR", "count": 2, "byteOffset": 36},
  {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 2, "byteOffset": 44},
  {"bufferView": 0, "componentType": 5126, "type": "VEC3", "count": 2, "byteOffset": 68}],
"bufferViews": [{"buffer": 0, "byteLength": 92}],
"buffers": [{"uri": "plate.bin", "byteLength": 92}]}`

func playsAnimations(t *testing.T, program string) {
	dir := t.TempDir()
	data, _ := binary.Append(nil, binary.LittleEndian, []float32{0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 2, 0, 0, 1, 1, 1, 2, 2, 2})
	testkit.Write(t, dir, "plate.bin", string(data))
	input := []string{testkit.Write(t, dir, "plate.gltf", slidingMark), "--eye=0,0,20", "--target=0,0,0", "--samples=1", "--ground=false"}
	s := openSessionIn(t, program, dir, input)
	renderedWith := func(flags ...string) *image.NRGBA {
		s.input = slices.Concat(input, flags)
		return s.rendered()
	}
	start := renderedWith()
	s.wantSame("the start", s.after(""), start)
	s.wantSame("three steps on", s.after("key period period period period comma"), renderedWith("--time=0.1"))
	stepped := s.after("key ctrl+s")
	s.input = []string{filepath.Join(dir, "plate-001.yaml")}
	s.wantSame("the saved moment", s.rendered(), stepped)
	end := renderedWith("--time=1")
	s.wantSame("a drag to the end", s.after("mousemove 200 447 mousedown 1 mousemove 400 300 mousemove 638 300 mouseup 1"), end)
	s.wantSame("the next track", s.after("key n period period period"), renderedWith("--track=2", "--time=0.1"))
	s.wantSame("both tracks", s.after("key n period period period"), renderedWith("--track=0", "--time=0.1"))
	s.wantSame("the first track again", s.after("key n"), start)

	middle := (markIn(start).x + markIn(end).x) / 2
	s.Do("key space")
	s.untilMark("it has played past the middle", func(m mark) bool { return m.x > middle })
	s.untilMark("it has begun again", func(m mark) bool { return m.x < middle })
	s.Do("mousemove 38 447 click 1")
	s.Until("the button has paused it, and nothing runs", func() bool {
		before := s.Activity()
		time.Sleep(300 * time.Millisecond)
		return s.Activity() == before
	})
}
