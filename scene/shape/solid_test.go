package shape_test

import (
	"math"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/internal/topology"
	"github.com/gnomon/gnomon/scene/load"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestSolidsHaveTheirVolumes(t *testing.T) {
	ball := shape.Sphere{Radius: 1}
	balls := []shape.Operand{{Shape: ball}, {Shape: ball, Transform: vmath.Translate(vec{1, 0, 0}).Mul(vmath.Scale(vec{-1, 1, 1}))}}
	const whole, lens = 4 * math.Pi / 3, 5 * math.Pi / 12
	for operation, want := range map[shape.Operation]float64{shape.Union: 2*whole - lens, shape.Intersection: lens, shape.Difference: whole - lens} {
		checkVolume(t, shape.Solid{Operation: operation, Depth: 6, Operands: balls}, want, 0.015)
	}
	inner := shape.Solid{Operation: shape.Intersection, Depth: 1, Operands: balls}
	checkVolume(t, shape.Solid{Operation: shape.Difference, Depth: 6, Operands: []shape.Operand{
		{Shape: shape.Box{Size: vec{4, 4, 4}}}, {Shape: inner, Transform: vmath.Scale(vec{2, 2, 2}).Mul(vmath.Translate(vec{-0.5, 0, 0}))},
	}}, 64-8*lens, 0.005)
}

func fandisk(t testing.TB) shape.Model {
	model, err := load.File(testkit.Model(t, "classic/fandisk.obj"), load.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return shape.Model{Nodes: model.Scene.Nodes}
}

func TestAModelKeepsItsVolume(t *testing.T) {
	model := fandisk(t)
	checkVolume(t, shape.Solid{Depth: 8, Operands: []shape.Operand{{Shape: model}}}, topology.Of(build(t, model)).Volume(), 0.01)
}

func BenchmarkFandiskAtDepth8(b *testing.B) {
	solid := shape.Solid{Depth: 8, Operands: []shape.Operand{{Shape: fandisk(b)}}}
	for b.Loop() {
		build(b, solid)
	}
}
