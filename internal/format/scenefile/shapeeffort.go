package scenefile

import (
	"cmp"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/scene/shape"
)

// Effort is counted in triangles, or in work that takes as long as making one.
const (
	maxEffort     = 20_000_000
	operandEffort = 2000
	// stepsPerTriangle converts the steps of the quadratic algorithms.
	stepsPerTriangle = 32
)

// spend bounds the time and memory that a short file can ask for.
func (r *reader) spend(n *yaml.Node, effort int) error {
	if r.effort += effort; r.effort > maxEffort {
		return r.errorf(n, "the shapes up to here are as much work as %d million triangles, which is the limit; use fewer slices and stacks, or less depth", maxEffort/1_000_000)
	}
	return nil
}

// effort estimates the work on a shape that the size of its mesh does not show. The ceiling
// lets a shape that is past a limit of its own say so itself.
func effort(s shape.Shape) (total int) {
	const ceiling = maxEffort / 8
	switch s := s.(type) {
	case *shape.Polygon:
		return min(len(s.Points)*len(s.Points)/stepsPerTriangle, ceiling)
	case *shape.Indexed:
		for _, face := range s.Faces {
			total += min(len(face)*len(face)/stepsPerTriangle, ceiling)
		}
	case *shape.BezierCurve:
		return min(cmp.Or(s.Segments, 128)*len(s.Points)*len(s.Points)/stepsPerTriangle, ceiling)
	case *shape.BezierPatch:
		for _, row := range s.Points {
			total = min(total+s.Divisions*s.Divisions*len(row)*(len(row)+len(s.Points))/stepsPerTriangle, ceiling)
		}
	case *shape.Solid:
		return solidEffort(s, s.Depth)
	}
	return total
}

func solidEffort(s *shape.Solid, depth int) (total int) {
	for _, operand := range s.Operands {
		switch inner := operand.Shape.(type) {
		case *shape.Solid:
			total += solidEffort(inner, depth)
		case ready:
			total += inner.mesh.Count() + 2<<(2*depth)
		}
	}
	return total
}
