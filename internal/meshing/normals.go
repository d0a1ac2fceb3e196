package meshing

import (
	"math"
	"runtime"
	"slices"
	"sync/atomic"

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
			unit := widen(&normals[i]).unit()
			unit.store(&normals[i])
			if unit == (vector{}) {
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
	g.averageNormals()
	angle := float64(machinedCrease)
	if creaseAngle != nil {
		angle = *creaseAngle
	} else if g.isOrganic() {
		angle = organicCrease
	}
	g.splitCreases(vmath.Radians(angle))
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

// faceNormal returns a triangle's normal, twice as long as its area.
func (g *Geometry) faceNormal(triangle int) vector {
	index := g.Indices[3*triangle : 3*triangle+3]
	a := widen(&g.Positions[index[0]])
	return widen(&g.Positions[index[1]]).sub(a).cross(widen(&g.Positions[index[2]]).sub(a))
}

// averageNormals gives each vertex the mean normal of its triangles, weighted by area and angle. Each
// core owns a range of vertices and adds in the triangles' order, so any number of cores gives the same bits.
func (g *Geometry) averageNormals() {
	positions, normals := g.Positions, Vertices[vmath.Vec3](len(g.Positions))
	// Areas are measured against the first edge, so that their 32-bit sums hold at any scale.
	edge := widen(&positions[g.Indices[0]]).sub(widen(&positions[g.Indices[1]]))
	perArea := 1 / edge.dot(edge)
	share := max(grain, len(positions)/runtime.GOMAXPROCS(0)+1)
	parallel.Ranges(len(positions), share, func(start, end int) {
		first, owned := uint32(start), uint32(end-start)
		for rest := g.Indices; len(rest) >= 3; rest = rest[3:] {
			i, j, k := rest[0], rest[1], rest[2]
			if i-first >= owned && j-first >= owned && k-first >= owned {
				continue
			}
			a, b, c := widen(&positions[i]), widen(&positions[j]), widen(&positions[k])
			ab, bc, ca := b.sub(a), c.sub(b), a.sub(c)
			normal := ab.cross(bc)
			sine := normal.length()
			normal = normal.scale(perArea)
			if i-first < owned {
				widen(&normals[i]).add(normal.scale(cornerWeight(sine, -ca.dot(ab)))).store(&normals[i])
			}
			if j-first < owned {
				widen(&normals[j]).add(normal.scale(cornerWeight(sine, -ab.dot(bc)))).store(&normals[j])
			}
			if k-first < owned {
				widen(&normals[k]).add(normal.scale(cornerWeight(sine, -bc.dot(ca)))).store(&normals[k])
			}
		}
	})
	normalizeAll(normals)
	g.Normals.Values = normals
}

// isOrganic tells a scan or a sculpture, which curves gently almost everywhere and whose
// sharp edges are noise, from a machined part, much of which is flat or next to an edge.
func (g *Geometry) isOrganic() bool {
	const samples, gentleShare = 1 << 14, 0.8
	flat, sharp := math.Cos(vmath.Radians(0.1)), math.Cos(vmath.Radians(15))
	var gentle, total float64
	for triangle := 0; triangle < g.count(); triangle += g.count()/samples + 1 {
		normal := g.faceNormal(triangle)
		area, direction := normal.length(), normal.unit()
		for _, vertex := range g.Indices[3*triangle : 3*triangle+3] {
			total += area
			if cosine := direction.dot(widen(&g.Normals.Values[vertex])); cosine > sharp && cosine < flat {
				gentle += area
			}
		}
	}
	return gentle > gentleShare*total
}
