package pick

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// triangles tests edge functions in ray space, as in Woop, Benthin and Wald (2013).
// Neighbours agree on their shared edge, so no ray slips between them.
func (s *search) triangles(mesh *scene.Mesh) {
	across := &s.planes[0]
	for i := s.start; i < s.end; i++ {
		index := mesh.Indices[3*i : 3*i+3]
		p, q, r := &mesh.Positions[index[0]], &mesh.Positions[index[1]], &mesh.Positions[index[2]]
		// Nearly every triangle lies wholly to one side, which one coordinate shows.
		if oneSided(height(across, p), height(across, q), height(across, r)) {
			continue
		}
		a, b, c := s.inRaySpace(p), s.inRaySpace(q), s.inRaySpace(r)
		u, v, w := edge(b, c), edge(c, a), edge(a, b)
		if area := u + v + w; area != 0 && (min(u, v, w) >= 0 || max(u, v, w) <= 0) {
			s.offer(i, vmath.Vec3d{2: (u*a[2] + v*b[2] + w*c[2]) / area})
		}
	}
}

func (s *search) lines(mesh *scene.Mesh) {
	for i := s.start; i < s.end; i++ {
		a, b := s.inRaySpace(&mesh.Positions[mesh.Indices[2*i]]), s.inRaySpace(&mesh.Positions[mesh.Indices[2*i+1]])
		dx, dy := b[0]-a[0], b[1]-a[1]
		if length := dx*dx + dy*dy; length > 0 {
			a = a.Lerp(b, min(max(-(a[0]*dx+a[1]*dy)/length, 0), 1))
		} else if endOn := b[2] < a[2]; endOn {
			a = b
		}
		s.offerIfClose(i, a)
	}
}

func (s *search) points(mesh *scene.Mesh) {
	for i := s.start; i < s.end; i++ {
		s.offerIfClose(i, s.inRaySpace(&mesh.Positions[mesh.Indices[i]]))
	}
}

func (s *search) offerIfClose(primitive int, p vmath.Vec3d) {
	if radius := s.ray.radiusAt(p[2]); p[0]*p[0]+p[1]*p[1] <= radius*radius {
		s.offer(primitive, p)
	}
}

func (s *search) offer(primitive int, p vmath.Vec3d) {
	if p[2] >= 0 && p[2] < s.nearest[2] {
		s.primitive, s.nearest = primitive, p
	}
}

func (s *search) inRaySpace(p *vmath.Vec3) vmath.Vec3d {
	return vmath.Vec3d{height(&s.planes[0], p), height(&s.planes[1], p), height(&s.planes[2], p)}
}

func height(plane *vmath.Vec4d, p *vmath.Vec3) float64 {
	return plane[0]*float64(p[0]) + plane[1]*float64(p[1]) + plane[2]*float64(p[2]) + plane[3]
}

func oneSided(a, b, c float64) bool { return a > 0 && b > 0 && c > 0 || a < 0 && b < 0 && c < 0 }

// edge rounds each product, since a fused one would make edge(a, b) differ from −edge(b, a).
func edge(a, b vmath.Vec3d) float64 { return float64(a[0]*b[1]) - float64(a[1]*b[0]) }
