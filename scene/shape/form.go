package shape

import (
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// form returns the matrix of squares·(x², y², z²) + linear·(x, y, z) + constant.
func form(squares, linear vmath.Vec3d, constant float64) (m vmath.Mat4d) {
	for axis := range 3 {
		m[5*axis], m[4*axis+3], m[12+axis] = squares[axis], linear[axis]/2, linear[axis]/2
	}
	m[15] = constant
	return m
}

// clip returns a box that cuts a surface where its mesh ends, along the axes marked 1 in cuts.
// Along the others it leaves room, since a surface bulges past its facets.
func clip(mesh *scene.Mesh, cuts vmath.Vec3d) vmath.Box {
	box := mesh.Bounds()
	room := box.Size().Mul(vmath.Vec3d{1, 1, 1}.Sub(cuts)).Scale(0.05)
	return vmath.Box{Min: box.Min.Sub(room), Max: box.Max.Add(room)}
}

// revolution is the quadric x² + z² = a·y² + b·y + c, over the height of a mesh made by revolve.
func revolution(a, b, c float64, mesh *scene.Mesh, v func(y float64) float64) scene.Quadric {
	return scene.Quadric{
		Form: form(vmath.Vec3d{1, -a, 1}, vmath.Vec3d{0, -b, 0}, -c),
		Clip: clip(mesh, vmath.Vec3d{0, 1, 0}),
		UV:   func(p vmath.Vec3d) vmath.Vec2 { return uv(0.5+math.Atan2(p[0], p[2])/(2*math.Pi), v(p[1])) },
	}
}

func uv(u, v float64) vmath.Vec2 { return vmath.Vec2{float32(u), float32(v)} }

// stretched scales a new mesh along the axes, with its normals and its quadric.
func stretched(mesh *scene.Mesh, scale vmath.Vec3d) (*scene.Mesh, error) {
	inverse := vmath.Vec3d{1 / scale[0], 1 / scale[1], 1 / scale[2]}
	for i, p := range mesh.Positions {
		mesh.Positions[i] = p.F64().Mul(scale).F32()
		mesh.Normals[i] = mesh.Normals[i].F64().Mul(inverse).Unit().F32()
	}
	if q := mesh.Quadric; q != nil {
		mesh.Quadric = &scene.Quadric{
			Form: vmath.Scale(inverse).Mul(q.Form).Mul(vmath.Scale(inverse)),
			Clip: q.Clip.Transform(vmath.Scale(scale)),
			UV:   func(p vmath.Vec3d) vmath.Vec2 { return q.UV(p.Mul(inverse)) },
		}
		if q.CapUV != nil {
			mesh.Quadric.CapUV = func(p vmath.Vec3d) vmath.Vec2 { return q.CapUV(p.Mul(inverse)) }
		}
	}
	return finished(mesh)
}
