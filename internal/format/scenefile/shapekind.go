package scenefile

import (
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

// shapeKind is a type of shape, and one with its defaults.
type shapeKind struct {
	name, help string
	shape      shape.Shape
}

func shapeKinds() []shapeKind {
	return []shapeKind{
		{"box", "a box centred on the origin", &shape.Box{Size: vmath.Vec3d{1, 1, 1}}},
		{"plane", "a level rectangle that faces up", &shape.Plane{Size: [2]float64{1, 1}, Divisions: 1}},
		{"sphere", "a sphere centred on the origin", &shape.Sphere{Radius: 1}},
		{"cylinder", "a cylinder that stands on the origin", &shape.Cylinder{Radius: 1, Height: 1}},
		{"cone", "a cone that stands on the origin", &shape.Cylinder{Radius: 1, TopRadius: new(0.0), Height: 1}},
		{"disk", "a disk or ring that faces up", &shape.Disk{Radius: 1}},
		{"partial_disk", "a sector of a disk or ring", &shape.Disk{Radius: 1, Sweep: new(90.0)}},
		{"torus", "a ring that lies flat", &shape.Torus{Radius: 1, Tube: 0.25}},

		{"ellipsoid", "x²/a² + y²/b² + z²/c² = 1", &shape.Ellipsoid{Radii: vmath.Vec3d{1, 0.5, 0.75}}},
		{"hyperboloid", "x²/a² − y²/b² + z²/c² = 1, or −1 for two sheets", &shape.Hyperboloid{Radii: vmath.Vec3d{0.5, 0.5, 0.5}, Height: 2, Sheets: 1}},
		{"paraboloid", "the bowl y/height = x²/a² + z²/c²", &shape.Paraboloid{Radii: [2]float64{1, 1}, Height: 1}},
		{"hyperbolic_paraboloid", "a saddle that faces up", &shape.HyperbolicParaboloid{Size: vmath.Vec3d{2, 1, 2}}},
		{"elliptic_cone", "a cone that stands on an ellipse", &shape.EllipticCone{Radii: [2]float64{1, 0.5}, Height: 1}},
		{"elliptic_cylinder", "a cylinder that stands on an ellipse", &shape.EllipticCylinder{Radii: [2]float64{1, 0.5}, Height: 1}},
		{"parabolic_cylinder", "a wall that stands on a parabola", &shape.ParabolicCylinder{Focus: 0.25, Width: 2, Height: 1}},
		{"hyperbolic_cylinder", "two walls that stand on a hyperbola", &shape.HyperbolicCylinder{Radii: [2]float64{0.5, 0.5}, Depth: 2, Height: 1}},

		{"circle", "a level line around the origin", &shape.Circle{Radius: 1}},
		{"ellipse", "the level line x²/a² + z²/c² = 1", &shape.Ellipse{Radii: [2]float64{1, 0.5}}},
		{"parabola", "the level line x² = −4·focus·z", &shape.Parabola{Focus: 0.25, Width: 2}},
		{"hyperbola", "the level lines x²/a² − z²/c² = 1", &shape.Hyperbola{Radii: [2]float64{0.5, 0.5}, Depth: 2}},
		{"bezier_curve", "a Bézier curve of any degree", &shape.BezierCurve{}},
		{"bezier_patch", "a Bézier surface of any degree", &shape.BezierPatch{Divisions: 32}},

		{"points", "lone points", &shape.Primitives{Mode: shape.Points}},
		{"lines", "a line for each two points", &shape.Primitives{Mode: shape.Lines}},
		{"line_strip", "a line through the points", &shape.Primitives{Mode: shape.LineStrip}},
		{"line_loop", "a line through the points and back to the first", &shape.Primitives{Mode: shape.LineLoop}},
		{"triangles", "a triangle for each three points", &shape.Primitives{Mode: shape.Triangles}},
		{"triangle_strip", "a triangle for each point and the two before it", &shape.Primitives{Mode: shape.TriangleStrip}},
		{"triangle_fan", "triangles around the first point", &shape.Primitives{Mode: shape.TriangleFan}},
		{"quads", "a quadrilateral for each four points", &shape.Primitives{Mode: shape.Quads}},
		{"quad_strip", "a quadrilateral for each pair of points and the pair before it", &shape.Primitives{Mode: shape.QuadStrip}},
		{"polygon", "a flat outline, convex or not, that does not cross itself", &shape.Polygon{}},
		{"mesh", "points, and faces that share them", &shape.Indexed{}},

		{"union", "the octree solid of what is in any operand", &shape.Solid{Operation: shape.Union, Depth: 7}},
		{"intersection", "the octree solid of what is in every operand", &shape.Solid{Operation: shape.Intersection, Depth: 7}},
		{"difference", "the octree solid of what is in the first operand and no other", &shape.Solid{Operation: shape.Difference, Depth: 7}},
	}
}

// hasFaces tells the shapes of triangles from those of lines or points.
func hasFaces(s shape.Shape) bool {
	switch s := s.(type) {
	case *shape.Circle, *shape.Ellipse, *shape.Parabola, *shape.Hyperbola, *shape.BezierCurve:
		return false
	case *shape.Primitives:
		return s.Mode >= shape.Triangles
	}
	return true
}
