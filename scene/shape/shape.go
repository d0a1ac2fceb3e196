// Package shape makes meshes from parameters. Round shapes have Y as their axis, and flat
// ones lie level. A count of divisions may be left at zero, for a smooth default.
//
// Every shape is one mesh. [Styled] draws one as lines or points, [Solid] combines
// closed ones, and a Bézier shape has its control net as a node to put beside it.
package shape

import (
	"errors"
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const maxDivisions = 2048

// Shape is the parameters of a mesh.
type Shape interface {
	// Mesh builds the mesh, or names the parameter that makes no sense.
	Mesh() (*scene.Mesh, error)
}

func positive(name string, values ...float64) error {
	for _, value := range values {
		if !(value > 0) {
			return fmt.Errorf("%s is %g; it must be above 0", name, value)
		}
	}
	return nil
}

func notNegative(name string, value float64) error {
	if !(value >= 0) {
		return fmt.Errorf("%s is %g; it must be 0 or more", name, value)
	}
	return nil
}

// divisible checks a count of divisions, for which zero is the default.
func divisible(name string, count, least int) error {
	if count != 0 && (count < least || count > maxDivisions) {
		return fmt.Errorf("%s is %d; it must be from %d to %d", name, count, least, maxDivisions)
	}
	return nil
}

// finished refuses a mesh that has overflowed or collapsed.
func finished(mesh *scene.Mesh) (*scene.Mesh, error) {
	infinite := func(v vmath.Vec3) bool { return !v.Finite() }
	if slices.ContainsFunc(mesh.Positions, infinite) || slices.ContainsFunc(mesh.Normals, infinite) {
		return nil, errors.New("its numbers are too large or too small for 32 bits; use others, and scale its node")
	}
	if len(mesh.Indices) == 0 || mesh.Primitive != scene.Points && mesh.Bounds().Size() == (vmath.Vec3d{}) {
		return nil, errors.New("it has no extent, so there is nothing to draw")
	}
	return mesh, nil
}

func sequence(n int) []int {
	indices := make([]int, n)
	for i := range indices {
		indices[i] = i
	}
	return indices
}
