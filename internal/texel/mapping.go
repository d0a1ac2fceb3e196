package texel

import (
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Site is a point of a surface, as the mappings need it. The vectors are in texture
// space, and the directions need not have length 1.
type Site struct {
	UV, UV2          vmath.Vec2
	Position, Normal vmath.Vec3
	// Sight is the way the viewer looks at the point, and Half is half the object's size.
	Sight, Half vmath.Vec3
}

// Coordinates returns the layer's texture coordinates at a site. It is mapping.glsl on the CPU.
func (l *Layer) Coordinates(s *Site) vmath.Vec2 {
	uv := s.UV
	if l.Mapping == scene.MappingUV2 {
		uv = s.UV2
	} else if l.Mapping != scene.MappingUV {
		uv = l.generate(s)
	}
	point := vmath.Vec3{uv[0], uv[1], 1}
	return vmath.Vec2{l.Transform[0].Dot(point), l.Transform[1].Dot(point)}
}

func (l *Layer) generate(s *Site) vmath.Vec2 {
	p, n, half := l.Turn(s.Position), l.Turn(s.Normal).Unit(), l.HalfSize(s.Half)
	var ray vmath.Vec3 // zero for the surface's own normal, along which nothing need move
	switch l.Via {
	case scene.ViaNormal:
		ray = n
	case scene.ViaCentroid:
		ray = p.Unit()
	case scene.ViaReflection:
		sight := l.Turn(s.Sight).Unit()
		ray = sight.Sub(n.Scale(2 * n.Dot(sight)))
	}
	switch l.Mapping {
	case scene.MappingLinear:
		if l.Via != scene.ViaSurface {
			return vmath.Vec2{ray[2]/2 + 0.5, 0.5}
		}
		return vmath.Vec2{p[2]/(2*half[2]) + 0.5, 0.5}
	case scene.MappingPlanar:
		p = p.Add(ray.Scale(toSlab(p[2], ray[2], half[2])))
		return vmath.Vec2{p[0]/(2*half[0]) + 0.5, p[1]/(2*half[1]) + 0.5}
	case scene.MappingCylindrical:
		flat := vmath.Vec3{1, 1, 0}
		p = p.Add(ray.Scale(toSphere(p.Mul(flat), ray.Mul(flat), half.Mul(flat))))
		return l.inSector(p, p[2]/(2*half[2])+0.5)
	case scene.MappingSpherical:
		p = p.Add(ray.Scale(toSphere(p, ray, half)))
		return l.inSector(p, 1-float32(math.Acos(float64(min(max(p.Unit()[2], -1), 1)))/math.Pi))
	}
	return onBox(p, n, ray, half)
}

// toSlab returns how far a ray goes before it leaves −half to half.
func toSlab(from, along, half float32) float32 {
	if along < 0 {
		from, along = -from, -along
	}
	return (half - from) / max(along, 1e-4)
}

// toSphere returns how far a ray goes before it leaves the sphere through corner.
func toSphere(from, along, corner vmath.Vec3) float32 {
	a, b := max(along.Dot(along), 1e-8), from.Dot(along)
	return (float32(math.Sqrt(float64(max(b*b+a*(corner.Dot(corner)-from.Dot(from)), 0)))) - b) / a
}

// inSector measures the angle from the sector's middle, so that it wraps on the far side.
func (l *Layer) inSector(p vmath.Vec3, v float32) vmath.Vec2 {
	around := math.Atan2(float64(p[1]), float64(p[0]))/(2*math.Pi) - float64(l.Sector[0]+l.Sector[1]/2)
	return vmath.Vec2{float32(around-math.Round(around))/l.Sector[1] + 0.5, (v - l.Sector[2]) / l.Sector[3]}
}

// onBox uses the face that the ray meets; with no ray, the one that the surface most nearly faces.
func onBox(p, n, ray, half vmath.Vec3) vmath.Vec2 {
	score := n.Mul(n)
	if ray != (vmath.Vec3{}) {
		score = vmath.Vec3{-toSlab(p[0], ray[0], half[0]), -toSlab(p[1], ray[1], half[1]), -toSlab(p[2], ray[2], half[2])}
		p, n = p.Sub(ray.Scale(max(score[0], score[1], score[2]))), ray
	}
	side := func(axis int) float32 { return float32(math.Copysign(0.5, float64(n[axis]))) }
	switch {
	case score[0] > score[1] && score[0] > score[2]:
		return vmath.Vec2{0.5 - side(0)*p[2], 0.5 + p[1]/2}
	case score[1] > score[2]:
		return vmath.Vec2{0.5 + p[0]/2, 0.5 - side(1)*p[2]}
	}
	return vmath.Vec2{0.5 + side(2)*p[0], 0.5 + p[1]/2}
}

// PlaceAt returns the coordinates at a site, and their change toward the sites of the next two pixels.
func (l *Layer) PlaceAt(here, across, up *Site) Place {
	uv := l.Coordinates(here)
	toward := func(other *Site) vmath.Vec2 {
		next := l.Coordinates(other)
		if step := (vmath.Vec3{next[0] - uv[0], next[1] - uv[1]}); l.Mapping < scene.MappingCylindrical || step.Len() < 0.2*l.Transform[0].Mul(vmath.Vec3{1, 1}).Len() {
			return vmath.Vec2{step[0], step[1]}
		}
		// The coordinates jump between the two pixels, so the step comes from the pixel on the other side.
		mirrored := *here
		mirrored.Position = here.Position.Scale(2).Sub(other.Position)
		next = l.Coordinates(&mirrored)
		return vmath.Vec2{uv[0] - next[0], uv[1] - next[1]}
	}
	return Place{uv, toward(across), toward(up)}
}
