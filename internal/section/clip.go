package section

import (
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// segment is a piece of the outline of a cut.
type segment [2]vmath.Vec3

// clipper builds the part of a mesh that is behind a plane.
type clipper struct {
	from, to *scene.Mesh
	heights  []float64
	// kept has, plus 1, the new index of each vertex used so far.
	kept []uint32
}

// clip is Sutherland and Hodgman's (1974), for one plane.
func clip(mesh *scene.Mesh, plane vmath.Vec4d) (*scene.Mesh, []segment) {
	c := clipper{mesh, &scene.Mesh{Primitive: mesh.Primitive}, make([]float64, len(mesh.Positions)), make([]uint32, len(mesh.Positions))}
	for i, p := range mesh.Positions {
		c.heights[i] = plane.Dot(p.F64().Extend(1))
	}
	var outline []segment
	for corners := range slices.Chunk(mesh.Indices, mesh.Primitive.Corners()) {
		var buffer [4]uint32
		var cut segment
		polygon, crossed := buffer[:0], false
		for i, a := range corners {
			if c.heights[a] <= 0 {
				polygon = append(polygon, c.keep(a))
			}
			// A line has one edge, not two.
			if b := corners[(i+1)%len(corners)]; (c.heights[a] <= 0) != (c.heights[b] <= 0) && (len(corners) == 3 || i == 0) {
				polygon, crossed = append(polygon, c.cross(a, b)), true
				if position := c.to.Positions[polygon[len(polygon)-1]]; c.heights[a] <= 0 {
					cut[0] = position
				} else {
					cut[1] = position
				}
			}
		}
		c.to.Indices = append(c.to.Indices, polygon[:min(len(polygon), 3)]...)
		if len(polygon) == 4 {
			c.to.Indices = append(c.to.Indices, polygon[0], polygon[2], polygon[3])
		}
		if crossed && len(corners) == 3 && cut[0] != cut[1] {
			outline = append(outline, cut)
		}
	}
	return c.to, outline
}

func (c *clipper) keep(vertex uint32) uint32 {
	if c.kept[vertex] == 0 {
		c.kept[vertex] = c.between(vertex, vertex, 0) + 1
	}
	return c.kept[vertex] - 1
}

// cross always measures from the end that stays, so triangles that share an edge get the very same point.
func (c *clipper) cross(a, b uint32) uint32 {
	if c.heights[a] > 0 {
		a, b = b, a
	}
	return c.between(a, b, float32(c.heights[a]/(c.heights[a]-c.heights[b])))
}

func (c *clipper) between(a, b uint32, t float32) uint32 {
	from, to := c.from, c.to
	to.Positions = append(to.Positions, from.Positions[a].Lerp(from.Positions[b], t))
	if len(from.Normals) > 0 {
		to.Normals = append(to.Normals, from.Normals[a].Lerp(from.Normals[b], t).Unit())
	}
	to.UVs, to.UVs2 = appendUV(to.UVs, from.UVs, a, b, t), appendUV(to.UVs2, from.UVs2, a, b, t)
	if len(from.Colors) > 0 {
		var color [4]uint8
		for i := range color {
			color[i] = uint8((1-t)*float32(from.Colors[a][i]) + t*float32(from.Colors[b][i]) + 0.5)
		}
		to.Colors = append(to.Colors, color)
	}
	return uint32(len(to.Positions) - 1)
}

func appendUV(to, from []vmath.Vec2, a, b uint32, t float32) []vmath.Vec2 {
	if len(from) == 0 {
		return nil
	}
	return append(to, vmath.Vec2{from[a][0] + t*(from[b][0]-from[a][0]), from[a][1] + t*(from[b][1]-from[a][1])})
}
