package shape

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// surface gives the point and outward normal at u, v in the unit square. Seen from
// outside, u runs to the right and v upward; they are the texture coordinates too.
type surface func(u, v float64) (point, normal vmath.Vec3d)

// addTo samples the surface on a grid and appends it to a triangle mesh.
func (s surface) addTo(mesh *scene.Mesh, columns, rows int) *scene.Mesh {
	first, stride := uint32(len(mesh.Positions)), uint32(columns+1)
	vertices := (rows + 1) * (columns + 1)
	mesh.Positions, mesh.Normals = slices.Grow(mesh.Positions, vertices), slices.Grow(mesh.Normals, vertices)
	mesh.UVs, mesh.Indices = slices.Grow(mesh.UVs, vertices), slices.Grow(mesh.Indices, 6*rows*columns)
	for row := range rows + 1 {
		for column := range columns + 1 {
			u, v := float64(column)/float64(columns), float64(row)/float64(rows)
			point, normal := s(u, v)
			mesh.Positions = append(mesh.Positions, point.F32())
			mesh.Normals = append(mesh.Normals, normal.Unit().F32())
			mesh.UVs = append(mesh.UVs, uv(u, v))
		}
	}
	for row := range uint32(rows) {
		for column := range uint32(columns) {
			corner := first + row*stride + column
			addTriangle(mesh, corner, corner+1, corner+stride+1)
			addTriangle(mesh, corner, corner+stride+1, corner+stride)
		}
	}
	return mesh
}

// addTriangle leaves out the triangles that collapse at a pole.
func addTriangle(mesh *scene.Mesh, a, b, c uint32) {
	if p := mesh.Positions; p[a] != p[b] && p[b] != p[c] && p[c] != p[a] {
		mesh.Indices = append(mesh.Indices, a, b, c)
	}
}

// turn returns the sine and cosine of a fraction of a full turn. It is exact at
// the quarters, so that seams and poles close to the last bit.
func turn(fraction float64) (sin, cos float64) {
	if quarters := 4 * fraction; quarters == math.Round(quarters) {
		quarter := int(quarters) & 3
		return [4]float64{0, 1, 0, -1}[quarter], [4]float64{1, 0, -1, 0}[quarter]
	}
	return math.Sincos(2 * math.Pi * fraction)
}

// revolve spins a profile in the XY plane about Y, with the seam at the back.
func revolve(profile func(v float64) (point, normal vmath.Vec3d)) surface {
	return func(u, v float64) (point, normal vmath.Vec3d) {
		sin, cos := turn(u - 0.5)
		point, normal = profile(v)
		return vmath.Vec3d{point[0] * sin, point[1], point[0] * cos}, vmath.Vec3d{normal[0] * sin, normal[1], normal[0] * cos}
	}
}

// segment is the straight profile from a to b, whose outside is on its right.
func segment(a, b vmath.Vec3d) func(v float64) (point, normal vmath.Vec3d) {
	return func(v float64) (point, normal vmath.Vec3d) {
		return a.Scale(1 - v).Add(b.Scale(v)), vmath.Vec3d{b[1] - a[1], a[0] - b[0], 0}
	}
}
