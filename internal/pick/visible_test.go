package pick

import (
	"math"
	"testing"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestCulledFacesAreLookedThrough(t *testing.T) {
	// The near triangle faces the eye, and the far one away; mirroring changes neither.
	mesh := &scene.Mesh{Positions: []vmath.Vec3{{-1, -1, 1}, {1, -1, 1}, {0, 1, 1}, {-1, -1, 0}, {1, -1, 0}, {0, 1, 0}}, Indices: []uint32{0, 1, 2, 5, 4, 3}}
	for _, mirror := range []float64{1, -1} {
		list, _ := drawlist.Of([]*scene.Node{{Parts: []scene.Part{{Mesh: mesh}}, Transform: vmath.Scale(vmath.Vec3d{mirror, 1, 1})}})
		for cull, want := range []float64{scene.CullNone: 4, scene.CullBack: 4, scene.CullFront: 5} {
			ray := Ray{Origin: vmath.Vec3d{0, 0, 5}, Direction: vmath.Vec3d{0, 0, -1}, Length: 9}
			if hit, _ := Visible(list, ray, &scene.Inspection{Cull: new(scene.Cull(cull))}); math.Abs(hit.Distance-want) > 1e-9 {
				t.Errorf("mirror %v, cull %d: the hit is %v away, want %v", mirror, cull, hit.Distance, want)
			}
		}
	}
}
