package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/scene/vmath"
)

// purpose is what a ray is cast for.
type purpose uint8

const (
	// seeing, from the camera, leaves out the faces that are culled.
	seeing purpose = iota
	bouncing
	// shadowing ends at any solid, and otherwise finds the nearest thing that lets light through.
	shadowing
)

// hit is where a ray meets an instance.
type hit struct {
	t                  float64
	instance, triangle uint32
	u, v               float64
}

// before breaks a tie by the scene's order, so that the order of a walk cannot change the picture.
func (h *hit) before(other *hit) bool {
	if h.t != other.t {
		return h.t < other.t
	}
	return h.instance < other.instance || h.instance == other.instance && h.triangle < other.triangle
}

// probe finds what rays hit. It belongs to one goroutine.
type probe struct {
	*world
	purpose purpose
	ray     spatial.Ray
	nearest hit
	inMesh  meshProbe
}

// cast returns the nearest hit, if there is one. Blocked is whether a shadow ray met a solid.
func (p *probe) cast(ray spatial.Ray, why purpose) (nearest hit, found, blocked bool) {
	p.ray, p.purpose, p.nearest, p.inMesh.probe = ray, why, hit{t: math.Inf(1)}, p
	blocked = p.index.Walk(&p.ray, p)
	return p.nearest, !math.IsInf(p.nearest.t, 1), blocked
}

// Visit tests instances. The ray keeps its length in each one's space, so t means the same everywhere.
func (p *probe) Visit(instances []uint32) bool {
	m := &p.inMesh
	for _, i := range instances {
		in := &p.instances[i]
		m.number, m.in, m.ray = i, in, spatial.Ray{
			Origin: in.toMesh.Apply(p.ray.Origin.Extend(1)).XYZ(), Direction: in.toMesh.Direction(p.ray.Direction), Near: p.ray.Near, Far: p.ray.Far,
		}
		if in.quadric != nil && m.meetQuadric() {
			return true
		}
		if in.quadric == nil {
			if m.shear(); in.index.Walk(&m.ray, m) {
				return true
			}
		}
	}
	return false
}

// meshProbe is the ray in one instance's space.
type meshProbe struct {
	*probe
	in     *instance
	number uint32
	ray    spatial.Ray
	// x, y and z are the axes in an order that puts the ray along z, and slant the shear that makes it (0, 0, 1).
	x, y, z int
	slant   vmath.Vec3d
}

func (m *meshProbe) shear() {
	d := &m.ray.Direction
	m.z = 0
	for axis := range d {
		if math.Abs(d[axis]) > math.Abs(d[m.z]) {
			m.z = axis
		}
	}
	if m.x, m.y = (m.z+1)%3, (m.z+2)%3; d[m.z] < 0 {
		m.x, m.y = m.y, m.x // which keeps the winding
	}
	m.slant = vmath.Vec3d{d[m.x] / d[m.z], d[m.y] / d[m.z], 1 / d[m.z]}
}

func (m *meshProbe) sheared(p *vmath.Vec3) (x, y, z float64) {
	z = float64(p[m.z]) - m.ray.Origin[m.z]
	return float64(p[m.x]) - m.ray.Origin[m.x] - m.slant[0]*z, float64(p[m.y]) - m.ray.Origin[m.y] - m.slant[1]*z, z
}

// Visit tests triangles, watertight (Woop, Benthin and Wald 2013): two that share an edge
// compute the same products for it, so no ray passes between them.
func (m *meshProbe) Visit(triangles []uint32) bool {
	positions, indices := m.in.positions, m.in.Mesh.Indices
	for _, triangle := range triangles {
		corners := (*[3]uint32)(indices[3*triangle:])
		ax, ay, az := m.sheared(&positions[corners[0]])
		bx, by, bz := m.sheared(&positions[corners[1]])
		cx, cy, cz := m.sheared(&positions[corners[2]])
		// The conversions forbid fused multiply-adds, which would round the two products differently.
		u, v, w := float64(cx*by)-float64(cy*bx), float64(ax*cy)-float64(ay*cx), float64(bx*ay)-float64(by*ax)
		area := u + v + w
		if (u < 0 || v < 0 || w < 0) && (u > 0 || v > 0 || w > 0) || area == 0 {
			continue
		}
		if m.offer(hit{(u*az + v*bz + w*cz) * m.slant[2] / area, m.number, triangle, v / area, w / area}, area > 0) {
			return true
		}
	}
	return false
}

// offer takes a hit if it counts and is the nearest so far. It reports whether the search is over.
func (m *meshProbe) offer(h hit, outside bool) bool {
	if !(h.t >= m.ray.Near && h.t <= m.ray.Far) || m.purpose == seeing && m.in.Culls(outside == (m.in.Clockwise == m.in.Mirrored)) {
		return false
	}
	if m.purpose == shadowing && m.in.solid {
		return true
	}
	if h.before(&m.nearest) {
		m.nearest, m.ray.Far, m.probe.ray.Far = h, h.t, h.t
	}
	return false
}

// meetQuadric solves for both roots in the way that cancels nothing, from the ray's closest approach to the origin.
func (m *meshProbe) meetQuadric() bool {
	q, d := m.in.quadric, m.ray.Direction.Extend(0)
	start := -m.ray.Origin.Dot(m.ray.Direction) / d.Dot(d)
	o := m.ray.At(start).Extend(1)
	formD := q.Form.Apply(d)
	a, b, c := d.Dot(formD), o.Dot(formD), o.Dot(q.Form.Apply(o))
	if b*b < a*c {
		return false
	}
	k := -(b + math.Copysign(math.Sqrt(b*b-a*c), b))
	for _, root := range [2]float64{k / a, c / k} {
		if t := start + root; t >= m.ray.Near && t <= m.ray.Far && q.Clip.Contains(m.ray.At(t)) && m.offer(hit{t: t, instance: m.number}, a*root+b < 0) {
			return true
		}
	}
	return false
}
