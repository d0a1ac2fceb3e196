package shape_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/gnomon/gnomon/internal/topology"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

type (
	vec  = vmath.Vec3d
	pair = [2]float64
)

func build(t testing.TB, s shape.Shape) *scene.Mesh {
	t.Helper()
	mesh, err := s.Mesh()
	if err != nil {
		t.Fatalf("%T: %v", s, err)
	}
	return mesh
}

func checkVolume(t *testing.T, s shape.Shape, want, tolerance float64) {
	t.Helper()
	mesh := build(t, s)
	if edges := topology.Of(mesh); !edges.Closed() || math.Abs(edges.Volume()/want-1) > tolerance {
		t.Errorf("%T: closed %v, volume %g; want %g", s, edges.Closed(), edges.Volume(), want)
	}
	checkSurface(t, s, mesh)
}

// checkSurface holds that normals agree with the winding, and that the texture is not mirrored.
func checkSurface(t *testing.T, s shape.Shape, mesh *scene.Mesh) {
	t.Helper()
	for i := range mesh.Count() {
		a, b, c := mesh.Triangle(i)
		corners := mesh.Indices[3*i : 3*i+3]
		for _, corner := range corners {
			if n := mesh.Normals[corner]; math.Abs(float64(n.Len()-1)) > 1e-5 || n.Dot(b.Sub(a).Cross(c.Sub(a)).Unit()) < 0.95 {
				t.Fatalf("%T: triangle %d has the normal %v", s, i, n)
			}
		}
		p, q, r := mesh.UVs[corners[0]], mesh.UVs[corners[1]], mesh.UVs[corners[2]]
		if _, styled := s.(shape.Styled); !styled && (q[0]-p[0])*(r[1]-p[1]) <= (q[1]-p[1])*(r[0]-p[0]) {
			t.Fatalf("%T: triangle %d has the coordinates %v %v %v", s, i, p, q, r)
		}
	}
}

func TestClosedShapesHaveTheirVolumes(t *testing.T) {
	checkVolume(t, shape.Box{Size: vec{1, 2, 3}}, 6, 1e-6)
	checkVolume(t, shape.Sphere{Radius: 2}, 32*math.Pi/3, 0.005)
	checkVolume(t, shape.Styled{Shape: shape.Sphere{Radius: 2}, Normals: shape.Inward}, -32*math.Pi/3, 0.005)
	checkVolume(t, shape.Ellipsoid{Radii: vec{1, 2, 3}}, 8*math.Pi, 0.005)
	checkVolume(t, shape.Cylinder{Radius: 2, TopRadius: new(1.0), Height: 3}, 7*math.Pi, 0.005)
	checkVolume(t, shape.EllipticCylinder{Radii: pair{1, 2}, Height: 3}, 6*math.Pi, 0.005)
	checkVolume(t, shape.EllipticCone{Radii: pair{1, 2}, Height: 3}, 2*math.Pi, 0.005)
	checkVolume(t, shape.Torus{Radius: 2, Tube: 0.5}, math.Pi*math.Pi, 0.01)
}

func TestQuadricsAreTheirEquations(t *testing.T) {
	sq := func(v float64) float64 { return v * v }
	for _, c := range []struct {
		shape.Shape
		equation func(x, y, z float64) float64
	}{
		{shape.Sphere{Radius: 2}, func(x, y, z float64) float64 { return x*x + y*y + z*z - 4 }},
		{shape.Styled{Shape: shape.Sphere{Radius: 2}, Normals: shape.Inward}, func(x, y, z float64) float64 { return 4 - x*x - y*y - z*z }},
		{shape.Ellipsoid{Radii: vec{1, 2, 3}}, func(x, y, z float64) float64 { return x*x + sq(y/2) + sq(z/3) - 1 }},
		{shape.Hyperboloid{Radii: vec{1, 2, 3}, Height: 5}, func(x, y, z float64) float64 { return x*x - sq(y/2) + sq(z/3) - 1 }},
		{shape.Hyperboloid{Radii: vec{1, 2, 3}, Height: 7, Sheets: 2}, func(x, y, z float64) float64 { return x*x - sq(y/2) + sq(z/3) + 1 }},
		{shape.Paraboloid{Radii: pair{2, 3}, Height: 4}, func(x, y, z float64) float64 { return sq(x/2) + sq(z/3) - y/4 }},
		{shape.HyperbolicParaboloid{Size: vec{4, 2, 6}}, func(x, y, z float64) float64 { return y - sq(x/2) + sq(z/3) }},
		{shape.Cylinder{Radius: 2, TopRadius: new(1.0), Height: 4, Open: true}, func(x, y, z float64) float64 { return x*x + z*z - sq(2-y/4) }},
		{shape.EllipticCone{Radii: pair{2, 3}, Height: 4, Open: true}, func(x, y, z float64) float64 { return sq(x/2) + sq(z/3) - sq(1-y/4) }},
		{shape.EllipticCylinder{Radii: pair{2, 3}, Height: 4, Open: true}, func(x, _, z float64) float64 { return sq(x/2) + sq(z/3) - 1 }},
		{shape.ParabolicCylinder{Focus: 0.5, Width: 3, Height: 2}, func(x, _, z float64) float64 { return x*x + 2*z }},
		{shape.HyperbolicCylinder{Radii: pair{2, 3}, Depth: 5, Height: 2}, func(x, _, z float64) float64 { return 1 - sq(x/2) + sq(z/3) }},
		{shape.Circle{Radius: 2}, func(x, _, z float64) float64 { return x*x + z*z - 4 }},
		{shape.Ellipse{Radii: pair{2, 3}}, func(x, _, z float64) float64 { return sq(x/2) + sq(z/3) - 1 }},
		{shape.Parabola{Focus: 0.5, Width: 3}, func(x, _, z float64) float64 { return x*x + 2*z }},
		{shape.Hyperbola{Radii: pair{2, 3}, Depth: 5}, func(x, _, z float64) float64 { return sq(x/2) - sq(z/3) - 1 }},
	} {
		mesh, f := build(t, c.Shape), c.equation
		for i, position := range mesh.Positions {
			p := position.F64()
			x, y, z := p[0], p[1], p[2]
			if math.Abs(f(x, y, z)) > 1e-5 {
				t.Fatalf("%T: %v is off the surface", c.Shape, p)
			}
			// Central differences are exact at the second degree.
			if gradient := (vec{f(x+1, y, z) - f(x-1, y, z), f(x, y+1, z) - f(x, y-1, z), f(x, y, z+1) - f(x, y, z-1)}); mesh.Primitive == scene.Triangles {
				checkQuadricAt(t, c.Shape, mesh, i, gradient.Unit())
			}
		}
		if mesh.Primitive == scene.Triangles {
			checkSurface(t, c.Shape, mesh)
		}
	}
}

func checkQuadricAt(t *testing.T, s shape.Shape, mesh *scene.Mesh, vertex int, normal vec) {
	p, q := mesh.Positions[vertex].F64(), mesh.Quadric
	plane := q.Form.Apply(p.Extend(1))
	if math.Abs(plane.Dot(p.Extend(1))) > 1e-5 || q.Clip.Grow(p).Size().Sub(q.Clip.Size()).Len() > 1e-6 {
		t.Fatalf("%T: %v is not on the quadric, within its box", s, p)
	}
	if normal != (vec{}) && min(normal.Dot(mesh.Normals[vertex].F64()), normal.Dot(plane.XYZ().Unit())) < 0.99999 {
		t.Fatalf("%T: at %v the normals are %v and %v; want %v", s, p, mesh.Normals[vertex], plane.XYZ().Unit(), normal)
	}
	got, want := q.UV(p), mesh.UVs[vertex]
	onAxis := p[0] == 0 && p[2] == 0
	if !onAxis && math.Abs(math.Remainder(float64(got[0]-want[0]), 1)) > 1e-4 || math.Abs(float64(got[1]-want[1])) > 1e-4 {
		t.Fatalf("%T: at %v the quadric has the coordinates %v, and the mesh %v", s, p, got, want)
	}
}

func TestOnlyExactSurfacesHaveAQuadric(t *testing.T) {
	for _, s := range []shape.Shape{
		shape.Sphere{Radius: 1, Tessellation: shape.Tessellation{Slices: 15}},
		shape.Sphere{Radius: 1, Tessellation: shape.Tessellation{Stacks: 15}},
		shape.Cylinder{Radius: 1, Height: 1, Tessellation: shape.Tessellation{Slices: 6}},
		shape.Styled{Shape: shape.Sphere{Radius: 1}, Style: shape.Wireframe},
		shape.Styled{Shape: shape.Sphere{Radius: 1}, Normals: shape.NoNormals},
	} {
		if build(t, s).Quadric != nil {
			t.Errorf("%+v has a quadric", s)
		}
	}
}

func TestPartialDiskRunsClockwiseFromTheFarSide(t *testing.T) {
	for _, d := range []shape.Disk{{Radius: 2, InnerRadius: 1, Sweep: new(90.0)}, {Radius: 2, Start: 90, Sweep: new(-90.0)}} {
		mesh := build(t, d)
		if got := mesh.Bounds(); got != (vmath.Box{Min: vec{0, 0, -2}, Max: vec{2, 0, 0}}) {
			t.Errorf("bounds %v", got)
		}
		checkSurface(t, d, mesh)
	}
}

func TestStylesDrawWhatGLUDoes(t *testing.T) {
	cut := shape.Tessellation{Slices: 8, Stacks: 4}
	square := shape.Vertices{Points: []vec{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}}}
	for _, c := range []struct {
		shape.Shape
		lines, silhouette, points int
	}{
		{shape.Box{Size: vec{1, 2, 3}}, 12, 12, 8},
		{shape.Plane{Size: pair{1, 1}, Divisions: 3}, 24, 12, 16},
		{shape.Sphere{Radius: 1, Tessellation: cut}, 8*4 + 8*3, 8*4 + 8*3, 8*3 + 2},
		{shape.Cylinder{Radius: 1, TopRadius: new(0.3), Height: 1, Open: true, Tessellation: cut}, 8*4 + 8*5, 8*4 + 8*2, 8 * 5},
		{shape.Disk{Radius: 1, Start: 10, Tessellation: cut}, 8*4 + 8*4, 8, 8*4 + 1},
		{shape.Polygon{Points: append(square.Points, vec{0.5, 0.5, 0})}, 5, 5, 5},
		{shape.Primitives{Mode: shape.TriangleFan, Vertices: square}, 5, 4, 4},
		{shape.Primitives{Mode: shape.Quads, Vertices: square}, 4, 4, 4},
	} {
		for style, want := range map[shape.Style]int{shape.Wireframe: c.lines, shape.Silhouette: c.silhouette, shape.Dots: c.points} {
			if got := build(t, shape.Styled{Shape: c.Shape, Style: style}).Count(); got != want {
				t.Errorf("%T as %s: %d, want %d", c.Shape, style.Names()[style], got, want)
			}
		}
	}
	rim := build(t, shape.Styled{Shape: shape.Disk{Radius: 1}, Style: shape.Silhouette}).Indices
	for i := 2; i < len(rim); i += 2 {
		if rim[i] != rim[i-1] {
			t.Fatalf("line %d does not go on from the last, so a stipple would start again", i/2)
		}
	}
}

func TestBezierValues(t *testing.T) {
	curve := build(t, shape.BezierCurve{Points: []vec{{1, 0, 0}, {1, 1, 0}, {0, 2, 0}}, Segmentation: shape.Segmentation{Segments: 12}})
	flat := shape.BezierPatch{Points: [][]vec{{{0, 0, 0}, {2, 0, 0}}, {{0, 2, 0}, {2, 2, 0}}}, Divisions: 2}
	for got, want := range map[vmath.Vec3]vmath.Vec3{curve.Positions[4]: {8. / 9, 2. / 3, 0}, curve.Positions[3]: {15. / 16, 0.5, 0}, build(t, flat).Positions[4]: {1, 1, 0}} {
		if got.Sub(want).Len() > 1e-6 {
			t.Errorf("got %v, want %v", got, want)
		}
	}
	if net := flat.Net().Parts; net[0].Mesh.Count() != 4 || net[1].Mesh.Count() != 4 {
		t.Errorf("the net has %d lines and %d points", net[0].Mesh.Count(), net[1].Mesh.Count())
	}
}

func TestBezierNormalsAtACollapsedEdge(t *testing.T) {
	top := vec{0, 1, 0}
	dome := shape.BezierPatch{Points: [][]vec{{{0, 0, 1}, {1, 0, 1}, {1, 0, 0}}, {{0, 1, 1}, {1, 1, 1}, {1, 1, 0}}, {top, top, top}}}
	mesh := build(t, dome)
	checkSurface(t, dome, mesh)
	for _, normal := range mesh.Normals[32*33:] {
		if normal.F64().Sub(top).Len() > 1e-4 {
			t.Fatalf("the normal at the pole is %v", normal)
		}
	}
}

func TestPrimitivesAssembleAsOpenGLDoes(t *testing.T) {
	ladder := shape.Vertices{Points: []vec{{0, 1, 0}, {0, 0, 0}, {1, 1, 0}, {1, 0, 0}, {2, 1, 0}, {2, 0, 0}}}
	for mode, want := range map[shape.Mode][]uint32{
		shape.Points: {0, 1, 2, 3, 4, 5}, shape.Lines: {0, 1, 2, 3, 4, 5},
		shape.LineStrip: {0, 1, 1, 2, 2, 3, 3, 4, 4, 5}, shape.LineLoop: {0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0},
	} {
		if got := build(t, shape.Primitives{Mode: mode, Vertices: ladder}).Indices; !slices.Equal(got, want) {
			t.Errorf("mode %d: %v", mode, got)
		}
	}
	for mode, indices := range map[shape.Mode][]int{
		shape.TriangleStrip: nil, shape.QuadStrip: nil, shape.TriangleFan: {1, 5, 4, 2, 0}, shape.Quads: {0, 1, 5, 4}, shape.Triangles: {0, 1, 5, 0, 5, 4},
	} {
		mesh, area := build(t, shape.Primitives{Mode: mode, Vertices: ladder, Indices: indices}), float32(0)
		for i := range mesh.Count() {
			a, b, c := mesh.Triangle(i)
			area += b.Sub(a).Cross(c.Sub(a))[2] / 2
		}
		if area != 2 {
			t.Errorf("mode %d: the area that faces forward is %g", mode, area)
		}
	}
}

func TestCreaseAngleDecidesNormals(t *testing.T) {
	roof := shape.Indexed{Faces: [][]int{{0, 1, 2}, {1, 0, 3}}, Vertices: shape.Vertices{Points: []vec{{0, 1, 0}, {0, 1, 1}, {1, 0, 0}, {-1, 0, 0}}}}
	for angle, want := range map[float64]vec{80: vec{1, 1, 0}.Unit(), 100: {0, 1, 0}} {
		roof.CreaseAngle = &angle
		if mesh := build(t, roof); mesh.Normals[mesh.Indices[0]].F64().Sub(want).Len() > 1e-5 {
			t.Errorf("at %g° the ridge has the normal %v", angle, mesh.Normals[mesh.Indices[0]])
		}
	}
}

func TestBadParametersAreNamed(t *testing.T) {
	three, ball := shape.Vertices{Points: []vec{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}}, shape.Sphere{Radius: 1}
	for want, s := range map[string]shape.Shape{
		"slices is 1000000":  shape.Sphere{Radius: 1, Tessellation: shape.Tessellation{Slices: 1e6}},
		"32 bits":            shape.Sphere{Radius: 1e300},
		"top_radius is -1":   shape.Cylinder{Radius: 1, Height: 1, TopRadius: new(-1.0)},
		"inner_radius is 2":  shape.Disk{Radius: 1, InnerRadius: 2},
		"sweep is 0":         shape.Disk{Radius: 1, Sweep: new(0.0)},
		"gap between":        shape.Hyperboloid{Radii: vec{1, 1, 1}, Height: 2, Sheets: 2},
		"row 2 has 1":        shape.BezierPatch{Points: [][]vec{three.Points, {{}}}},
		"degree is too high": shape.BezierCurve{Points: make([]vec, 5000)},
		"it has no area":     shape.BezierPatch{Points: [][]vec{three.Points, three.Points}},
		"no extent":          shape.Sphere{Radius: 1e-60},
		"multiple of 2":      shape.Primitives{Mode: shape.Lines, Vertices: three},
		"uses point 3":       shape.Indexed{Vertices: three, Faces: [][]int{{0, 1, 3}}},
		"but 1 uvs":          shape.Primitives{Vertices: shape.Vertices{Points: three.Points, UVs: []pair{{}}}},
		"crosses itself":     shape.Polygon{Points: []vec{{0, 0, 0}, {1, 1, 0}, {3, 3, 0}, {3, -1, 0}, {1, 1, 0}, {0, 2, 0}}},
		"needs 3 to 4096":    shape.Polygon{Points: make([]vec, 5000)},
		"only a shape of":    shape.Styled{Shape: shape.Circle{Radius: 1}, Style: shape.Dots},
		"depth is 10":        shape.Solid{Depth: 10},
		"nothing is left":    shape.Solid{Operation: shape.Difference, Depth: 3, Operands: []shape.Operand{{Shape: ball}, {Shape: ball}}},
		"2: it is not close": shape.Solid{Operands: []shape.Operand{{Shape: ball}, {Shape: shape.Disk{Radius: 1}}}},
	} {
		if _, err := s.Mesh(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
