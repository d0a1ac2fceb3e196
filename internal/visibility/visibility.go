// Package visibility holds the classic hidden-surface methods. Newell's sort and
// the BSP tree put polygons in order; the scan line and Warnock's subdivision
// say which triangle is seen at each pixel.
//
// All work on triangles that are already clipped and projected: x and y lie in
// the picture, and z is a depth that is linear there and grows away from the eye.
// Winding does not matter. Of coincident triangles the earliest is seen.
package visibility

import (
	"fmt"

	"github.com/gnomon/gnomon/scene/vmath"
)

// Triangle is three projected corners.
type Triangle [3]vmath.Vec3d

// Polygon is a convex piece of a triangle, wound as that is.
type Polygon struct {
	Points []vmath.Vec3d
	// Source is the triangle's place in the input.
	Source int32
}

// Order is polygons from back to front, and what it took to sort them.
// Triangles that are seen edge-on or are not finite are left out.
type Order struct {
	Polygons []Polygon
	Splits   int
	// Tests counts pairs of faces compared (Newell), or faces set against a plane (BSP).
	Tests int
	// Moves and Cycles count the faces that Newell's sort drew out of turn, and the cycles it met.
	Moves, Cycles int
	// Nodes and Depth measure the BSP tree.
	Nodes, Depth int
}

// Limits that keep a method to seconds, and to the memory of a small computer.
const (
	MaxSorted = 500_000   // triangles, for Painter and BSP
	MaxField  = 2_000_000 // triangles, for a Field

	maxPairs     = 20_000_000
	maxCrossings = 50_000
	maxSplits    = 1_000_000
	maxTests     = 50_000_000
)

// LimitError says that the triangles are too many, or too tangled, for a method.
type LimitError struct {
	Triangles int
	Limit     int
	// Of is what the limit counts.
	Of string
}

func (e *LimitError) Error() string {
	if e.Of == "" {
		return fmt.Sprintf("%d triangles are in view, and the limit is %d", e.Triangles, e.Limit)
	}
	return fmt.Sprintf("the %d triangles in view overlap so much that they pass the limit of %d %s", e.Triangles, e.Limit, e.Of)
}

// exceeded reports the limit, if any, that a sort of so many triangles has passed.
func exceeded(triangles, splits, tests int) error {
	switch {
	case triangles > MaxSorted:
		return &LimitError{Triangles: triangles, Limit: MaxSorted}
	case splits > maxSplits:
		return &LimitError{triangles, maxSplits, "splits"}
	case tests > maxTests:
		return &LimitError{triangles, maxTests, "tests"}
	}
	return nil
}
