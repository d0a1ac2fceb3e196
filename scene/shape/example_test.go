package shape_test

import (
	"fmt"

	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

func ExampleSolid() {
	half, err := shape.Solid{Operation: shape.Difference, Depth: 6, Operands: []shape.Operand{
		{Shape: shape.Sphere{Radius: 1}},
		{Shape: shape.Box{Size: vmath.Vec3d{4, 2, 4}}, Transform: vmath.Translate(vmath.Vec3d{0, 1, 0})},
	}}.Mesh()
	if err == nil {
		fmt.Printf("%.1f\n", half.Bounds().Size())
	}
	// Output: [2.0 1.0 2.0]
}
