package raytrace

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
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

// probe finds what rays hit. It belongs to one goroutine.
type probe struct {
	*world
	purpose purpose
	ray     spatial.Ray
	nearest hit
	inMesh  meshProbe
}

// cast finds the nearest hit, if there is one. Blocked is whether a shadow ray met a solid.
func (p *probe) cast(ray *spatial.Ray, why purpose) (found, blocked bool) {
	p.ray.Origin, p.ray.Direction, p.ray.Near, p.ray.Far = ray.Origin, ray.Direction, ray.Near, ray.Far
	p.purpose, p.nearest.t, p.inMesh.probe = why, math.Inf(1), p
	blocked = p.index.Walk(&p.ray, p)
	return p.nearest.t <= math.MaxFloat64, blocked
}

// Visit tests instances. The ray keeps its length in each one's space, so t means the same everywhere.
func (p *probe) Visit(instances []uint32) bool {
	m := &p.inMesh
	for _, i := range instances {
		in := &p.instances[i]
		m.number, m.in, m.ray.Near, m.ray.Far, m.sheared = i, in, p.ray.Near, p.ray.Far, false
		m.ray.Origin, m.ray.Direction = fast.Point(&in.toMesh, p.ray.Origin), fast.Direction(&in.toMesh, p.ray.Direction)
		if in.quadric != nil && m.meetQuadric() || in.quadric == nil && in.index.Walk(&m.ray, m) {
			return true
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
	// Once sheared, x, y and z are the axes in an order that puts the ray along z,
	// origin is in that order, and slant is the shear that makes the ray (0, 0, 1).
	sheared       bool
	x, y, z       int
	origin, slant fast.V
}

func (m *meshProbe) shear() {
	o, d := [3]float64{m.ray.Origin.X, m.ray.Origin.Y, m.ray.Origin.Z}, [3]float64{m.ray.Direction.X, m.ray.Direction.Y, m.ray.Direction.Z}
	x, y, z := 1, 2, 0
	if math.Abs(d[1]) > math.Abs(d[z]) {
		x, y, z = 2, 0, 1
	}
	if math.Abs(d[2]) > math.Abs(d[z]) {
		x, y, z = 0, 1, 2
	}
	if d[z] < 0 {
		x, y = y, x // which keeps the winding
	}
	along := 1 / d[z]
	m.sheared, m.x, m.y, m.z = true, x, y, z
	m.origin, m.slant = fast.V{X: o[x], Y: o[y], Z: o[z]}, fast.V{X: d[x] * along, Y: d[y] * along, Z: along}
}

func (m *meshProbe) corner(p *vmath.Vec3) (x, y, z float64) {
	z = float64(p[m.z]) - m.origin.Z
	return float64(p[m.x]) - m.origin.X - m.slant.X*z, float64(p[m.y]) - m.origin.Y - m.slant.Y*z, z
}

// Visit tests triangles, watertight (Woop, Benthin and Wald 2013): two that share an edge
// compute the same products for it, so no ray passes between them.
func (m *meshProbe) Visit(triangles []uint32) bool {
	if !m.sheared {
		m.shear()
	}
	positions, indices := m.in.positions, m.in.Mesh.Indices
	for _, triangle := range triangles {
		corners := (*[3]uint32)(indices[3*triangle:])
		ax, ay, az := m.corner(&positions[corners[0]])
		bx, by, bz := m.corner(&positions[corners[1]])
		cx, cy, cz := m.corner(&positions[corners[2]])
		// The conversions forbid fused multiply-adds, which would round the two products differently.
		u, v, w := float64(cx*by)-float64(cy*bx), float64(ax*cy)-float64(ay*cx), float64(bx*ay)-float64(by*ax)
		area := u + v + w
		if (u < 0 || v < 0 || w < 0) && (u > 0 || v > 0 || w > 0) || area == 0 {
			continue
		}
		if share := 1 / area; m.offer((u*az+v*bz+w*cz)*m.slant.Z*share, triangle, v*share, w*share, area > 0) {
			return true
		}
	}
	return false
}

// offer takes a hit if it counts and is the nearest so far. It reports whether the search is over.
func (m *meshProbe) offer(t float64, triangle uint32, u, v float64, outside bool) bool {
	if t += m.in.lag; !(t >= m.ray.Near && t <= m.ray.Far) || m.purpose == seeing && m.in.Culls(outside == (m.in.Clockwise == m.in.Mirrored)) {
		return false
	}
	if m.purpose == shadowing && m.in.solid {
		return true
	}
	// A tie goes by the scene's order, so that the order of a walk cannot change the picture.
	if h := &m.nearest; t < h.t || t == h.t && (m.number < h.instance || m.number == h.instance && triangle < h.triangle) {
		far := min(m.ray.Far, t+(2*stacked+1)*m.gap) // a face a little farther may lag less
		h.t, h.instance, h.triangle, h.u, h.v, m.ray.Far, m.probe.ray.Far = t, m.number, triangle, u, v, far, far
	}
	return false
}
