package shadow

import (
	"github.com/gnomon/gnomon/internal/topology"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Caster is a mesh made ready to throw shadow volumes (Crow 1977).
type Caster struct {
	*topology.Edges
	bounds vmath.Box
	// outward is 1 for a solid, −1 for one that is inside out, and 0 for any other mesh.
	outward int32
	balance []int32
}

// NewCaster prepares a triangle mesh.
func NewCaster(mesh *scene.Mesh) *Caster {
	c := &Caster{Edges: topology.Of(mesh), bounds: mesh.Bounds()}
	c.balance = make([]int32, len(c.Ends))
	if c.Closed() {
		c.outward = sign(c.Volume())
	}
	return c
}

// LocalLight is a light as one placement of a mesh sees it. Placements that see the
// same LocalLight throw the same volume.
type LocalLight struct {
	// position, against a triangle's plane, is positive if the placed triangle winds anticlockwise seen from the light.
	position   vmath.Vec4d
	mirrored   bool
	positional bool
}

// Localize carries a light into a mesh's space. It uses the adjugate in place of the
// inverse, which keeps track of mirroring, and exists even if world flattens the mesh.
func Localize(light vmath.Vec4d, world *vmath.Mat4d) LocalLight {
	x, y, z := world.Column(0).XYZ(), world.Column(1).XYZ(), world.Column(2).XYZ()
	toward := light.XYZ().Sub(world.Column(3).XYZ().Scale(light[3]))
	yz := y.Cross(z)
	position := vmath.Vec4d{yz.Dot(toward), z.Cross(x).Dot(toward), x.Cross(y).Dot(toward), x.Dot(yz) * light[3]}
	return LocalLight{position, world.Mirrors(), light[3] != 0}
}

// Volume is the closed, outward-facing surface of a shadow, as triangles. Index 2i
// is the caster's position i, and 2i + 1 is that point pushed away from the light to infinity.
type Volume struct {
	Indices []uint32
	// Caps is how many of the indices are caps; the sides follow.
	Caps int
}

// Cast returns the volume, in the memory of an older one.
//
// Every triangle is turned to face the light and throws a volume of its own; where two
// share an edge, their sides cancel. What is left is right for any mesh: open,
// non-manifold or wound any way (Aldridge and Woods 2004). Of a solid, the half that
// faces the light is enough.
func (c *Caster) Cast(light LocalLight, reuse Volume) Volume {
	indices, only := reuse.Indices[:0], c.halfThatCasts(light)
	clear(c.balance)
	for triangle := range len(c.Corners) / 3 {
		facing := sign(c.Plane(triangle).Dot(light.position))
		if facing == 0 || facing == -only {
			continue
		}
		first := 3 * triangle
		for corner := first; corner < first+3; corner++ {
			c.balance[c.Leaving[corner]] += facing * c.Direction(corner)
		}
		p, q, r := 2*c.Corners[first], 2*c.Corners[first+1], 2*c.Corners[first+2]
		if facing < 0 {
			q, r = r, q
		}
		indices = append(indices, p, q, r)
		if light.positional { // under the sun, the far cap is a single point
			indices = append(indices, p+1, r+1, q+1)
		}
	}
	caps := len(indices)
	for edge, count := range c.balance {
		from, to := 2*c.Ends[edge][0], 2*c.Ends[edge][1]
		if count < 0 {
			from, to, count = to, from, -count
		}
		for range count {
			indices = append(indices, to, from, from+1)
			if light.positional {
				indices = append(indices, to, from+1, to+1)
			}
		}
	}
	return Volume{indices, caps}
}

// halfThatCasts returns the facing of the only triangles that need a volume, or 0 if all do.
func (c *Caster) halfThatCasts(light LocalLight) int32 {
	if w := light.position[3]; w != 0 && c.bounds.Contains(light.position.XYZ().Scale(1/w)) {
		return 0 // the light may be inside
	}
	if light.mirrored {
		return -c.outward
	}
	return c.outward
}

func sign(v float64) int32 {
	switch {
	case v > 0:
		return 1
	case v < 0:
		return -1
	}
	return 0
}
