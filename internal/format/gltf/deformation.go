package gltf

import (
	"slices"

	"github.com/gnomon/gnomon/internal/animate"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// deformation is all that decides the shape of a bent mesh, so nodes that agree in it share one.
// A number that plays no part is −1.
type deformation struct {
	geometry *geometry
	skin     int
	// reversed is for a mirrored skinned mesh, whose node decides its winding but does not place it.
	reversed bool
	// The weights are a node's own, or else those of a mesh.
	node, mesh int
}

// deform returns the mesh that a node draws for a geometry.
func (r *reader) deform(t *tree, index int, g *geometry) *scene.Mesh {
	source, key := &r.Nodes[index], deformation{geometry: g, skin: -1, node: -1, mesh: -1}
	skinned := source.Skin != nil && g.hasJoints()
	if skinned {
		key.skin, key.reversed = *source.Skin, t.mirrored[index]
	}
	switch morphs := len(g.source.Targets) > 0; {
	case morphs && (t.morphing[index] || source.Weights != nil):
		key.node = index
	case morphs:
		key.mesh = *source.Mesh
	case !skinned:
		return g.mesh
	}
	if t.deformed[key] == nil && r.afford(nodePlace(index), len(g.used), 24) {
		d := &animate.Deformer{Mesh: new(*g.mesh), Node: index, Targets: r.targets(g)}
		if skinned {
			r.bindSkin(d, g, key.skin)
		}
		if key.reversed && r.afford(nodePlace(index), len(g.mesh.Indices), 4) {
			d.Mesh.Indices = slices.Clone(g.mesh.Indices)
			slices.Reverse(d.Mesh.Indices)
		}
		t.deformers, t.deformed[key] = append(t.deformers, d), d.Mesh
	}
	return t.deformed[key]
}

// restWeights returns a weight for each morph target of a node's mesh.
func (r *reader) restWeights(index int) []float64 {
	source := &r.Nodes[index]
	m := lookUp(r, nodePlace(index), "meshes", r.Meshes, *source.Mesh)
	if m == nil || !r.afford(nodePlace(index), len(m.Primitives), 8) {
		return nil
	}
	targets := 0
	for i := range m.Primitives {
		targets = max(targets, len(m.Primitives[i].Targets))
	}
	if targets == 0 || !r.afford(nodePlace(index), targets, 24) {
		return nil
	}
	weights := make([]float64, targets)
	copy(weights, m.Weights)
	copy(weights, source.Weights)
	return weights
}

func (r *reader) targets(g *geometry) []animate.Target {
	for i := len(g.targets); i < len(g.source.Targets); i++ {
		offsets := func(name string) []vmath.Vec3 {
			if a := r.attribute(g, g.at.item("targets", i), g.source.Targets[i], name, "VEC3"); a != nil {
				return gather(g.used, a.vec3)
			}
			return nil
		}
		g.targets = append(g.targets, animate.Target{Positions: offsets("POSITION"), Normals: offsets("NORMAL")})
	}
	return g.targets
}
