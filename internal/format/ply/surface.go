package ply

import (
	"slices"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// surface adds the triangles and their attributes to g. What a face states wins over what its vertices do.
func (m *model) surface(g meshing.Geometry) meshing.Geometry {
	parallel.Each(len(m.blocks), func(i int) { m.blocks[i].faces.Triangulate(m.positions) })
	g.Indices = join(m.blocks, m.corners, func(b *block) []uint32 { return b.faces.Indices })
	g.Normals.Values, g.UVs.Values = m.normals, m.uvs
	if uvs := joinAttribute(m.blocks, func(b *block) ([]vmath.Vec2, []uint32) { return b.cornerUVs, b.faces.UVs }); uvs.Values != nil {
		g.UVs = uvs
	}
	if colors := joinAttribute(m.blocks, func(b *block) ([][4]uint8, []uint32) { return b.faceColors, b.faces.Colors }); colors.Values != nil {
		showInvisible(colors.Values)
		g.Colors = colors
	}
	return g
}

func join[T any](blocks []*block, backing []T, piece func(*block) []T) []T {
	pieces := make([][]T, len(blocks))
	for i, b := range blocks {
		pieces[i] = piece(b)
	}
	return meshing.Join(pieces, backing)
}

// joinAttribute joins values that each block indexes from its own start.
func joinAttribute[T any](blocks []*block, piece func(*block) ([]T, []uint32)) meshing.Attribute[T] {
	values, indices := make([][]T, len(blocks)), make([][]uint32, len(blocks))
	start := uint32(0)
	for i, b := range blocks {
		values[i], indices[i] = piece(b)
		for corner := range indices[i] {
			indices[i][corner] += start
		}
		start += uint32(len(values[i]))
	}
	return meshing.Attribute[T]{Values: meshing.Join(values, nil), Indices: meshing.Join(indices, nil)}
}

// showInvisible makes colours opaque if every alpha is 0, as scanners that never set it leave them.
func showInvisible(colors [][4]uint8) [][4]uint8 {
	if !slices.ContainsFunc(colors, func(color [4]uint8) bool { return color[3] != 0 }) {
		for i := range colors {
			colors[i][3] = 255
		}
	}
	return colors
}

// applyTexture dresses a part in the image that a TextureFile comment names.
func (m *model) applyTexture(c *format.Context, part *scene.Part) {
	if len(m.textures) == 0 || len(part.Mesh.UVs) == 0 {
		return
	}
	if image := c.LoadImages(m.textures[:1])[0]; image != nil {
		part.Material = format.Textured(m.textures[0].Name, scene.Texture{Image: image})
		// Scanners store the same colours in both, and multiplying them would darken the model.
		part.Mesh.Colors = nil
	}
}
