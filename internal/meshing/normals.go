package meshing

import (
	"math"
	"slices"
	"sync/atomic"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// The crease angles that are chosen when none is given.
const (
	machinedCrease = 25
	organicCrease  = 80
)

// normalize brings the given normals to length 1, and reports whether every corner has a usable one.
func (g *Geometry) normalize() (complete bool) {
	normals := g.Normals.Values
	if len(normals) == 0 {
		return false
	}
	if unusable := normalizeAll(normals); !unusable {
		return !slices.Contains(g.Normals.Indices, None)
	}
	g.Normals.detach(g)
	for corner, index := range g.Normals.Indices {
		if index != None && normals[index] == (vmath.Vec3{}) {
			g.Normals.Indices[corner] = None
		}
	}
	return !slices.Contains(g.Normals.Indices, None)
}

func normalizeAll(normals []vmath.Vec3) (someZero bool) {
	var zero atomic.Bool
	parallel.Ranges(len(normals), grain, func(start, end int) {
		for i := start; i < end; i++ {
			unit := fast.Load(&normals[i]).Unit()
			unit.Store(&normals[i])
			if unit.IsZero() {
				zero.Store(true)
			}
		}
	})
	return zero.Load()
}

// completeNormals makes a normal for each corner of a triangle that has none.
func (g *Geometry) completeNormals(creaseAngle *float64) {
	given := g.Normals
	g.Normals = Attribute[vmath.Vec3]{}
	allFaceted := g.Smoothing != nil && slices.Max(g.Smoothing) == Faceted
	if g.Primitive != scene.Triangles || allFaceted && given.Indices == nil {
		return
	}
	g.weldSeams()
	directions := g.averageNormals()
	angle := float64(machinedCrease)
	if creaseAngle != nil {
		angle = *creaseAngle
	} else if g.isOrganic() {
		angle = organicCrease
	}
	g.splitCreases(directions, vmath.Radians(angle))
	if given.Indices == nil {
		return
	}
	for corner, index := range given.Indices {
		if index == None {
			given.Indices[corner] = uint32(len(given.Values)) + g.Indices[corner]
		}
	}
	g.Normals = Attribute[vmath.Vec3]{slices.Concat(given.Values, g.Normals.Values), given.Indices}
}

// isOrganic tells a scan or a sculpture from a machined part. The first is mostly well-shaped
// triangles that curve gently, and its few sharp edges are noise; much of the second is flat,
// or next to an edge, or cut into long strips.
func (g *Geometry) isOrganic() bool {
	const samples, stripAspect = 1 << 13, 8
	flatCosine, sharpCosine := math.Cos(vmath.Radians(0.1)), math.Cos(vmath.Radians(15))
	var gentle, sharp, total float64
	for triangle := 0; triangle < g.count(); triangle += (g.count()/samples + 1) | 1 {
		corners := g.Indices[3*triangle : 3*triangle+3]
		a, b, c := fast.Widen(&g.Positions[corners[0]]), fast.Widen(&g.Positions[corners[1]]), fast.Widen(&g.Positions[corners[2]])
		ab, bc, ca := b.Sub(a), c.Sub(b), a.Sub(c)
		normal := ab.Cross(bc)
		area, facing := normal.Len(), normal.Unit()
		isStrip := max(ab.Dot(ab), bc.Dot(bc), ca.Dot(ca)) > stripAspect*area
		for _, vertex := range corners {
			total += area
			if cosine := facing.Dot(fast.Widen(&g.Normals.Values[vertex])); cosine < sharpCosine {
				sharp += area
			} else if cosine < flatCosine && !isStrip {
				gentle += area
			}
		}
	}
	return gentle > total/2 && gentle > 6*sharp
}
