package vector_test

import (
	"fmt"
	"strings"

	"github.com/gnomon/gnomon/renderer/vector"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

func ExampleRenderer_WriteSVG() {
	cube, _ := shape.Box{Size: vmath.Vec3d{1, 1, 1}}.Mesh()
	s, w := scene.New(&scene.Node{Parts: []scene.Part{{Mesh: cube}}}), new(strings.Builder)
	var r vector.Renderer
	err := r.WriteSVG(w, s, 1280, 720)
	fmt.Println(strings.Contains(w.String(), `id="visible"`), err)
	// Output: true <nil>
}
