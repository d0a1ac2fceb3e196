package meshing

import (
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// tube returns an open prism about the Y axis, with a seam of doubled vertices.
func tube(sides int, radius float64) Geometry {
	var g Geometry
	for i := range uint32(sides + 1) {
		sin, cos := math.Sincos(2 * math.Pi * float64(int(i)%sides) / float64(sides))
		for _, y := range []float64{0, 3} {
			g.Positions = append(g.Positions, vmath.Vec3d{sin, y, cos}.Scale(radius).F32())
			g.UVs.Values = append(g.UVs.Values, vmath.Vec2{float32(i), float32(y)})
		}
		if i > 0 {
			g.Indices = append(g.Indices, 2*i-2, 2*i, 2*i+1, 2*i-2, 2*i+1, 2*i-1)
		}
	}
	return g
}

func TestNormalsAreRadialAcrossSeamsAndPartsAtAnyScale(t *testing.T) {
	for _, radius := range []float64{1e-20, 1e-3, 1, 1e6, 1e20} {
		g := tube(24, radius)
		g.PartEnds = []int{20, 48}
		meshes, _ := Build(g, nil)
		if got := len(meshes[0].Positions) + len(meshes[1].Positions); got != 52 {
			t.Errorf("radius %g: %d vertices, want 52", radius, got)
		}
		for _, mesh := range meshes {
			for i, p := range mesh.Positions {
				if want := (vmath.Vec3d{float64(p[0]), 0, float64(p[2])}).Unit(); mesh.Normals[i].F64().Sub(want).Len() > 1e-5 {
					t.Fatalf("radius %g: normal %v, want %v", radius, mesh.Normals[i], want)
				}
			}
		}
	}
}

func TestCreaseAngleAndGroupsDecideEdges(t *testing.T) {
	halves := slices.Concat(slices.Repeat([]uint32{1}, 6), slices.Repeat([]uint32{2}, 6))
	for _, c := range []struct {
		angle    float64
		groups   []uint32
		vertices int
	}{{59, nil, 24}, {60, nil, 12}, {61, nil, 12}, {10, slices.Repeat([]uint32{7}, 12), 12}, {180, halves, 16}} {
		g := tube(6, 1)
		g.UVs.Values, g.Smoothing = nil, c.groups
		if meshes, _ := Build(g, &c.angle); len(meshes[0].Positions) != c.vertices {
			t.Errorf("%+v: %d vertices", c, len(meshes[0].Positions))
		}
	}
}

func TestChamferOnARodStaysSharp(t *testing.T) {
	const sides = 64
	g := tube(sides, 1)
	g.UVs.Values = nil
	inner := uint32(len(g.Positions))
	for i := range uint32(sides + 1) {
		g.Positions = append(g.Positions, g.Positions[2*i+1].Mul(vmath.Vec3{0.9, 3.1 / 3, 0.9}))
		if i > 0 {
			g.Indices = append(g.Indices, 2*i-1, 2*i+1, inner+i, 2*i-1, inner+i, inner+i-1)
		}
	}
	if meshes, _ := Build(g, nil); len(meshes[0].Positions) != 4*sides {
		t.Errorf("%d vertices, want four rings of %d", len(meshes[0].Positions), sides)
	}
}

func TestRandomGeometryKeepsItsSoundTriangles(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var g Geometry
		for i := range 30 {
			g.Positions = append(g.Positions, vmath.Vec3{float32(random.IntN(3)), float32(random.IntN(3)), float32(random.IntN(9))})
			g.Colors.Values = append(g.Colors.Values, [4]uint8{uint8(i)})
		}
		g.Positions[0][0] = float32(math.NaN())
		var want, got []vmath.Vec3
		var wantColors, gotColors [][4]uint8
		for range 12 {
			corners := []uint32{random.Uint32N(30), random.Uint32N(30), random.Uint32N(30)}
			g.Indices = append(g.Indices, corners...)
			if p := gather(g.Positions, corners); !slices.Contains(corners, 0) && p[0] != p[1] && p[1] != p[2] && p[0] != p[2] {
				want, wantColors = append(want, p...), append(wantColors, gather(g.Colors.Values, corners)...)
			}
		}
		meshes, dropped := Build(g, nil)
		mesh := meshes[0]
		got, gotColors = gather(mesh.Positions, mesh.Indices), gather(mesh.Colors, mesh.Indices)
		if !slices.Equal(got, want) || !slices.Equal(gotColors, wantColors) || dropped.Degenerate+dropped.NotFinite != 12-len(want)/3 {
			t.Fatalf("got %v, want %v, dropped %+v", got, want, dropped)
		}
		for i, normal := range mesh.Normals {
			if !(math.Abs(float64(normal.Len())-1) < 1e-5) || !slices.Contains(mesh.Indices, uint32(i)) {
				t.Fatalf("vertex %d is unused or has the normal %v", i, normal)
			}
		}
	}
}

func TestResultDoesNotDependOnCores(t *testing.T) {
	build := func(cores int) []*scene.Mesh {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		meshes, _ := Build(tube(40_000, 1), nil)
		return meshes
	}
	if !reflect.DeepEqual(build(1), build(7)) {
		t.Error("one core and seven disagree")
	}
}

func TestWelderEquatesSignedZeros(t *testing.T) {
	var welder Welder
	welder.Reset(2)
	if welder.Index(0, 1, 2) != welder.Index(float32(math.Copysign(0, -1)), 1, 2) {
		t.Error("0 and -0 differ")
	}
}
