package scene

import "github.com/gnomon/gnomon/scene/vmath"

// Primitive is what a mesh's indices describe.
type Primitive uint8

// The primitives.
const (
	Triangles Primitive = iota
	Lines
	Points
)

// Corners returns the number of indices in one primitive.
func (p Primitive) Corners() int { return 3 - int(p) }

// Mesh is indexed geometry of one primitive. Each attribute is either empty or as
// long as Positions. Triangles wind anticlockwise when seen from the front.
type Mesh struct {
	Primitive Primitive
	// Positions are finite, and each counts toward the mesh's bounds. Keep them near
	// the origin and put a large offset in the node, which has 64 bits.
	Positions []vmath.Vec3
	// Normals have length 1. Without them triangles are faceted, and lines and points unlit.
	Normals []vmath.Vec3
	// UVs have their origin at the bottom left of the image.
	UVs, UVs2 []vmath.Vec2
	// Colors are sRGB with straight alpha; they multiply the ambient and diffuse colours.
	Colors  [][4]uint8
	Indices []uint32
	// Quadric, if set, is the exact surface that the triangles approximate.
	// Whoever changes the mesh, or a copy of it, must clear it.
	Quadric *Quadric
	// Revision tells renderers, which keep what they derive from a mesh, that its
	// data changed. Increase it after any edit.
	Revision uint64
}

// Quadric is a surface of the second degree, in its mesh's space.
type Quadric struct {
	// Form is symmetric. The surface is p·Form·p = 0 for p = (x, y, z, 1), and
	// the first three elements of Form·p point the way the mesh's normals do.
	Form vmath.Mat4d
	// Clip holds the part of the surface that exists. It has room to spare where it cuts nothing off.
	Clip vmath.Box
	// UV returns the texture coordinates that the mesh has at a point of the surface.
	UV func(point vmath.Vec3d) vmath.Vec2
	// CapUV, if set, closes a surface round the Y axis at the bottom and top of Clip, and is UV for those caps.
	CapUV func(point vmath.Vec3d) vmath.Vec2
}

// Count returns the number of triangles, lines or points.
func (m *Mesh) Count() int { return len(m.Indices) / m.Primitive.Corners() }

// Triangle returns the corners of triangle i.
func (m *Mesh) Triangle(i int) (a, b, c vmath.Vec3) {
	index := m.Indices[3*i : 3*i+3]
	return m.Positions[index[0]], m.Positions[index[1]], m.Positions[index[2]]
}

// Bounds measures the box around the positions.
func (m *Mesh) Bounds() vmath.Box {
	if len(m.Positions) == 0 {
		return vmath.EmptyBox()
	}
	low, high := m.Positions[0], m.Positions[0]
	for i := range m.Positions {
		// Branches beat min and max here: they are almost never taken.
		for axis, v := range &m.Positions[i] {
			if v < low[axis] {
				low[axis] = v
			} else if v > high[axis] {
				high[axis] = v
			}
		}
	}
	return vmath.Box{Min: low.F64(), Max: high.F64()}
}
