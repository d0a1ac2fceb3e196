package animate

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Target is a morph target: what a weight of 1 adds to each vertex. Either list may be nil.
type Target struct{ Positions, Normals []vmath.Vec3 }

// Deformer morphs a mesh and then skins it.
type Deformer struct {
	// Mesh is given at rest. The rig gives it positions and normals of its own to rewrite.
	Mesh *scene.Mesh
	// Node is the one whose weights, one for each, apply to the Targets.
	Node    int
	Targets []Target
	// Skin may be nil. Otherwise each vertex has as many Influences as the next, and they sum to 1.
	Skin       *Skin
	Influences []Influence

	rest Target
	// weights are those that the mesh shows.
	weights []float64
}

// deform rewrites a run of the vertices.
func (d *Deformer) deform(start, end int) {
	positions := d.Mesh.Positions[start:end]
	copy(positions, d.rest.Positions[start:])
	var normals []vmath.Vec3
	if d.rest.Normals != nil {
		normals = d.Mesh.Normals[start:end]
		copy(normals, d.rest.Normals[start:])
	}
	for i, target := range d.Targets {
		displace(positions, target.Positions, start, float32(d.weights[i]))
		displace(normals, target.Normals, start, float32(d.weights[i]))
	}
	if d.Skin != nil {
		d.skin(positions, normals, start)
	}
	// A joint scaled to nothing, or past the range of the numbers, must still leave a sound mesh.
	for i := range positions {
		if p := &positions[i]; p[0]*0+p[1]*0+p[2]*0 != 0 {
			*p = d.rest.Positions[start+i]
		}
	}
	for i := range normals {
		if !normalize(&normals[i]) {
			normals[i] = d.rest.Normals[start+i]
		}
	}
}

func displace(values, offsets []vmath.Vec3, start int, weight float32) {
	if weight == 0 || offsets == nil {
		return
	}
	for i := range values {
		v, offset := &values[i], &offsets[start+i]
		v[0], v[1], v[2] = v[0]+weight*offset[0], v[1]+weight*offset[1], v[2]+weight*offset[2]
	}
}

func (d *Deformer) skin(positions, normals []vmath.Vec3, start int) {
	each := len(d.Influences) / len(d.rest.Positions)
	var m affine
	for i := range positions {
		d.Skin.blend(&m, d.Influences[(start+i)*each:][:each])
		m.movePoint(&positions[i])
		if normals != nil {
			m.turnNormal(&normals[i])
		}
	}
}

func normalize(n *vmath.Vec3) (ok bool) {
	x, y, z := float64(n[0]), float64(n[1]), float64(n[2])
	k := 1 / math.Sqrt(x*x+y*y+z*z)
	n[0], n[1], n[2] = float32(k*x), float32(k*y), float32(k*z)
	return k > 0 && k <= math.MaxFloat64
}

// stale reports whether the mesh must be rewritten, and takes note of the new weights.
func (d *Deformer) stale(nodes []nodeState) bool {
	if weights := nodes[d.Node].weights; len(d.Targets) > 0 && !slices.Equal(d.weights, weights) {
		d.weights = append(d.weights[:0], weights...)
		return true
	}
	return d.Skin != nil && d.Skin.moved
}
