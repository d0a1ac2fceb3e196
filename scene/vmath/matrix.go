package vmath

// Mat4d is a column-major 4×4 matrix: row r of column c is element 4c + r.
type Mat4d [16]float64

// Mat4 is a Mat4d rounded for the GPU. Arithmetic is done before rounding.
type Mat4 [16]float32

// Identity returns the matrix that changes nothing.
func Identity() Mat4d { return Mat4d{0: 1, 5: 1, 10: 1, 15: 1} }

// Mul returns m·n, which applies n first.
func (m Mat4d) Mul(n Mat4d) Mat4d {
	var product Mat4d
	for c := 0; c < 16; c += 4 {
		x, y, z, w := n[c], n[c+1], n[c+2], n[c+3]
		product[c] = m[0]*x + m[4]*y + m[8]*z + m[12]*w
		product[c+1] = m[1]*x + m[5]*y + m[9]*z + m[13]*w
		product[c+2] = m[2]*x + m[6]*y + m[10]*z + m[14]*w
		product[c+3] = m[3]*x + m[7]*y + m[11]*z + m[15]*w
	}
	return product
}

// Row returns row r, from 0.
func (m Mat4d) Row(r int) Vec4d { return Vec4d{m[r], m[r+4], m[r+8], m[r+12]} }

// Column returns column c, from 0.
func (m Mat4d) Column(c int) Vec4d { return Vec4d(m[4*c : 4*c+4]) }

// Apply returns m·v.
func (m Mat4d) Apply(v Vec4d) Vec4d {
	return Vec4d{
		m[0]*v[0] + m[4]*v[1] + m[8]*v[2] + m[12]*v[3],
		m[1]*v[0] + m[5]*v[1] + m[9]*v[2] + m[13]*v[3],
		m[2]*v[0] + m[6]*v[1] + m[10]*v[2] + m[14]*v[3],
		m[3]*v[0] + m[7]*v[1] + m[11]*v[2] + m[15]*v[3],
	}
}

// Point transforms a point, dividing by w.
func (m Mat4d) Point(p Vec3d) Vec3d {
	v := m.Apply(p.Extend(1))
	return v.XYZ().Scale(1 / v[3])
}

// Direction transforms a direction, which translation leaves alone.
func (m Mat4d) Direction(d Vec3d) Vec3d {
	return Vec3d{m[0]*d[0] + m[4]*d[1] + m[8]*d[2], m[1]*d[0] + m[5]*d[1] + m[9]*d[2], m[2]*d[0] + m[6]*d[1] + m[10]*d[2]}
}

// Normal transforms a normal by the inverse transpose and returns it at length 1.
// It uses cofactors, which exist even when m flattens an axis.
func (m Mat4d) Normal(n Vec3d) Vec3d {
	x, y, z := m.Column(0).XYZ(), m.Column(1).XYZ(), m.Column(2).XYZ()
	normal := y.Cross(z).Scale(n[0]).Add(z.Cross(x).Scale(n[1])).Add(x.Cross(y).Scale(n[2])).Unit()
	if m.Mirrors() {
		return normal.Scale(-1)
	}
	return normal
}

// Mirrors reports whether m flips the winding of triangles.
func (m Mat4d) Mirrors() bool {
	return m[0]*(m[5]*m[10]-m[6]*m[9])-m[4]*(m[1]*m[10]-m[2]*m[9])+m[8]*(m[1]*m[6]-m[2]*m[5]) < 0
}

// Transpose swaps rows and columns.
func (m Mat4d) Transpose() Mat4d {
	var t Mat4d
	for i, v := range m {
		t[i%4*4+i/4] = v
	}
	return t
}

// Inverse returns m⁻¹, and false if there is none.
// The method is Lengyel's (2016), from cross products of the columns.
func (m Mat4d) Inverse() (Mat4d, bool) {
	a, b, c, d := m.Column(0).XYZ(), m.Column(1).XYZ(), m.Column(2).XYZ(), m.Column(3).XYZ()
	x, y, z, w := m[3], m[7], m[11], m[15]
	s, t := a.Cross(b), c.Cross(d)
	u, v := a.Scale(y).Sub(b.Scale(x)), c.Scale(w).Sub(d.Scale(z))
	determinant := s.Dot(v) + t.Dot(u)
	if determinant == 0 {
		return Mat4d{}, false
	}
	rows := [4]Vec4d{
		b.Cross(v).Add(t.Scale(y)).Extend(-b.Dot(t)),
		v.Cross(a).Sub(t.Scale(x)).Extend(a.Dot(t)),
		d.Cross(u).Add(s.Scale(w)).Extend(-d.Dot(s)),
		u.Cross(c).Sub(s.Scale(z)).Extend(c.Dot(s)),
	}
	var inverse Mat4d
	for i := range inverse {
		inverse[i] = rows[i%4][i/4] / determinant
	}
	return inverse, true
}

// F64 converts to 64 bits.
func (m Mat4) F64() Mat4d {
	var wide Mat4d
	for i, v := range m {
		wide[i] = float64(v)
	}
	return wide
}

// F32 rounds to 32 bits.
func (m Mat4d) F32() Mat4 {
	var rounded Mat4
	for i, v := range m {
		rounded[i] = float32(v)
	}
	return rounded
}
