package polygon

import (
	"errors"
	"fmt"
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// flatness is how far off its plane a corner may be, as a share of the polygon's size: enough for rounded coordinates.
const flatness = 1e-3

// maxCorners keeps the checks and the ear clipping, which are quadratic, to a fraction of a second.
const maxCorners = 4096

// Outline is a simple polygon, laid in its own plane so that it runs anticlockwise.
type Outline struct {
	Normal vmath.Vec3d
	// Points have z = 0.
	Points []vmath.Vec3d
}

// Flatten checks that corners make a simple, flat polygon. A last corner that repeats the first is dropped.
func Flatten(corners []vmath.Vec3d) (Outline, error) {
	if last := len(corners) - 1; last > 0 && corners[last] == corners[0] {
		corners = corners[:last]
	}
	if len(corners) < 3 || len(corners) > maxCorners {
		return Outline{}, fmt.Errorf("it has %d corners, and needs 3 to %d", len(corners), maxCorners)
	}
	// The area vector is zero for a bow tie, so the plane comes from the largest triangle at the first corner.
	var area, largest vmath.Vec3d
	size := 0.0
	for i, corner := range corners[1:] {
		offset := corner.Sub(corners[0])
		triangle := corners[i].Sub(corners[0]).Cross(offset)
		if area, size = area.Add(triangle), max(size, offset.Len()); triangle.Len() > largest.Len() {
			largest = triangle
		}
	}
	if largest.Len() <= 1e-12*size*size {
		return Outline{}, errors.New("its corners lie in a line, so it has no area")
	}
	o := Outline{Normal: largest.Unit().Scale(math.Copysign(1, largest.Dot(area)))}
	right := o.Normal.Perpendicular()
	for i, corner := range corners {
		offset := corner.Sub(corners[0])
		if off := math.Abs(offset.Dot(o.Normal)); off > flatness*size {
			return Outline{}, fmt.Errorf("it is not flat: corner %d is %.3g off the plane of the others", i+1, off)
		}
		o.Points = append(o.Points, vmath.Vec3d{offset.Dot(right), offset.Dot(o.Normal.Cross(right)), 0})
	}
	return o, o.checkSimple()
}

func (o Outline) at(i int) point {
	p := o.Points[i%len(o.Points)]
	return point{x: p[0], y: p[1]}
}

func (o Outline) checkSimple() error {
	for i := range o.Points {
		a, b := o.at(i), o.at(i+1)
		for j := i + 2; j < len(o.Points); j++ {
			if c, d := o.at(j), o.at(j+1); turn(a, b, c)*turn(a, b, d) < 0 && turn(c, d, a)*turn(c, d, b) < 0 {
				return fmt.Errorf("it crosses itself: the edges that leave corners %d and %d meet", i+1, j+1)
			}
		}
	}
	return nil
}

// Convex reports whether the outline turns left at every corner.
func (o Outline) Convex() bool {
	for i := range o.Points {
		if turn(o.at(i), o.at(i+1), o.at(i+2)) <= 0 {
			return false
		}
	}
	return true
}

// Triangles cuts the outline up, and returns three indices into Points for each triangle.
func (o Outline) Triangles() ([]int, error) {
	var corners []int
	if o.Convex() {
		for i := range len(o.Points) - 2 {
			corners = append(corners, 0, i+1, i+2)
		}
		return corners, nil
	}
	points, size := make([]vmath.Vec3, len(o.Points)), 0.0
	for i, p := range o.Points {
		points[i], size = p.F32(), max(size, p.Len())
	}
	corners = new(Triangulator).Triangulate(points)
	// An outline that crosses just at a corner has no two edges that cross, but part of it runs backwards.
	for rest := corners; len(rest) > 0; rest = rest[3:] {
		if turn(o.at(rest[0]), o.at(rest[1]), o.at(rest[2])) < -1e-6*size*size {
			return nil, errors.New("it crosses itself at one of its corners")
		}
	}
	return corners, nil
}
