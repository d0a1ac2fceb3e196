package visibility

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// tolerance is the thickness of a plane, as a share of the scene's size.
const tolerance = 1e-9

// plane is a·x + b·y + c·z + d, positive on the far side and scaled so that ±1 is the tolerance.
type plane vmath.Vec4d

func (p *plane) at(v vmath.Vec3d) float64 { return p[0]*v[0] + p[1]*v[1] + p[2]*v[2] + p[3] }

// side says where points lie about a plane; with neither bit they are in it.
type side uint8

const (
	nearSide side = 1 << iota
	farSide
	bothSides = nearSide | farSide
)

func (p *plane) side(points []vmath.Vec3d) (s side) {
	for _, v := range points {
		if d := p.at(v); d > 1 {
			s |= farSide
		} else if d < -1 {
			s |= nearSide
		}
	}
	return s
}

// keep appends to kept the part of a convex polygon where sign times the plane is not negative.
func (p *plane) keep(kept, points []vmath.Vec3d, sign float64) []vmath.Vec3d {
	a := points[len(points)-1]
	da := sign * p.at(a)
	for _, b := range points {
		db := sign * p.at(b)
		if da < -1 && db > 1 || da > 1 && db < -1 {
			kept = append(kept, a.Lerp(b, da/(da-db)))
		}
		if db >= -1 {
			kept = append(kept, b)
		}
		a, da = b, db
	}
	return kept
}

// face is a polygon that is being sorted, with the plane of its triangle.
type face struct {
	Polygon
	plane *plane
}

// split cuts a face that lies on both sides of a plane.
func (f face) split(by *plane) (near, far face) {
	room := len(f.Points) + 1
	points := make([]vmath.Vec3d, 2*room)
	near, far = f, f
	near.Points = by.keep(points[:0:room], f.Points, -1)
	far.Points = by.keep(points[room:room], f.Points, 1)
	return near, far
}

// facesOf returns the triangles that cover some area, and the tolerance along each axis.
// Depth has its own, because it is not in the picture's units.
func facesOf(triangles []Triangle) (faces []face, grain vmath.Vec3d) {
	faces = make([]face, 0, len(triangles))
	bounds := vmath.EmptyBox()
	for i := range triangles {
		if t := &triangles[i]; t.drawable() {
			faces = append(faces, face{Polygon: Polygon{t[:], int32(i)}})
			bounds = bounds.Union(boundsOf(t[:]))
		}
	}
	size := bounds.Size()
	across := max(size[0], size[1]) * tolerance
	rounding := max(-bounds.Min[2], bounds.Max[2]) * 1e-13
	grain = vmath.Vec3d{across, across, max(size[2]*tolerance, rounding, 1e-30)}
	perGrain := vmath.Vec3d{1 / grain[0], 1 / grain[1], 1 / grain[2]}
	planes := make([]plane, len(faces))
	for i := range faces {
		p := faces[i].Points
		normal := p[1].Sub(p[0]).Mul(perGrain).Cross(p[2].Sub(p[0]).Mul(perGrain)).Unit().Mul(perGrain)
		normal = normal.Scale(math.Copysign(1, normal[2]))
		planes[i] = plane(normal.Extend(-normal.Dot(p[0])))
		faces[i].plane = &planes[i]
	}
	return faces, grain
}

func (t *Triangle) drawable() bool {
	return t[0].Finite() && t[1].Finite() && t[2].Finite() && area(t[:]) != 0
}

// area is the signed area that a polygon covers in the picture.
func area(points []vmath.Vec3d) (sum float64) {
	for i := 2; i < len(points); i++ {
		a, b := points[i-1].Sub(points[0]), points[i].Sub(points[0])
		sum += a[0]*b[1] - a[1]*b[0]
	}
	return sum / 2
}

func boundsOf(points []vmath.Vec3d) vmath.Box {
	box := vmath.Box{Min: points[0], Max: points[0]}
	for _, p := range points[1:] {
		box = box.Grow(p)
	}
	return box
}
