// Package meshing turns geometry as files hold it into meshes fit to draw: it
// triangulates, welds, drops what is broken or unused, and makes missing normals.
package meshing

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// None is the index of a corner that lacks an attribute.
const None = math.MaxUint32

// The smoothing groups with a meaning of their own. Triangles that share any other are smooth across their edges.
const (
	Faceted  = 0
	ByCrease = math.MaxUint32
)

// grain is how many vertices or triangles a core takes at a time.
const grain = 1 << 14

// Attribute is data that corners refer to.
type Attribute[T any] struct {
	Values []T
	// Indices has one entry a corner. If it is nil, Values is empty or runs parallel to the positions.
	Indices []uint32
}

// Geometry is primitives of one kind, whose indices are all in range.
type Geometry struct {
	Primitive scene.Primitive
	Positions []vmath.Vec3
	Indices   []uint32
	Normals   Attribute[vmath.Vec3]
	UVs       Attribute[vmath.Vec2]
	Colors    Attribute[[4]uint8]
	// Smoothing has each triangle's smoothing group; nil is ByCrease throughout.
	Smoothing []uint32
	// PartEnds has the number of primitives up to the end of each part; nil is one part.
	PartEnds []int
}

// Copy returns g with positions and colours of its own, so that both can be built.
func (g Geometry) Copy() Geometry {
	g.Positions, g.Colors.Values = slices.Clone(g.Positions), slices.Clone(g.Colors.Values)
	return g
}

// Build returns a mesh for each part, nil where nothing is left of it. It uses up the geometry's
// slices. A nil crease angle is chosen to suit the surface.
func Build(g Geometry, creaseAngle *float64) ([]*scene.Mesh, Dropped) {
	if g.PartEnds == nil {
		g.PartEnds = []int{g.count()}
	}
	dropped := g.dropBroken()
	if len(g.Indices) == 0 {
		return make([]*scene.Mesh, len(g.PartEnds)), dropped
	}
	g.Normals.simplify(&g)
	g.UVs.simplify(&g)
	if !g.normalize() {
		g.completeNormals(creaseAngle)
	}
	return g.meshes(), dropped
}

// Array is make for a slice that grows with the model.
func Array[T any](n int) []T {
	values := make([]T, n)
	preferHugePages(values)
	return values
}

// Vertices returns a slice of n vertices with room for those that creases add.
func Vertices[T any](n int) []T { return Array[T](n + n/8)[:n] }

// Sequence returns the indices 0 to n-1.
func Sequence(n int) []uint32 {
	indices := Array[uint32](n)
	for i := range indices {
		indices[i] = uint32(i)
	}
	return indices
}

func (g *Geometry) count() int { return len(g.Indices) / g.Primitive.Corners() }

// simplify drops indices that only repeat those of the positions.
func (a *Attribute[T]) simplify(g *Geometry) {
	if len(a.Values) == len(g.Positions) && slices.Equal(a.Indices, g.Indices) {
		a.Indices = nil
	}
}

func (a *Attribute[T]) followsPositions() bool { return a.Indices == nil && len(a.Values) > 0 }

// detach gives the attribute indices of its own, so that those of the positions may change.
func (a *Attribute[T]) detach(g *Geometry) {
	if a.followsPositions() {
		a.Indices = slices.Clone(g.Indices)
	}
}

// at returns the index of the value at a corner that has the given position.
func (a *Attribute[T]) at(corner int, position uint32) uint32 {
	switch {
	case a.Indices != nil:
		return a.Indices[corner]
	case len(a.Values) > 0:
		return position
	}
	return None
}
