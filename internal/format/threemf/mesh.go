package threemf

import (
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// mesh collects an object's triangles, in a batch for each material.
type mesh struct {
	// groupID and entry are the property of triangles that state none.
	groupID, entry int
	positions      []vmath.Vec3d
	colors         [][4]uint8
	uvs            []vmath.Vec2
	batches        []*batch
	batchOf        map[look]*batch
}

// look is what the triangles of a part share.
type look struct {
	material *scene.Material
	colored  bool
}

type batch struct {
	look
	meshing.Faces
}

func (m *mesh) addVertex(t *tags, millimetres float64) error {
	var p vmath.Vec3d
	err := t.floats("xyz", p[:])
	m.positions = append(m.positions, vmath.Vec3d{p[0] * millimetres, p[1] * millimetres, p[2] * millimetres})
	return err
}

func (m *mesh) addTriangle(t *tags, groups map[int]*group) error {
	properties, err := m.properties(t, groups)
	if err != nil {
		return err
	}
	b := m.batch(properties[0].look)
	for i, name := range [...]string{"v1", "v2", "v3"} {
		index := t.index(name, -1)
		if index < 0 || index >= len(m.positions) {
			return fmt.Errorf("vertex index %s is out of range: there are %d, counted from 0; export the model again", input.Quote(t.raw(name)), len(m.positions))
		}
		b.Indices = append(b.Indices, uint32(index))
		if b.colored {
			b.Colors, m.colors = append(b.Colors, uint32(len(m.colors))), append(m.colors, properties[i].color)
		} else if b.material != nil && len(b.material.Textures) > 0 {
			b.UVs, m.uvs = append(b.UVs, uint32(len(m.uvs))), append(m.uvs, properties[i].uv)
		}
	}
	return nil
}

// properties returns what a triangle's corners refer to, which is nothing in a group of an unknown kind.
func (m *mesh) properties(t *tags, groups map[int]*group) (corners [3]property, err error) {
	if len(groups) == 0 {
		return corners, nil
	}
	g, first := groups[t.index("pid", m.groupID)], t.index("p1", m.entry)
	if g == nil {
		return corners, nil
	}
	for i, index := range [...]int{first, t.index("p2", first), t.index("p3", first)} {
		if index < 0 || index >= len(g.entries) {
			return corners, fmt.Errorf("property index %d is out of range: there are %d, counted from 0; export the model again", index, len(g.entries))
		}
		corners[i] = g.entries[index]
	}
	return corners, nil
}

func (m *mesh) batch(l look) *batch {
	if len(m.batches) == 0 {
		m.batchOf = map[look]*batch{}
	} else if m.batches[0].look == l {
		return m.batches[0]
	}
	if m.batchOf[l] == nil {
		m.batchOf[l] = &batch{look: l}
		m.batches = append(m.batches, m.batchOf[l])
	}
	return m.batchOf[l]
}

// finish puts the meshes in node, or in a child of it if they are far from the origin.
func (m *mesh) finish(c *format.Context, file *input.File, node *scene.Node) {
	var g meshing.Geometry
	var origin vmath.Vec3d
	g.Positions, origin = meshing.Localize(m.positions)
	g.Colors.Values, g.UVs.Values = m.colors, m.uvs
	for _, b := range m.batches {
		extend := func(all *[]uint32, own []uint32) {
			if own == nil {
				own = slices.Repeat([]uint32{meshing.None}, len(b.Indices))
			}
			*all = append(*all, own...)
		}
		if m.colors != nil {
			extend(&g.Colors.Indices, b.Colors)
		}
		if m.uvs != nil {
			extend(&g.UVs.Indices, b.UVs)
		}
		extend(&g.Indices, b.Indices)
		g.PartEnds = append(g.PartEnds, len(g.Indices)/3)
	}
	holder := format.NodeAt(origin)
	for i, built := range c.Build(file, g) {
		if built != nil {
			holder.Parts = append(holder.Parts, scene.Part{Mesh: built, Material: m.batches[i].material})
		}
	}
	if origin == (vmath.Vec3d{}) || holder.Parts == nil {
		node.Parts = holder.Parts
	} else {
		node.Children = []*scene.Node{holder}
	}
}
