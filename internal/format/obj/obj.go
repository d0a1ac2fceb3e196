// Package obj reads Wavefront OBJ files and their MTL material libraries.
package obj

import (
	"cmp"
	"slices"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// model is the vertex data, into which every chunk writes its own stretch.
type model struct {
	file      *input.File
	positions []vmath.Vec3d
	uvs       []vmath.Vec2
	normals   []vmath.Vec3
	colors    vertexColors
	// corners backs the chunks' faces. If all are triangles, it ends up as the mesh's indices.
	corners []uint32
	chunks  []chunk
}

// Sniff reports whether a file looks like OBJ.
func Sniff(file *input.File) bool {
	for text := input.Scan(file.Head); text.More(); text.NextLine() {
		var values [3]float64
		if keyword := string(text.Word()); keyword == "mtllib" || keyword == "v" && text.Floats(values[:]) == 3 {
			return true
		}
	}
	return false
}

// Read is a format.Reader.
func Read(c *format.Context, file *input.File) (*scene.Node, error) {
	if err := file.DecodeText(); err != nil {
		return nil, err
	}
	m := &model{file: file}
	if err := m.parse(); err != nil {
		return nil, err
	}
	isCloud := !slices.ContainsFunc(m.chunks, func(c chunk) bool { return c.primitives() != [3]int{} })
	if err := m.checkBadVertices(isCloud); err != nil {
		return nil, err
	}
	m.warn(c)
	positions, origin := meshing.Localize(m.positions)
	m.positions = nil
	shared := meshing.Geometry{Positions: positions, Colors: meshing.Attribute[[4]uint8]{Values: m.colors.bytes()}}
	root := format.NodeAt(origin)
	if isCloud {
		root.Parts = m.cloud(c, shared)
		return root, nil
	}
	parallel.Each(len(m.chunks), func(i int) { m.chunks[i].faces.Triangulate(positions) })
	layout := newLayout(m.chunks)
	materials := loadMaterials(c, file, layout)
	for primitive, parts := range layout.parts {
		if len(parts) == 0 {
			continue
		}
		vertices := shared
		if len(slices.Concat(layout.parts[primitive+1:]...)) > 0 {
			vertices = shared.Copy()
		}
		for i, mesh := range c.Build(file, m.geometry(vertices, scene.Primitive(primitive), parts)) {
			if mesh != nil {
				parts[i].node.Parts = append(parts[i].node.Parts, materials[parts[i].material].dress(mesh))
			}
		}
	}
	prune(layout.root)
	root.Parts, root.Children = layout.root.Parts, layout.root.Children
	return root, nil
}

func (m *model) parse() error {
	spans := m.file.TextSpans(0)
	counts := make([]tally, len(spans))
	err := m.file.EachText(spans, func(i int, text *input.Scanner) error {
		counts[i] = countLines(text)
		return nil
	})
	if err != nil {
		return err
	}
	var total tally
	m.chunks = make([]chunk, len(spans))
	for i, count := range counts {
		m.chunks[i] = chunk{model: m, seen: total, limit: total.plus(count)}
		total = m.chunks[i].limit
	}
	if max(total.positions, total.uvs, total.normals, total.faces) > input.MaxElements {
		return m.file.Errorf("has more than %d vertices or faces; split or simplify it", input.MaxElements)
	}
	m.positions, m.corners = meshing.Array[vmath.Vec3d](total.positions), meshing.Array[uint32](3*total.faces)
	m.uvs, m.normals = make([]vmath.Vec2, total.uvs), make([]vmath.Vec3, total.normals)
	return m.file.EachText(spans, func(i int, text *input.Scanner) error {
		c := m.chunks[i] // A copy shares no cache line with another core's chunk.
		c.faces.Indices = m.corners[3*c.seen.faces : 3*c.seen.faces : 3*c.limit.faces]
		if total.uvs > 0 {
			c.faces.UVs = make([]uint32, 0, cap(c.faces.Indices))
		}
		if total.normals > 0 {
			c.faces.Normals = make([]uint32, 0, cap(c.faces.Indices))
		}
		err := c.parse(text)
		m.chunks[i] = c
		return err
	})
}

// checkBadVertices fails if a vertex that could not be read is needed.
func (m *model) checkBadVertices(isCloud bool) error {
	var bad []badVertex
	for i := range m.chunks {
		bad = append(bad, m.chunks[i].badVertices...)
	}
	if len(bad) == 0 {
		return nil
	}
	fail := func(v badVertex) error {
		word := make([]byte, min(64, m.file.Size-v.offset))
		return cmp.Or(m.file.Fill(word, v.offset), m.file.ErrorAt(v.offset,
			"%s; a vertex needs x, y and z, so correct the line or export the model again", input.Scan(word).NotANumber()))
	}
	if isCloud {
		return fail(bad[0])
	}
	byIndex := func(v badVertex, index uint32) int { return cmp.Compare(v.index, index) }
	for _, c := range m.chunks {
		for _, index := range slices.Concat(c.faces.Indices, c.lines, c.points) {
			if i, found := slices.BinarySearchFunc(bad, index, byIndex); found {
				return fail(bad[i])
			}
		}
	}
	return nil
}

func (m *model) warn(c *format.Context) {
	for kind := range troubleKinds {
		var all input.Trouble
		for i := range m.chunks {
			all.Add(m.chunks[i].troubles[kind])
		}
		c.Warn(all.In(m.file))
	}
}

// cloud makes points of the vertices of a file that has no elements.
func (m *model) cloud(c *format.Context, g meshing.Geometry) []scene.Part {
	g.Primitive, g.Indices = scene.Points, meshing.Sequence(len(g.Positions))
	if len(m.normals) == len(g.Positions) {
		g.Normals.Values = m.normals
	}
	return format.Parts(c.Build(m.file, g))
}

// geometry gathers the runs of one primitive, part by part.
func (m *model) geometry(g meshing.Geometry, primitive scene.Primitive, parts []*part) meshing.Geometry {
	g.Primitive = primitive
	var runs []run
	count := 0
	for _, part := range parts {
		for _, r := range part.runs {
			runs, count = append(runs, r), count+r.end-r.start
		}
		g.PartEnds = append(g.PartEnds, count)
	}
	join := func(backing []uint32, list func(*chunk) []uint32) []uint32 {
		pieces := make([][]uint32, len(runs))
		for i, r := range runs {
			pieces[i] = list(r.chunk)[r.start*primitive.Corners() : r.end*primitive.Corners()]
		}
		return meshing.Join(pieces, backing)
	}
	g.Indices = join(m.corners, func(c *chunk) []uint32 { return [...][]uint32{c.faces.Indices, c.lines, c.points}[primitive] })
	if primitive != scene.Triangles {
		return g
	}
	if len(m.uvs) > 0 {
		g.UVs.Values, g.UVs.Indices = m.uvs, join(nil, func(c *chunk) []uint32 { return c.faces.UVs })
	}
	if len(m.normals) > 0 {
		g.Normals.Values, g.Normals.Indices = m.normals, join(nil, func(c *chunk) []uint32 { return c.faces.Normals })
	}
	g.Smoothing = smoothingGroups(runs, count)
	for i := range m.chunks {
		m.chunks[i].faces = meshing.Faces{}
	}
	return g
}
