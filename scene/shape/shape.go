// Package shape makes meshes from parameters. Round shapes have Y as their axis.
package shape

import (
	"fmt"

	"github.com/gnomon/gnomon/scene"
)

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
