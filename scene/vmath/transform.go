package vmath

// Translate moves by t.
func Translate(t Vec3d) Mat4d {
	return Mat4d{0: 1, 5: 1, 10: 1, 12: t[0], 13: t[1], 14: t[2], 15: 1}
}

// Scale stretches each axis.
func Scale(s Vec3d) Mat4d { return Mat4d{0: s[0], 5: s[1], 10: s[2], 15: 1} }

// Rotate turns anticlockwise about an axis that points at the viewer, as glRotate does.
func Rotate(degrees float64, axis Vec3d) Mat4d { return AxisAngle(degrees, axis).Matrix() }

// Shear adds to each coordinate a multiple of the others: xy is how much of y goes into x.
func Shear(xy, xz, yx, yz, zx, zy float64) Mat4d {
	return Mat4d{1, yx, zx, 0, xy, 1, zy, 0, xz, yz, 1, 0, 0, 0, 0, 1}
}

// Mirror reflects in the plane ax + by + cz + d = 0.
func Mirror(plane Vec4d) Mat4d {
	normal := plane.XYZ()
	m, k := Identity(), 2/normal.Dot(normal)
	for c := range 4 {
		for r := range 3 {
			m[4*c+r] -= k * normal[r] * plane[c]
		}
	}
	return m
}

// About makes m act about pivot instead of the origin.
func (m Mat4d) About(pivot Vec3d) Mat4d {
	return Translate(pivot).Mul(m).Mul(Translate(pivot.Scale(-1)))
}
