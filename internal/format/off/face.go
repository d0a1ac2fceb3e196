package off

import (
	"slices"

	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/srgb"
)

func (m *model) readFace() error {
	corners, ok := m.text.Float()
	if !ok || !isIndex(corners, input.MaxElements) {
		return m.fail("a face must begin with its number of corners")
	}
	if corners < 3 {
		m.shortFaces.Note(m.text.Offset(), func() string { return "a face with fewer than three corners is left out" })
		return nil
	}
	start := len(m.faces.Indices)
	for range int(corners) {
		index, ok := m.text.Float()
		if !ok {
			return m.fail("%s; the face states %.0f corners", m.text.NotANumber(), corners)
		}
		if !isIndex(index, m.vertexCount) {
			return m.fail("vertex index %.10g is out of range: there are %d, counted from 0", index, m.vertexCount)
		}
		m.faces.Indices = append(m.faces.Indices, uint32(index))
	}
	m.faces.Close(int(corners))
	var values [4]float64
	if channels := values[:m.text.Floats(values[:])]; len(channels) >= 3 || m.faceColors != nil {
		m.colorFrom(start, color(channels))
	}
	return nil
}

// colorFrom colours the corners from start on. Any earlier ones that have no colour get the default.
func (m *model) colorFrom(start int, c [4]uint8) {
	if m.faceColors == nil {
		m.faceColors, m.faces.Colors = [][4]uint8{color(nil)}, make([]uint32, start)
	}
	for range m.faces.Indices[start:] {
		m.faces.Colors = append(m.faces.Colors, uint32(len(m.faceColors)))
	}
	m.faceColors = append(m.faceColors, c)
}

// color reads three or four channels that count to 1 or to 255. Fewer give a light grey.
func color(channels []float64) [4]uint8 {
	c := [4]uint8{204, 204, 204, 255}
	if len(channels) < 3 {
		return c
	}
	full := 1.0
	if slices.Max(channels) >= 2 {
		full = 255
	}
	for i := range 3 {
		c[i] = srgb.Byte(float32(channels[i] / full))
	}
	// An alpha of 0 was never set, and one up to 1 is a fraction whatever the other channels count to.
	if len(channels) > 3 && channels[3] > 0 {
		if channels[3] <= 1 {
			full = 1
		}
		c[3] = srgb.Byte(float32(channels[3] / full))
	}
	return c
}
