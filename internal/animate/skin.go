package animate

import "github.com/gnomon/gnomon/scene/vmath"

// Skin is the joints that carry some meshes. A skinned mesh is in the rig's space, whatever node holds it.
type Skin struct {
	// Joints are nodes of the rig, and InverseBinds take a mesh at rest into the space of each.
	Joints       []int
	InverseBinds []vmath.Mat4d

	matrices []affine
	moved    bool
}

// Influence is one joint's hold on a vertex. Joint counts within the skin.
type Influence struct {
	Joint  uint32
	Weight float32
}

// affine is the upper three rows of a matrix, column by column.
type affine [12]float32

func (s *Skin) update(nodes []nodeState) {
	s.moved = false
	for i, joint := range s.Joints {
		m := nodes[joint].world.Mul(s.InverseBinds[i])
		var matrix affine
		for k := range matrix {
			matrix[k] = float32(m[k+k/3])
		}
		s.matrices[i], s.moved = matrix, s.moved || matrix != s.matrices[i]
	}
}

// blend sets m to the weighted sum of the joints' matrices: linear blend skinning.
func (s *Skin) blend(m *affine, influences []Influence) {
	*m = affine{}
	for _, influence := range influences {
		if w := influence.Weight; w != 0 {
			j := &s.matrices[influence.Joint]
			m[0], m[1], m[2], m[3] = m[0]+w*j[0], m[1]+w*j[1], m[2]+w*j[2], m[3]+w*j[3]
			m[4], m[5], m[6], m[7] = m[4]+w*j[4], m[5]+w*j[5], m[6]+w*j[6], m[7]+w*j[7]
			m[8], m[9], m[10], m[11] = m[8]+w*j[8], m[9]+w*j[9], m[10]+w*j[10], m[11]+w*j[11]
		}
	}
}

func (m *affine) movePoint(p *vmath.Vec3) {
	x, y, z := p[0], p[1], p[2]
	p[0] = m[0]*x + m[3]*y + m[6]*z + m[9]
	p[1] = m[1]*x + m[4]*y + m[7]*z + m[10]
	p[2] = m[2]*x + m[5]*y + m[8]*z + m[11]
}

// turnNormal multiplies by the cofactors, which are the inverse transpose but for a factor.
func (m *affine) turnNormal(n *vmath.Vec3) {
	x, y, z := n[0], n[1], n[2]
	c0, c1, c2 := m[4]*m[8]-m[5]*m[7], m[5]*m[6]-m[3]*m[8], m[3]*m[7]-m[4]*m[6]
	if determinant := m[0]*c0 + m[1]*c1 + m[2]*c2; determinant < 0 {
		x, y, z = -x, -y, -z
	}
	n[0] = c0*x + (m[7]*m[2]-m[8]*m[1])*y + (m[1]*m[5]-m[2]*m[4])*z
	n[1] = c1*x + (m[8]*m[0]-m[6]*m[2])*y + (m[2]*m[3]-m[0]*m[5])*z
	n[2] = c2*x + (m[6]*m[1]-m[7]*m[0])*y + (m[0]*m[4]-m[1]*m[3])*z
}
