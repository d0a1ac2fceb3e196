package stage

import (
	"math"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestFramingHoldsTheGroundShadow(t *testing.T) {
	mesh, err := shape.Box{Size: vmath.Vec3d{1, 1, 1}}.Mesh()
	if err != nil {
		t.Fatal(err)
	}
	s := scene.New(&scene.Node{Transform: vmath.Identity(), Parts: []scene.Part{{Mesh: mesh}}})
	s.Render.Ground = true
	for width, centred := range map[int]bool{300: false, 400: false, 900: true} {
		var st Stage
		if err := st.Set(s, Shot{Width: width, Height: 300}); err != nil {
			t.Fatal(err)
		}
		toClip, box, both := st.View.WorldToClip(), vmath.EmptyBox(), vmath.EmptyBox()
		for _, p := range mesh.Positions {
			box = box.Grow(toClip.Point(p.F64()))
			both = both.Union(box).Grow(toClip.Point(shadowOnLevel(p.F64(), st.Lights[0].Position, -0.5, 9)))
		}
		if both.Min[0] < -0.95 || both.Max[0] > 0.95 || centred && math.Abs(box.Center()[0]) > 0.02 {
			t.Errorf("%d wide: the box spans %v, and with its shadow %v", width, box, both)
		}
	}
}
