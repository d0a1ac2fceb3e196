package clip

import "github.com/gnomon/gnomon/scene/vmath"

// SutherlandHodgman clips polygons in homogeneous coordinates (Sutherland and Hodgman 1974;
// Blinn and Newell 1978). The zero value is ready, and once warm it allocates nothing.
type SutherlandHodgman struct{ buffers [2][]vmath.Vec4d }

// Clip returns the part of a polygon where plane·p ≥ 0 for every plane, good until the next call.
// Polygons that share an edge cut it at exactly the same point, so no crack opens between them.
func (c *SutherlandHodgman) Clip(polygon, planes []vmath.Vec4d) []vmath.Vec4d {
	for i := 0; i < len(planes) && len(polygon) > 0; i++ {
		c.buffers[i%2] = appendInside(c.buffers[i%2][:0], polygon, planes[i])
		polygon = c.buffers[i%2]
	}
	return polygon
}

func appendInside(kept, polygon []vmath.Vec4d, plane vmath.Vec4d) []vmath.Vec4d {
	from := polygon[len(polygon)-1]
	before := plane.Dot(from)
	for _, to := range polygon {
		after := plane.Dot(to)
		if before > 0 && after < 0 {
			kept = append(kept, planeCrossing(from, to, before, after))
		} else if before < 0 && after > 0 {
			kept = append(kept, planeCrossing(to, from, after, before))
		}
		if after >= 0 {
			kept = append(kept, to)
		}
		from, before = to, after
	}
	return kept
}

// planeCrossing always starts from the inner end, so that it rounds alike whichever way the edge runs.
func planeCrossing(inner, outer vmath.Vec4d, above, below float64) vmath.Vec4d {
	return inner.Scale(below / (below - above)).Add(outer.Scale(above / (above - below)))
}
