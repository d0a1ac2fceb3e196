package gltf

import (
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/animate"
	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// geometry is a primitive without its material.
type geometry struct {
	at     place
	source *primitive
	mesh   *scene.Mesh
	// vertices is the length of the file's accessors, and used the element of them behind each vertex of the mesh.
	vertices int
	used     []uint32
	// These are read when a node first needs them.
	targets    []animate.Target
	influences []animate.Influence
}

type part struct {
	*geometry
	material *scene.Material
}

// partsOf returns the primitives of a mesh that have something to draw.
func (r *reader) partsOf(from place, index int) []part {
	parts, known := r.parts[index]
	source := lookUp(r, from, "meshes", r.Meshes, index)
	if known || source == nil {
		return parts
	}
	for i := range source.Primitives {
		p, at := &source.Primitives[i], place{list: "meshes", index: index}.item("primitives", i)
		key := fmt.Sprint(p.Attributes, or(p.Indices, -1), or(p.Mode, modeTriangles), p.Targets)
		if r.geometries[key] == nil {
			r.geometries[key] = r.geometry(at, p)
		}
		if g := r.geometries[key]; g != nil && g.mesh.Count() > 0 {
			parts = append(parts, part{g, r.materialFor(at, p)})
		}
	}
	r.parts[index] = parts
	return parts
}

func (r *reader) geometry(at place, p *primitive) *geometry {
	mode := or(p.Mode, modeTriangles)
	if mode < modePoints || mode > modeTriangleFan {
		r.fail(at, "mode is %d, not 0 to 6", mode)
	}
	index, found := p.Attributes["POSITION"]
	if !found {
		return nil
	}
	positions := r.array(at.dot("attributes.POSITION"), index, "VEC3")
	if positions == nil {
		return nil
	}
	g := &geometry{at: at, source: p, mesh: new(scene.Mesh), vertices: positions.count}
	g.mesh.Primitive, g.mesh.Indices = assemble(mode, r.indices(at, p, g.vertices))
	g.used = r.compact(g.mesh.Indices, g.vertices)
	if !r.afford(at, len(g.used), 16) {
		return nil
	}
	g.mesh.Positions = gather(g.used, positions.vec3)
	r.dropBroken(g)
	r.readAttributes(g)
	return g
}

func (r *reader) dropBroken(g *geometry) {
	m := g.mesh
	if len(g.source.Targets) > 0 && !slices.ContainsFunc(m.Positions, func(p vmath.Vec3) bool { return !p.Finite() }) {
		return // A morph may open a triangle that is closed at rest.
	}
	dropped := meshing.DropBroken(m)
	if dropped == (meshing.Dropped{}) {
		return
	}
	r.dropped.NotFinite += dropped.NotFinite
	r.dropped.Degenerate += dropped.Degenerate
	kept := r.compact(m.Indices, len(m.Positions))
	m.Positions = gather(kept, func(i int) vmath.Vec3 { return m.Positions[i] })
	g.used = gather(kept, func(i int) uint32 { return g.used[i] })
}

// attribute returns the accessor of that name among a primitive's attributes or in one of its targets, or nil.
func (r *reader) attribute(g *geometry, at place, among map[string]int, name string, types ...string) *array {
	index, found := among[name]
	if !found {
		return nil
	}
	at = at.dot(name)
	a := r.array(at, index, types...)
	if a != nil && a.count < g.vertices {
		r.fail(at, "has %d elements for %d positions", a.count, g.vertices)
	}
	if a == nil || !r.afford(at, len(g.used), 4*a.width) {
		return nil
	}
	return a
}

func (r *reader) readAttributes(g *geometry) {
	m, at, attributes := g.mesh, g.at.dot("attributes"), g.source.Attributes
	if a := r.attribute(g, at, attributes, "NORMAL", "VEC3"); a != nil {
		m.Normals = gather(g.used, func(i int) vmath.Vec3 { return a.vec3(i).Unit() })
		mendNormals(m)
	}
	for set, into := range []*[]vmath.Vec2{&m.UVs, &m.UVs2} {
		if a := r.attribute(g, at, attributes, fmt.Sprint("TEXCOORD_", set), "VEC2"); a != nil {
			*into = gather(g.used, func(i int) vmath.Vec2 {
				uv := a.vec3(i)
				return format.UV(float64(uv[0]), 1-float64(uv[1]))
			})
		}
	}
	if a := r.attribute(g, at, attributes, "COLOR_0", "VEC4", "VEC3"); a != nil {
		m.Colors = gather(g.used, func(i int) [4]uint8 {
			c := a.vec4(i)
			return [4]uint8{srgb.Byte(srgb.Encode(c[0])), srgb.Byte(srgb.Encode(c[1])), srgb.Byte(srgb.Encode(c[2])), srgb.Byte(c[3])}
		})
	}
}

// mendNormals replaces each normal that is zero or NaN by that of a face around it.
func mendNormals(m *scene.Mesh) {
	usable := func(n vmath.Vec3) bool { return n.Dot(n) > 0.5 && n.Dot(n) < 2 }
	if !slices.ContainsFunc(m.Normals, func(n vmath.Vec3) bool { return !usable(n) }) {
		return
	}
	if m.Primitive != scene.Triangles || !slices.ContainsFunc(m.Normals, usable) {
		m.Normals = nil
		return
	}
	for corner, vertex := range m.Indices {
		if normal := &m.Normals[vertex]; !usable(*normal) {
			a, b, c := m.Triangle(corner / 3)
			if *normal = b.Sub(a).Cross(c.Sub(a)).Unit(); !usable(*normal) {
				*normal = vmath.Vec3{0, 1, 0}
			}
		}
	}
}
