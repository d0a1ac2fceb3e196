// Package off reads Geomview's Object File Format, as text.
package off

import (
	"regexp"
	"strings"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// keyword may run into the vertex count, as it does in the ModelNet collection.
var keyword = regexp.MustCompile(`^((?:ST)?C?N?|NC)(4?n?)(?:OFF|off)(\d*)$`)

type model struct {
	file *input.File
	text *input.Scanner
	// extras is the keyword's prefix, which says what follows each position.
	extras                 string
	vertexCount, faceCount int

	positions                []vmath.Vec3d
	normals                  []vmath.Vec3
	uvs                      []vmath.Vec2
	vertexColors, faceColors [][4]uint8
	faces                    meshing.Faces
	shortFaces               input.Trouble
}

// Sniff reports whether a file looks like OFF.
func Sniff(file *input.File) bool {
	text := input.Scan(file.Head)
	return text.SkipEmptyLines() && keyword.Match(text.Word())
}

// Read is a format.Reader.
func Read(c *format.Context, file *input.File) (*scene.Node, error) {
	if err := file.DecodeText(); err != nil {
		return nil, err
	}
	m := &model{file: file}
	if err := file.EachText([]input.Span{{End: file.Size}}, m.parse); err != nil {
		return nil, err
	}
	c.Warn(m.shortFaces.In(file))
	positions, origin := meshing.Localize(m.positions)
	m.faces.Triangulate(positions)
	g := meshing.Geometry{Positions: positions, Indices: m.faces.Indices}
	g.Normals.Values, g.UVs.Values, g.Colors.Values = m.normals, m.uvs, m.vertexColors
	if m.faceColors != nil {
		g.Colors.Values, g.Colors.Indices = m.faceColors, m.faces.Colors
	}
	if m.faceCount == 0 {
		g.Primitive, g.Indices = scene.Points, meshing.Sequence(len(positions))
	}
	node := format.NodeAt(origin)
	node.Parts = format.Parts(c.Build(file, g))
	return node, nil
}

func (m *model) parse(_ int, text *input.Scanner) error {
	m.text = text
	if err := m.readHeader(); err != nil {
		return err
	}
	m.positions = make([]vmath.Vec3d, 0, m.vertexCount)
	for i := range m.vertexCount + m.faceCount {
		if text.NextLine(); !text.SkipEmptyLines() {
			return m.fail("the file ends after %d of its %d vertices and faces; it is truncated", i, m.vertexCount+m.faceCount)
		}
		read := m.readFace
		if i < m.vertexCount {
			read = m.readVertex
		}
		if err := read(); err != nil {
			return err
		}
	}
	return nil
}

func (m *model) fail(cause string, args ...any) error {
	return m.file.ErrorAt(m.text.Offset(), cause+", so correct it or export the model again", args...)
}

func (m *model) readHeader() error {
	m.text.SkipEmptyLines()
	start := m.text.Offset()
	switch match := keyword.FindSubmatch(m.text.Word()); {
	case match == nil:
		m.text.Rewind(start) // The keyword is optional.
	case len(match[2]) > 0:
		return m.fail("only three dimensions can be drawn")
	default:
		m.extras = string(match[1])
		m.text.Rewind(m.text.Offset() - int64(len(match[3])))
	}
	var counts [2]float64
	if m.text.SkipEmptyLines(); m.text.Floats(counts[:]) < 2 {
		return m.fail("%s; text OFF begins with the counts of vertices and faces", m.text.NotANumber())
	}
	const vertexBytes, faceBytes = 6, 2
	if !isIndex(counts[0], input.MaxElements) || !isIndex(counts[1], input.MaxElements) || vertexBytes*counts[0]+faceBytes*counts[1] > float64(m.file.Size) {
		return m.fail("the header states %.10g vertices and %.10g faces, which the file cannot hold", counts[0], counts[1])
	}
	m.vertexCount, m.faceCount = int(counts[0]), int(counts[1])
	return nil
}

func isIndex(value float64, count int) bool {
	return value >= 0 && value < float64(count) && value == float64(int(value))
}

// readVertex reads a position, then any normal, colour and texture coordinate, in that order.
func (m *model) readVertex() error {
	var values [12]float64
	rest := values[:m.text.Floats(values[:])]
	hasNormal, hasUV, needed := strings.Contains(m.extras, "N"), strings.Contains(m.extras, "ST"), 3
	if hasNormal {
		needed += 3
	}
	if hasUV {
		needed += 2
	}
	if len(rest) < needed {
		return m.fail("%s; a vertex needs %d", m.text.NotANumber(), needed)
	}
	m.positions, rest = append(m.positions, vmath.Vec3d(rest)), rest[3:]
	if hasNormal {
		m.normals, rest = append(m.normals, vmath.Vec3d(rest).F32()), rest[3:]
	}
	if u := len(rest) - 2; hasUV {
		m.uvs, rest = append(m.uvs, format.UV(rest[u], rest[u+1])), rest[:u]
	}
	if strings.Contains(m.extras, "C") {
		m.vertexColors = append(m.vertexColors, color(rest))
	}
	return nil
}
