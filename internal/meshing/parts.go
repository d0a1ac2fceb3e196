package meshing

import (
	"slices"

	"github.com/gnomon/gnomon/internal/parallel"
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

// wholeMesh copies nothing: the last vertices move into the places of those that are unused.
func (g *Geometry) wholeMesh() *scene.Mesh {
	used := make([]bool, len(g.Positions))
	for _, vertex := range g.Indices {
		used[vertex] = true
	}
	count := 0
	for _, isUsed := range used {
		if isUsed {
			count++
		}
	}
	// places says where each vertex from count on goes.
	places, hole := make([]uint32, len(used)-count), 0
	for i := range places {
		if places[i] = None; used[count+i] {
			hole += slices.Index(used[hole:], false)
			places[i], hole = uint32(hole), hole+1
		}
	}
	if hole > 0 {
		parallel.Ranges(len(g.Indices), 4*grain, func(start, end int) {
			for i, vertex := range g.Indices[start:end] {
				if int(vertex) >= count {
					g.Indices[start+i] = places[int(vertex)-count]
				}
			}
		})
	}
	return &scene.Mesh{
		Primitive: g.Primitive, Indices: g.Indices, Positions: moveLast(g.Positions, places),
		Normals: moveLast(g.Normals.Values, places), UVs: moveLast(g.UVs.Values, places), Colors: moveLast(g.Colors.Values, places),
	}
}

// moveLast moves the last values to the given places, and cuts them off.
func moveLast[T any](values []T, places []uint32) []T {
	if len(values) == 0 {
		return nil
	}
	count := len(values) - len(places)
	for i, place := range places {
		if place != None {
			values[place] = values[count+i]
		}
	}
	return values[:count]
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
