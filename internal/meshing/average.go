package meshing

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene/vmath"
)

// facet is what a triangle adds to the normal of each of its corners.
type facet struct {
	normal  fast.Vec[float32]
	weights [3]float32
}

// averageNormals gives each vertex the mean normal of its triangles, weighted by area and angle, and
// returns the way each triangle faces. While one core adds up a round of triangles the others measure
// the next. The sums are thus made in order, and any number of cores gives the same bits.
func (g *Geometry) averageNormals() []direction {
	const round, share = 1 << 15, 1 << 11
	normals, directions := Vertices[vmath.Vec3](len(g.Positions)), Array[direction](g.count())
	scale := 1 / g.typicalEdge()
	measured, spare := make([]facet, 0, min(round, len(directions))), make([]facet, min(round, len(directions)))
	for start := 0; start < len(directions) || len(measured) > 0; start += len(measured) {
		next := spare[:min(round, len(directions)-start)]
		parallel.Each(1+(len(next)+share-1)/share, func(task int) {
			if task == 0 {
				addFacets(normals, measured, g.Indices[3*(start-len(measured)):])
				return
			}
			first := (task - 1) * share
			g.measure(start+first, scale, next[first:min(first+share, len(next))], directions[start+first:])
		})
		measured, spare = next, measured
	}
	normalizeAll(normals)
	g.Normals.Values = normals
	return directions
}

// typicalEdge returns the length of a middling edge. Measured against it, areas fit 32 bits at any scale.
func (g *Geometry) typicalEdge() float32 {
	var lengths [15]float64
	for i := range lengths {
		corners := g.Indices[3*(i*g.count()/len(lengths)):]
		lengths[i] = fast.Widen(&g.Positions[corners[0]]).Sub(fast.Widen(&g.Positions[corners[1]])).Len()
	}
	slices.Sort(lengths[:])
	return float32(lengths[len(lengths)/2])
}

// measure fills facets and directions for the triangles from first on.
func (g *Geometry) measure(first int, scale float32, facets []facet, directions []direction) {
	const batch = 64
	var corners [3 * batch]fast.Vec[float32]
	positions, indices := g.Positions, g.Indices[3*first:3*(first+len(facets))]
	for start := 0; start < len(facets); start += batch {
		// A loop that only fetches waits for many cache misses at once.
		for i, vertex := range indices[3*start : min(3*(start+batch), len(indices))] {
			corners[i] = fast.Load(&positions[vertex])
		}
		for i := range min(batch, len(facets)-start) {
			a, f := corners[3*i], &facets[start+i]
			ab, ac := corners[3*i+1].Sub(a).Scale(scale), corners[3*i+2].Sub(a).Scale(scale)
			normal, cosine := ab.Cross(ac), ab.Dot(ac)
			sine := normal.Len()
			f.normal, directions[start+i] = normal, pack(normal.Scale(1/sine))
			f.weights[0] = cornerWeight(sine, cosine)
			f.weights[1] = cornerWeight(sine, ab.Dot(ab)-cosine)
			f.weights[2] = cornerWeight(sine, ac.Dot(ac)-cosine)
			if !(sine > 0) {
				directions[start+i] = pack(fast.Vec[float32]{})
			}
		}
	}
}

func addFacets(normals []vmath.Vec3, facets []facet, indices []uint32) {
	for i := range facets {
		f, corners := &facets[i], (*[3]uint32)(indices[3*i:])
		a, b, c := &normals[corners[0]], &normals[corners[1]], &normals[corners[2]]
		fast.Load(a).Add(f.normal.Scale(f.weights[0])).Store(a)
		fast.Load(b).Add(f.normal.Scale(f.weights[1])).Store(b)
		fast.Load(c).Add(f.normal.Scale(f.weights[2])).Store(c)
	}
}

// direction is a unit vector in ten bits a component, off by less than directionError.
type direction uint32

const directionError = 0.002

func pack(v fast.Vec[float32]) direction {
	return direction(int32(v.X*511+512.5) | int32(v.Y*511+512.5)<<10 | int32(v.Z*511+512.5)<<20)
}

func (d direction) unpack() fast.Vec[float32] {
	return fast.Vec[float32]{X: float32(int32(d&1023) - 512), Y: float32(int32(d>>10&1023) - 512), Z: float32(int32(d>>20) - 512)}.Scale(1.0 / 511)
}

// cornerWeight stands in for the angle between two edges, given the lengths of their cross and dot
// products. Like the angle, it adds up to the same however a rectangle is cut into triangles.
func cornerWeight(sine, cosine float32) float32 {
	magnitude := math.Float32frombits(math.Float32bits(cosine) &^ (1 << 31))
	return 1 - cosine/(magnitude+sine)
}
