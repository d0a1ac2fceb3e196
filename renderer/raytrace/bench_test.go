package raytrace_test

import (
	"fmt"
	"testing"

	"github.com/gnomon/gnomon/internal/testkit"
	"github.com/gnomon/gnomon/renderer/raytrace"
	"github.com/gnomon/gnomon/scene/load"
)

func BenchmarkBunnyMirrorAndGlass(b *testing.B) {
	result, err := load.File(testkit.Write(b, b.TempDir(), "scene.yaml", fmt.Sprintf(`
camera: {eye: [0, 2.5, 7], target: [0, 0.9, 0]}
render: {samples: 1, ray_depth: 5}
lights: [{type: point, position: [-4, 7, 5]}, {type: point, position: [5, 5, 3]}]
nodes:
  - {shape: {type: plane, size: [20, 20]}}
  - {shape: {type: sphere, radius: 0.8}, translate: [-2, 0.8, 0], material: {diffuse: 0, specular: 1, shininess: 200, reflection: 0.9}}
  - {shape: {type: sphere, radius: 0.8}, translate: [2, 0.8, 0.5], material: {diffuse: 0, specular: 1, shininess: 200, reflection: 0.1, transmission: 0.9}}
  - {model: %q, translate: [0.2, -0.43, 0], scale: 13, material: {specular: 0.3, shininess: 50}}
`, testkit.Model(b, "classic/stanford-bunny.obj"))), load.Options{})
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if _, err := new(raytrace.Renderer).Image(result.Scene, 1280, 720); err != nil {
			b.Fatal(err)
		}
	}
}
