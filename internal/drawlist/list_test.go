package drawlist

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func triangle() *scene.Mesh {
	return &scene.Mesh{Positions: []vmath.Vec3{{0, 0, 0}, {1, 0, 0}, {0, 2, 1}}, Indices: []uint32{0, 1, 2}}
}

func TestNearestMaterialWinsAndTransformsNest(t *testing.T) {
	own, outer, inner := scene.NewMaterial(), scene.NewMaterial(), scene.NewMaterial()
	leaf := &scene.Node{Transform: vmath.Translate(vmath.Vec3d{1, 0, 0}), Parts: []scene.Part{{Mesh: triangle(), Material: own}}}
	list, err := Of([]*scene.Node{leaf, {Material: outer, Transform: vmath.Scale(vmath.Vec3d{-2, 1, 1}), Children: []*scene.Node{
		leaf, {Material: inner, Children: []*scene.Node{leaf}}, {Hidden: true, Children: []*scene.Node{leaf}},
	}}})
	if err != nil || len(list.Items) != 3 {
		t.Fatal(err, list.Items)
	}
	for i, want := range []*scene.Material{own, outer, inner} {
		if item := list.Items[i]; item.Material != want || item.Mirrored != (i > 0) {
			t.Errorf("item %d: %+v", i, item)
		}
	}
	if want := (vmath.Box{Min: vmath.Vec3d{-4, 0, 0}, Max: vmath.Vec3d{2, 2, 1}}); list.Bounds() != want {
		t.Errorf("bounds %v, want %v", list.Bounds(), want)
	}
}

func TestRevisionFollowsEveryChange(t *testing.T) {
	mesh := triangle()
	node := &scene.Node{Parts: []scene.Part{{Mesh: mesh}}}
	var list List
	for i, step := range []struct {
		change func()
		want   uint64
	}{
		{func() {}, 1}, {func() {}, 1}, {func() { mesh.Revision++ }, 2},
		{func() { node.Transform = vmath.Rotate(1, vmath.Vec3d{0, 1, 0}) }, 3}, {func() { node.Hidden = true }, 4},
	} {
		step.change()
		if err := list.Update([]*scene.Node{node}); err != nil || list.Revision != step.want {
			t.Errorf("step %d: revision %d, error %v", i, list.Revision, err)
		}
	}
	if list.Uses(mesh) {
		t.Error("a hidden mesh is kept")
	}
}

func TestSupportEqualsBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	vector := func() vmath.Vec3d {
		return vmath.Vec3d{random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}
	}
	mesh := triangle()
	for range 100 {
		var nodes []*scene.Node
		direction, want := vector(), math.Inf(-1)
		for range 20 {
			m := vmath.Translate(vector()).Mul(vmath.Rotate(360*random.Float64(), vector()))
			nodes = append(nodes, &scene.Node{Transform: m, Parts: []scene.Part{{Mesh: mesh}}})
			for _, p := range mesh.Positions {
				want = max(want, m.Point(p.F64()).Dot(direction))
			}
		}
		if list, _ := Of(nodes); math.Abs(list.Support(direction)-want) > 1e-9 {
			t.Fatalf("got %g, want %g", list.Support(direction), want)
		}
	}
}
