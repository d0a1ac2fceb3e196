package gltf

import (
	"cmp"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// build returns a node that holds the file's scene.
func (r *reader) build() *scene.Node {
	h := r.hierarchy()
	if r.err != nil {
		return nil
	}
	root, nodes := new(scene.Node), make([]scene.Node, len(r.Nodes))
	for _, i := range h.shown {
		source, parent := &r.Nodes[i], root
		if h.parents[i] != noParent {
			parent = &nodes[h.parents[i]]
		}
		parent.Children = append(parent.Children, &nodes[i])
		nodes[i].Name, nodes[i].Transform = source.Name, source.matrix()
		if source.Mesh == nil {
			continue
		}
		for _, p := range r.partsOf(nodePlace(i), *source.Mesh) {
			nodes[i].Parts = append(nodes[i].Parts, scene.Part{Mesh: p.mesh, Material: p.material})
		}
		if !r.afford(nodePlace(i), len(nodes[i].Parts), partBytes) {
			return nil
		}
		nodes[i].Name = cmp.Or(source.Name, r.Meshes[*source.Mesh].Name)
	}
	return root
}

func (n *node) matrix() vmath.Mat4d {
	if n.Matrix != nil {
		m := vmath.Mat4d(*n.Matrix)
		m[3], m[7], m[11], m[15] = 0, 0, 0, 1
		return m
	}
	q := or(n.Rotation, [4]float64{3: 1})
	return vmath.Translate(n.Translation).Mul(vmath.Quat{W: q[3], V: vmath.Vec3d(q[:3])}.Matrix()).Mul(vmath.Scale(or(n.Scale, [3]float64{1, 1, 1})))
}
