// Package ply reads Stanford PLY files: meshes, edges and point clouds, as text or in either byte order.
package ply

import (
	"slices"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// model is the vertex data, into which every block writes its own stretch.
type model struct {
	*header
	file *input.File
	// These are the elements that are drawn; any but vertex may be nil.
	vertex, face, strips, edge *element

	// precise stands in for positions, while reading a file that has more than 32 bits to give.
	precise   []vmath.Vec3d
	positions []vmath.Vec3
	normals   []vmath.Vec3
	uvs       []vmath.Vec2
	colors    [][4]uint8
	// corners backs the blocks' faces. If all are triangles, it ends up as the mesh's indices.
	corners []uint32
	blocks  []*block
}

// Read is a format.Reader.
func Read(c *format.Context, file *input.File) (*scene.Node, error) {
	if err := file.DecodeText(); err != nil {
		return nil, err
	}
	h, err := readHeader(file)
	if err != nil {
		return nil, err
	}
	m := &model{header: h, file: file}
	if err := m.chooseElements(); err != nil || m.vertex == nil {
		return &scene.Node{}, err
	}
	read := m.readBinary
	if m.encoding == ascii {
		read = m.readText
	}
	if err := read(); err != nil {
		return nil, err
	}
	return m.node(c), nil
}

func (m *model) chooseElements() error {
	m.elements = slices.DeleteFunc(m.elements, func(e *element) bool { return e.count == 0 || len(e.properties) == 0 })
	named := func(name string) *element {
		if i := slices.IndexFunc(m.elements, func(e *element) bool { return e.name == name }); i >= 0 {
			return m.elements[i]
		}
		return nil
	}
	m.vertex, m.face, m.strips, m.edge = named("vertex"), named("face"), named("tristrips"), named("edge")
	if m.vertex != nil && !m.vertex.has(x, y) {
		return m.file.ErrorAt(m.vertex.offset, "the vertices have no x and y properties; export the model again with positions")
	}
	if m.face != nil && !m.face.has(indexList) {
		return m.file.ErrorAt(m.face.offset, "the faces have no vertex_indices list; give their list of corners that name")
	}
	if m.face != nil {
		m.strips = nil
	}
	if m.edge != nil && !m.edge.has(from, to) {
		m.edge = nil
	}
	// Nothing after the last element that is drawn need be read.
	for len(m.elements) > 0 && !m.isWanted(m.elements[len(m.elements)-1]) {
		m.elements = m.elements[:len(m.elements)-1]
	}
	return nil
}

func (m *model) isWanted(e *element) bool {
	return e == m.vertex || e == m.face || e == m.strips || e == m.edge
}

func (m *model) tooFew(e *element, room int64) error {
	return m.file.ErrorAt(e.offset, "the header states %d of %s but the file has room for only %d; it is truncated, so copy or export it again",
		e.count, input.Quote([]byte(e.name)), room)
}

// allocate may be called once the counts are known to fit the file.
func (m *model) allocate() {
	e := m.vertex
	if m.encoding != ascii && e.kinds[x] == f32 && e.kinds[y] == f32 && e.kinds[z] == f32 {
		m.positions = meshing.Vertices[vmath.Vec3](e.count)
	} else {
		m.precise = meshing.Array[vmath.Vec3d](e.count)
	}
	if e.has(nx, ny, nz) {
		m.normals = make([]vmath.Vec3, e.count)
	}
	if e.has(u, v) {
		m.uvs = meshing.Vertices[vmath.Vec2](e.count)
	}
	if e.has(red, green, blue) {
		m.colors = meshing.Vertices[[4]uint8](e.count)
	}
	if m.face != nil {
		m.corners = meshing.Array[uint32](3 * m.face.count)
	}
}

func (m *model) node(c *format.Context) *scene.Node {
	var origin vmath.Vec3d
	if m.precise != nil {
		m.positions, origin = meshing.Localize(m.precise)
		m.precise = nil
	} else {
		origin = meshing.Recenter(m.positions)
	}
	m.warn(c)
	shared := meshing.Geometry{Positions: m.positions}
	shared.Colors.Values = showInvisible(m.colors)
	surface, lines := m.surface(shared), meshing.Geometry{}
	if m.edge != nil {
		lines = shared.Copy()
		lines.Primitive, lines.Indices = scene.Lines, join(m.blocks, nil, func(b *block) []uint32 { return b.lines })
	}
	if m.face == nil && m.strips == nil && m.edge == nil {
		surface.Primitive, surface.Indices = scene.Points, meshing.Sequence(len(m.positions))
	}
	m.blocks = nil
	node := format.NodeAt(origin)
	node.Parts = append(format.Parts(c.Build(m.file, surface)), format.Parts(c.Build(m.file, lines))...)
	if len(node.Parts) > 0 {
		m.applyTexture(c, &node.Parts[0])
	}
	return node
}

func (m *model) warn(c *format.Context) {
	shortFaces := 0
	for _, b := range m.blocks {
		shortFaces += b.shortFaces
	}
	if shortFaces > 0 {
		c.Warn(m.file.Errorf("some faces are left out: %d degenerate, with fewer than three corners", shortFaces))
	}
	if len(m.textures) > 1 && slices.ContainsFunc(m.blocks, func(b *block) bool { return b.laterTexture }) {
		c.Warn(m.file.Errorf("only the first of its %d textures is used; export it as OBJ to keep them all", len(m.textures)))
	}
}
