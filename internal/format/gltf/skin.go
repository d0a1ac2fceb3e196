package gltf

import (
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/animate"
	"github.com/gnomon/gnomon/scene/vmath"
)

func (g *geometry) hasJoints() bool {
	_, joints := g.source.Attributes["JOINTS_0"]
	_, weights := g.source.Attributes["WEIGHTS_0"]
	return joints && weights
}

func (r *reader) bindSkin(d *animate.Deformer, g *geometry, index int) {
	if r.skins[index] == nil {
		r.skins[index] = r.skin(nodePlace(d.Node), index)
	}
	if g.influences == nil {
		g.influences = r.influences(g)
	}
	if d.Skin, d.Influences = r.skins[index], g.influences; r.err != nil {
		return
	}
	joints := len(d.Skin.Joints)
	if i := slices.IndexFunc(d.Influences, func(i animate.Influence) bool { return i.Weight != 0 && int(i.Joint) >= joints }); i >= 0 {
		r.fail(g.at, "a vertex follows joint %d, but skins[%d] has %d", d.Influences[i].Joint, index, joints)
	}
}

func (r *reader) skin(from place, index int) *animate.Skin {
	source, at := lookUp(r, from, "skins", r.Skins, index), place{list: "skins", index: index}
	if source == nil || !r.afford(at, len(source.Joints), 176) {
		return nil
	}
	for _, joint := range source.Joints {
		lookUp(r, at.dot("joints"), "nodes", r.Nodes, joint)
	}
	s := &animate.Skin{Joints: source.Joints, InverseBinds: slices.Repeat([]vmath.Mat4d{vmath.Identity()}, len(source.Joints))}
	if source.InverseBindMatrices == nil {
		return s
	}
	matrices := r.array(at.dot("inverseBindMatrices"), *source.InverseBindMatrices, "MAT4")
	if matrices != nil && matrices.count < len(s.Joints) {
		r.fail(at, "has %d inverse bind matrices for %d joints", matrices.count, len(s.Joints))
	}
	for i := 0; i < len(s.Joints) && r.err == nil; i++ {
		var m vmath.Mat4
		matrices.read(i, m[:])
		for k, v := range m {
			s.InverseBinds[i][k] = float64(v)
		}
		s.InverseBinds[i] = affine(s.InverseBinds[i])
	}
	return s
}

// influences reads every set of four joints and weights.
func (r *reader) influences(g *geometry) []animate.Influence {
	var sets [][2]*array
	for at := g.at.dot("attributes"); ; {
		joints := r.attribute(g, at, g.source.Attributes, fmt.Sprint("JOINTS_", len(sets)), "VEC4")
		weights := r.attribute(g, at, g.source.Attributes, fmt.Sprint("WEIGHTS_", len(sets)), "VEC4")
		if joints == nil || weights == nil {
			break
		}
		sets = append(sets, [2]*array{joints, weights})
	}
	if r.err != nil {
		return nil
	}
	influences := make([]animate.Influence, 0, 4*len(sets)*len(g.used))
	for _, vertex := range g.used {
		first := len(influences)
		for _, set := range sets {
			joints, weights := set[0].vec4(int(vertex)), set[1].vec4(int(vertex))
			for k := range joints {
				influences = append(influences, animate.Influence{Joint: uint32(joints[k]), Weight: weights[k]})
			}
		}
		normalizeWeights(influences[first:])
	}
	return influences
}

// normalizeWeights makes them sum to 1, which quantised ones rarely do. A vertex with none follows its first joint.
func normalizeWeights(influences []animate.Influence) {
	sum := float32(0)
	for _, influence := range influences {
		sum += influence.Weight
	}
	if sum == 0 {
		influences[0].Weight, sum = 1, 1
	}
	for i := range influences {
		influences[i].Weight /= sum
	}
}
