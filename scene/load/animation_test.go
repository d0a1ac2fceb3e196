package load

import (
	"fmt"
	"slices"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
)

func TestAnimationsOfEveryModelReachTheSceneOnce(t *testing.T) {
	cube, morph := testkit.Model(t, "khronos/AnimatedCube/glTF/AnimatedCube.gltf"), testkit.Model(t, "assimp/glTF2/AnimatedMorphCube/glTF/AnimatedMorphCube.gltf")
	path := testkit.Write(t, t.TempDir(), "two.yaml", fmt.Sprintf("version: 1\nnodes: [{model: %q}, {model: %[1]q}]\n", morph))
	result, err := Files([]string{path, cube}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, animation := range result.Scene.Animations {
		names = append(names, animation.Name)
	}
	if !slices.Equal(names, []string{"Square", "animation_AnimatedCube"}) {
		t.Errorf("the animations are %q", names)
	}
}

func BenchmarkGLB(b *testing.B) {
	path := testkit.Model(b, "khronos/CesiumMilkTruck.glb")
	for b.Loop() {
		mustLoad(b, path)
	}
}
