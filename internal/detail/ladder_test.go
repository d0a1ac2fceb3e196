package detail

import (
	"math"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
)

func TestEachLevelIsSimplerAndWithinItsCellOfTheSphere(t *testing.T) {
	ball, err := shape.Sphere{Radius: 1, Tessellation: shape.Tessellation{Slices: 256, Stacks: 128}}.Mesh()
	if err != nil {
		t.Fatal(err)
	}
	ladder := NewLadder(ball)
	if len(ladder.Levels) < 8 || !ladder.Solid {
		t.Fatalf("%d levels, solid %v", len(ladder.Levels), ladder.Solid)
	}
	for i, level := range ladder.Levels[1:] {
		if level.Mesh.Count() >= ladder.Levels[i].Mesh.Count() || ladder.Choose(level.Cell) != i+1 {
			t.Errorf("level %d has %d triangles, and its cell chooses level %d", i+1, level.Mesh.Count(), ladder.Choose(level.Cell))
		}
		for _, p := range level.Mesh.Positions {
			if off := math.Abs(float64(p.Len()) - 1); off > level.Cell {
				t.Fatalf("level %d has a vertex %g off the sphere, with cells of %g", i+1, off, level.Cell)
			}
		}
	}
	third := ball.Count() / 3 * 3
	for name, indices := range map[string][]uint32{"cap": ball.Indices[:third], "tube": ball.Indices[third : 2*third]} {
		if NewLadder(&scene.Mesh{Positions: ball.Positions, Indices: indices}).Solid {
			t.Errorf("a %s is solid, so its inside would go unseen", name)
		}
	}
}
