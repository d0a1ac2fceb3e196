package meshing

import (
	"slices"

	"github.com/gnomon/gnomon/scene"
)

// meshes makes a mesh of each part, with only the vertices that it uses.
func (g *Geometry) meshes() []*scene.Mesh {
	if len(g.PartEnds) == 1 && g.Normals.Indices == nil && g.UVs.Indices == nil && g.Colors.Indices == nil {
		return []*scene.Mesh{g.wholeMesh()}
	}
	meshes := make([]*scene.Mesh, len(g.PartEnds))
	merger := cornerMerger{geometry: g, latest: make([]uint32, len(g.Positions))}
	start := 0
	for part, end := range g.PartEnds {
		if end *= g.Primitive.Corners(); end > start {
			meshes[part] = merger.mesh(start, end)
		}
		start = end
	}
	return meshes
}

// wholeMesh copies nothing unless some vertices are unused.
func (g *Geometry) wholeMesh() *scene.Mesh {
	mesh := &scene.Mesh{
		Primitive: g.Primitive, Positions: g.Positions, Indices: g.Indices,
		Normals: g.Normals.Values, UVs: g.UVs.Values, Colors: g.Colors.Values,
	}
	used := make([]bool, len(g.Positions))
	for _, vertex := range g.Indices {
		used[vertex] = true
	}
	if !slices.Contains(used, false) {
		// Clipping keeps a caller's append from writing into another mesh.
		mesh.Positions, mesh.Colors = slices.Clip(mesh.Positions), slices.Clip(mesh.Colors)
		return mesh
	}
	kept, numbers := make([]uint32, 0, len(used)), make([]uint32, len(used))
	for vertex, isUsed := range used {
		if isUsed {
			numbers[vertex], kept = uint32(len(kept)), append(kept, uint32(vertex))
		}
	}
	renumber(mesh.Indices, numbers)
	mesh.Positions, mesh.Normals = gather(mesh.Positions, kept), gather(mesh.Normals, kept)
	mesh.UVs, mesh.Colors = gather(mesh.UVs, kept), gather(mesh.Colors, kept)
	return mesh
}

// cornerMerger makes one vertex of the corners that agree in every attribute.
type cornerMerger struct {
	geometry *Geometry
	// latest has the last vertex made at each position, and earlier the one before each vertex, both plus one.
	latest, earlier []uint32
	// These have each vertex's indices into the geometry.
	positions, normals, uvs, colors []uint32
}

func (m *cornerMerger) mesh(start, end int) *scene.Mesh {
	g := m.geometry
	for _, list := range []*[]uint32{&m.earlier, &m.positions, &m.normals, &m.uvs, &m.colors} {
		*list = slices.Grow((*list)[:0], min(end-start, len(g.Positions)*5/4))
	}
	for corner := start; corner < end; corner++ {
		g.Indices[corner] = m.vertex(corner)
	}
	for _, position := range m.positions {
		m.latest[position] = 0
	}
	return &scene.Mesh{
		Primitive: g.Primitive, Indices: g.Indices[start:end:end], Positions: gather(g.Positions, m.positions),
		Normals: g.Normals.pick(m.normals), UVs: g.UVs.pick(m.uvs), Colors: g.Colors.pick(m.colors),
	}
}

func (m *cornerMerger) vertex(corner int) uint32 {
	// A longer search would make the apex of a fine cone quadratic; giving up only costs a vertex.
	const longestSearch = 16
	g := m.geometry
	position := g.Indices[corner]
	normal, uv, color := g.Normals.at(corner, position), g.UVs.at(corner, position), g.Colors.at(corner, position)
	for link, tries := m.latest[position], 0; link != 0 && tries < longestSearch; link, tries = m.earlier[link-1], tries+1 {
		if v := link - 1; same(g.Normals.Values, m.normals[v], normal) && same(g.UVs.Values, m.uvs[v], uv) && same(g.Colors.Values, m.colors[v], color) {
			return v
		}
	}
	m.earlier, m.positions = append(m.earlier, m.latest[position]), append(m.positions, position)
	m.normals, m.uvs, m.colors = append(m.normals, normal), append(m.uvs, uv), append(m.colors, color)
	m.latest[position] = uint32(len(m.positions))
	return m.latest[position] - 1
}

func same[T comparable](values []T, i, j uint32) bool {
	return i == j || i != None && j != None && values[i] == values[j]
}

// pick returns the values at the indices, or nil if every index is None.
func (a *Attribute[T]) pick(indices []uint32) []T {
	if slices.Min(indices) == None {
		return nil
	}
	return gather(a.Values, indices)
}
