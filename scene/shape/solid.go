package shape

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/gnomon/gnomon/internal/octree"
	"github.com/gnomon/gnomon/internal/topology"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	defaultDepth = 7
	maxOperands  = 256
)

// Operation is how a solid combines its operands.
type Operation uint8

// The operations. Difference takes all the other operands from the first.
const (
	Union Operation = iota
	Intersection
	Difference
)

// Solid combines closed shapes as octrees, and is made of the cubic cells whose centres are in
// the result. A Solid that is an operand uses the cells of the outermost, whatever its own Depth.
type Solid struct {
	Operation Operation
	Depth     int `key:"depth" range:"1,9" help:"its longest side has 2 to this power cells; only the outermost solid's counts"`
	Operands  []Operand
}

// Operand is a closed shape, placed in its solid.
type Operand struct {
	Shape Shape
	// Transform is affine. The zero matrix stands for the identity.
	Transform vmath.Mat4d
}

// Mesh builds the solid's boundary.
func (s Solid) Mesh() (*scene.Mesh, error) {
	depth := cmp.Or(s.Depth, defaultDepth)
	if depth < 1 || depth > octree.MaxDepth {
		return nil, fmt.Errorf("depth is %d; it must be from 1 to %d", depth, octree.MaxDepth)
	}
	root, err := s.term(vmath.Identity(), new(int))
	if err != nil {
		return nil, err
	}
	size := root.bounds.Size()
	side := max(size[0], size[1], size[2])
	if root.bounds.Empty() || side == 0 {
		return nil, errors.New("nothing is left of it; make its operands overlap")
	}
	cells := lattice{root.bounds.Center().Sub(vmath.Vec3d{side, side, side}.Scale(0.5)), side / float64(int(1)<<depth), depth}
	tree, err := root.tree(cells)
	if err != nil {
		return nil, err
	}
	return cells.boundary(tree)
}

// term is a placed mesh, or an operation on other terms, in the outermost solid's space.
type term struct {
	mesh      *scene.Mesh
	transform vmath.Mat4d
	operation Operation
	terms     []term
	bounds    vmath.Box
}

func (s Solid) term(transform vmath.Mat4d, operands *int) (term, error) {
	switch *operands += len(s.Operands); {
	case s.Operation > Difference:
		return term{}, fmt.Errorf("operation %d is not Union, Intersection or Difference", s.Operation)
	case len(s.Operands) == 0:
		return term{}, errors.New("it has no operands; list the shapes or models to combine")
	case *operands > maxOperands:
		return term{}, fmt.Errorf("the solid has more than %d operands in all; use fewer", maxOperands)
	}
	t := term{operation: s.Operation}
	for i, operand := range s.Operands {
		next, err := operand.term(transform, operands)
		switch {
		case err != nil:
			return term{}, fmt.Errorf("operand %d: %w", i+1, err)
		case i == 0:
			t.bounds = next.bounds
		case s.Operation == Union && !next.bounds.Empty():
			t.bounds = t.bounds.Union(next.bounds)
		case s.Operation == Intersection:
			t.bounds = t.bounds.Intersect(next.bounds)
		}
		if t.terms = append(t.terms, next); t.bounds.Empty() {
			t.bounds = vmath.EmptyBox()
		}
	}
	return t, nil
}

func (o Operand) term(outer vmath.Mat4d, operands *int) (term, error) {
	transform := outer.Mul(cmp.Or(o.Transform, vmath.Identity()))
	if transform.Row(3) != (vmath.Vec4d{3: 1}) {
		return term{}, errors.New("its matrix is projective; make the last row 0, 0, 0, 1")
	}
	switch inner := o.Shape.(type) {
	case nil:
		return term{}, errors.New("it has no shape or model")
	case Solid:
		return inner.term(transform, operands)
	case *Solid:
		return inner.term(transform, operands)
	}
	mesh, err := o.Shape.Mesh()
	if err != nil {
		return term{}, err
	}
	if mesh.Primitive != scene.Triangles || !topology.Of(mesh).Closed() {
		return term{}, errors.New("it is not closed, so it has no inside; use a surface with no holes, whose faces all wind one way")
	}
	bounds := vmath.EmptyBox()
	for _, p := range mesh.Positions {
		bounds = bounds.Grow(transform.Point(p.F64()))
	}
	return term{mesh: mesh, transform: transform, bounds: bounds}, nil
}

func (t term) tree(cells lattice) (tree octree.Tree, err error) {
	if t.mesh != nil {
		return octree.Of(t.mesh, cells.fromSpace().Mul(t.transform), cells.depth)
	}
	combine := [...]func(a, b octree.Tree) octree.Tree{octree.Union, octree.Intersection, octree.Difference}[t.operation]
	for i, operand := range t.terms {
		next, err := operand.tree(cells)
		if err != nil {
			return tree, fmt.Errorf("operand %d: %w", i+1, err)
		}
		if i > 0 {
			next = combine(tree, next)
		}
		tree = next
	}
	return tree, nil
}
