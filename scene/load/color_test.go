package load

import (
	"encoding/binary"
	"fmt"
	"testing"

	"github.com/gnomon/gnomon/scene/vmath"
)

const coloredOFF = "# a comment\nSTCNOFF3 1 0\n0 0 0 0 0 -1 1 0 0 1 .5 1\n1 0 0 0 0 -1 1 0 0 1 0 0 # another\n0 1 0 0 0 -1 1 0 0 1 0 0\n3 0 1 2"

func TestOFFAttributes(t *testing.T) {
	for faceColor, want := range map[string][4]uint8{"": {255, 0, 0, 255}, " 0 51 255": {0, 51, 255, 255}, " 0 0.2 1 0.2": {0, 51, 255, 51}} {
		mesh := loadText(t, "a", coloredOFF+faceColor).parts()[0].Mesh
		if mesh.Colors[0] != want || mesh.UVs[0] != (vmath.Vec2{0.5, 1}) || mesh.Normals[0] != (vmath.Vec3{0, 0, -1}) {
			t.Errorf("%q: %+v", faceColor, mesh)
		}
	}
}

func TestSTLColors(t *testing.T) {
	for _, c := range []struct {
		header string
		words  [2]uint16
		want   string
	}{
		{"VisCAM", [2]uint16{0xfc00, 0x801f}, "[[255 0 0 255] [0 0 255 255]]"},
		{"COLOR=\x01\x02\x03\xff", [2]uint16{0x001f, 0x8000}, "[[255 0 0 255] [1 2 3 255]]"},
		{"rubbish", [2]uint16{0x2020, 0xfc00}, "[]"},
		{"filler", [2]uint16{0xcccc, 0xcccc}, "[]"},
	} {
		facet := []float32{0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0}
		content := fmt.Sprintf("%80s", "")[len(c.header):] + c.header + pack(binary.LittleEndian, int32(2), facet, c.words[0], facet, c.words[1])
		var got [][4]uint8
		if mesh := loadText(t, "a.stl", content).parts()[0].Mesh; mesh.Colors != nil {
			got = append(got, mesh.Colors[mesh.Indices[0]], mesh.Colors[mesh.Indices[3]])
		}
		if fmt.Sprint(got) != c.want {
			t.Errorf("%q: %v", c.header, got)
		}
	}
}
