package pick

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// sheet is the square from 0 to 1 in the plane z = 0, in 2n² triangles.
func sheet(n uint32) *scene.Mesh {
	mesh := new(scene.Mesh)
	for y := range n + 1 {
		for x := range n + 1 {
			mesh.Positions = append(mesh.Positions, vmath.Vec3{float32(x) / float32(n), float32(y) / float32(n), 0})
			if i := y*(n+1) + x; x < n && y < n {
				mesh.Indices = append(mesh.Indices, i, i+1, i+n+2, i, i+n+2, i+n+1)
			}
		}
	}
	return mesh
}

func placed(mesh *scene.Mesh, scale, offset vmath.Vec3d) *scene.Node {
	matrix := vmath.Mat4d{0: scale[0], 5: scale[1], 10: scale[2], 12: offset[0], 13: offset[1], 14: offset[2], 15: 1}
	return &scene.Node{Transform: matrix, Parts: []scene.Part{{Mesh: mesh}}}
}

func listOf(t rapid.TB, nodes ...*scene.Node) *drawlist.List {
	list, err := drawlist.Of(nodes)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func downFrom(x, y, z float64) Ray {
	return Ray{Origin: vmath.Vec3d{x, y, z}, Direction: vmath.Vec3d{0, 0, -1}, Length: 100, Radius: 0.1}
}

func TestFindsThePointThatACameraSees(t *testing.T) {
	mesh := sheet(150)
	rapid.Check(t, func(t *rapid.T) {
		number := func(low, high float64) float64 { return rapid.Float64Range(low, high).Draw(t, "") }
		size := math.Pow(10, number(-3, 6))
		// Mirrored, flattened so that it has no inverse, and far from the origin.
		node := placed(mesh, vmath.Vec3d{-size, 2 * size, 0}, vmath.Vec3d{1, 2, 3}.Scale(size*number(0, 1e6)))
		list := listOf(t, node)
		c := &scene.Camera{FOV: 30, Projection: scene.Projection(rapid.IntRange(0, 1).Draw(t, "projection"))}
		view, err := camera.Resolve(c, list, list.Bounds(), 1.5)
		if err != nil {
			t.Fatal(err)
		}
		want := node.Transform.Point(vmath.Vec3d{number(0.01, 0.99), number(0.01, 0.99), 0})
		seen := view.WorldToClip().Point(want)
		if hit, found := Nearest(list, Through(&view, seen[0], seen[1], 0)); !found || hit.Point.Sub(want).Len() > size*1e-6 {
			t.Fatalf("hit %v (%v), want %v", hit.Point, found, want)
		}
	})
}

func TestNoRaySlipsThroughAVertex(t *testing.T) {
	mesh := sheet(7)
	list, eye := listOf(t, placed(mesh, vmath.Vec3d{1, 1, 1}, vmath.Vec3d{})), vmath.Vec3d{0.3, -2.1, 1.7}
	for _, p := range mesh.Positions {
		if min(p[0], p[1]) > 0 && max(p[0], p[1]) < 1 {
			if _, found := Nearest(list, Ray{Origin: eye, Direction: p.F64().Sub(eye).Unit(), Length: 9}); !found {
				t.Errorf("the ray to %v missed", p)
			}
		}
	}
}

func TestTakesTheNearestWithinTheRay(t *testing.T) {
	mesh, one := sheet(1), vmath.Vec3d{1, 1, 1}
	middle := placed(mesh, one, vmath.Vec3d{0, 0, 2})
	list := listOf(t, placed(mesh, one, vmath.Vec3d{}), middle, placed(mesh, one, vmath.Vec3d{0, 0, 9}))
	if hit, found := Nearest(list, downFrom(0.25, 0.75, 5)); !found || hit.Item.Node != middle || hit.Primitive != 1 || hit.Distance != 3 {
		t.Errorf("hit %+v, want the middle sheet's second triangle at 3", hit)
	}
	for name, ray := range map[string]Ray{"beside": downFrom(1.01, 0.5, 5), "past": downFrom(0.5, 0.5, -1), "short": downFrom(0.5, 0.5, 200)} {
		if hit, found := Nearest(list, ray); found {
			t.Errorf("the ray %s hit %v", name, hit.Point)
		}
	}
}

func TestPointsAndLinesAreHitNearby(t *testing.T) {
	positions := []vmath.Vec3{{0, 0, 0}, {0.0625, 0, 1}, {1, 0, 2}, {1, 4, 4}}
	for _, test := range []struct {
		primitive scene.Primitive
		ray       Ray
		want      vmath.Vec3d
		found     bool
	}{
		{scene.Points, downFrom(0, 0, 9), vmath.Vec3d{0.0625, 0, 1}, true},
		{scene.Points, downFrom(1.05, 2, 9), vmath.Vec3d{}, false},
		{scene.Lines, downFrom(1.05, 2, 9), vmath.Vec3d{1, 2, 3}, true},
		{scene.Lines, downFrom(0.85, 2, 9), vmath.Vec3d{}, false},
	} {
		mesh := &scene.Mesh{Primitive: test.primitive, Positions: positions, Indices: []uint32{0, 1, 2, 3}}
		hit, found := Nearest(listOf(t, placed(mesh, vmath.Vec3d{1, 1, 1}, vmath.Vec3d{})), test.ray)
		if found != test.found || hit.Point.Sub(test.want).Len() > 1e-9 {
			t.Errorf("from %v: hit %v (%v), want %v (%v)", test.ray.Origin, hit.Point, found, test.want, test.found)
		}
	}
}

func BenchmarkTenMillionTriangles(b *testing.B) {
	list := listOf(b, placed(sheet(2237), vmath.Vec3d{1, 1, 1}, vmath.Vec3d{}))
	for b.Loop() {
		Nearest(list, downFrom(0.4, 0.6, 1))
	}
}
