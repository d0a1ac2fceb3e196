package vector

import (
	"cmp"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene/vmath"
)

// visiblePieces returns the outline of all that is seen of each flat polygon. No two overlap.
func (v *view) visiblePieces() ([]mark, error) {
	if err := v.checkPolygonCount(); err != nil {
		return nil, err
	}
	var polygons groups[plane, clip.Region]
	for i, region := range v.visibleRegions(func(*face) bool { return true }) {
		if len(region) > 0 {
			polygons.add(v.planeOf(&v.faces[i]), region)
		}
	}
	return gather(len(polygons.keys), 256, func(start, end int) (marks []mark) {
		for _, pieces := range polygons.members[start:end] {
			marks = append(marks, mark{v.pen(facesLayer, thin), simplified(clip.Unite(pieces, hair))})
		}
		return marks
	}), nil
}

// visibleRegions returns for each face what is left uncovered by those that hide.
func (v *view) visibleRegions(hides func(*face) bool) []clip.Region {
	return gather(len(v.faces), 256, func(start, end int) (regions []clip.Region) {
		c := cutter{view: v, hides: hides}
		for i := start; i < end; i++ {
			regions = append(regions, c.visible(i))
		}
		return regions
	})
}

// plane is the same for the triangles of a flat polygon.
type plane struct {
	item     int32
	equation vmath.Vec4d
}

func (v *view) planeOf(f *face) plane {
	p := plane{item: f.item}
	if !v.isCap(int(f.item)) { // a cap is known to be flat, and its slivers' normals are not to be trusted
		n := f.normal().Unit()
		p.equation = n.Scale(997).Extend(n.Dot(f.corners[0].Sub(v.faces[0].corners[0])) + 0.3)
		for i, coefficient := range p.equation {
			p.equation[i] = math.Round(coefficient)
		}
	}
	return p
}

// simplified merges the edges that are in line, and drops the contours that then enclose nothing.
func simplified(region clip.Region) (paths [][]clip.Point) {
	var ring []vmath.Vec3d
	for _, contour := range region {
		ring = ring[:0]
		for i := range len(contour) + 1 {
			ring = append(ring, vmath.Vec3d{contour[i%len(contour)][0], contour[i%len(contour)][1]})
		}
		if path := douglasPeucker(nil, ring); len(path) >= 3 {
			paths = append(paths, path)
		}
	}
	return paths
}

// cutter cuts from faces what lies in front of them. It belongs to one goroutine.
type cutter struct {
	*view
	hides  func(*face) bool
	near   []int32
	window [4]clip.Point
}

// visible returns what is seen of a face.
func (c *cutter) visible(i int) clip.Region {
	f := &c.faces[i]
	if f.edgeOn() {
		return nil
	}
	box := f.bounds()
	c.near = slices.DeleteFunc(c.grid.near(c.near, f.corners[:], 0), func(j int32) bool {
		other := &c.faces[j]
		return int(j) == i || min(other.corners[0][2], other.corners[1][2], other.corners[2][2]) > box.Max[2]+contact ||
			f.excludes(other) || other.excludes(f) || other.edgeOn() || !c.hides(other)
	})
	// The nearest surface alone hides most of what is hidden.
	slices.SortFunc(c.near, func(a, b int32) int { return cmp.Compare(c.faces[a].corners[0][2], c.faces[b].corners[0][2]) })
	region := clip.Region{f.outline()}
	for _, j := range c.near {
		if window := c.faces[j].before(f, int(j) < i, c.window[:0]); len(window) >= 3 {
			if _, region = clip.WeilerAtherton(region, clip.Region{window}); region.Area() < hair*hair {
				return nil
			}
		}
	}
	return region
}

// excludes reports whether the other face is wholly beyond one of this one's edges.
func (f *face) excludes(other *face) bool {
	for i, a := range f.corners {
		if b, c := f.corners[(i+1)%3], &other.corners; max(turn(a, b, c[0]), turn(a, b, c[1]), turn(a, b, c[2])) < hair*hair {
			return true
		}
	}
	return false
}

// before appends the part of the face that is nearer than the other's plane. If they coincide, that is all or nothing.
func (f *face) before(other *face, winsTie bool, part []clip.Point) []clip.Point {
	lead := f.leadOver(other)
	if min(largest(lead), largest(other.leadOver(f))) < contact {
		if lead = [3]float64{1, 1, 1}; !winsTie {
			return nil
		}
	}
	for i, corner := range f.corners {
		if lead[i] >= 0 {
			part = append(part, flat(corner))
		}
		if next := (i + 1) % 3; lead[i]*lead[next] < 0 {
			part = append(part, flat(corner.Lerp(f.corners[next], lead[i]/(lead[i]-lead[next]))))
		}
	}
	return part
}

// leadOver returns how much nearer each corner is than the other's plane.
func (f *face) leadOver(other *face) (lead [3]float64) {
	n := other.normal()
	for i, corner := range f.corners {
		if ahead := n.Dot(other.corners[0].Sub(corner)) / n[2]; math.Abs(ahead) > hair*hair {
			lead[i] = ahead
		}
	}
	return lead
}

func largest(v [3]float64) float64 { return max(math.Abs(v[0]), math.Abs(v[1]), math.Abs(v[2])) }
