package spatial

import (
	"math/rand/v2"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestEveryTreeKeepsWhatIsSeenAndDropsWhatBruteForceDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	point := func() vmath.Vec3d {
		return vmath.Vec3d{random.NormFloat64(), random.NormFloat64() / 4, random.NormFloat64()}
	}
	projection, _ := vmath.Perspective(25, 1.5, 0.1, 3)
	for round := range 25 {
		boxes := make([]vmath.Box, 3*round*round)
		for i := range boxes {
			corner := point().Scale(float64(min(i%50, 1))) // some coincide
			boxes[i] = vmath.EmptyBox().Grow(corner).Grow(corner.Add(point().Scale(0.02 * float64(min(i%50, 1)))))
		}
		view, _ := vmath.LookAt(point(), point(), vmath.Vec3d{0, 1, 0})
		toClip := projection.Mul(view)
		frustum := FrustumOf(toClip)
		for _, kind := range []scene.Culling{scene.CullingBVH, scene.CullingKDTree, scene.CullingOctree, scene.CullingBSP} {
			c := NewCuller(kind, boxes)
			c.Cull(toClip)
			for i, box := range boxes {
				center := vmath.Box{Min: box.Center(), Max: box.Center()}
				if frustum.Touches(&center) && !c.Visible[i] || !frustum.Touches(&box) && c.Visible[i] {
					t.Fatalf("kind %d, round %d: box %d has visible %v", kind, round, i, c.Visible[i])
				}
			}
			if round > 20 && c.Tests > len(boxes)*9/10 {
				t.Errorf("kind %d, round %d: %d tests for %d boxes", kind, round, c.Tests, len(boxes))
			}
		}
	}
}
