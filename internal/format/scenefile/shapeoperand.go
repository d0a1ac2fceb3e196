package scenefile

import (
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
)

// operandFields has the plain keys of a solid's operand.
type operandFields struct {
	Model string `key:"model" help:"a closed model, relative to this file"`
	scene.Import
}

// ready is a shape whose mesh is built.
type ready struct{ mesh *scene.Mesh }

func (s ready) Mesh() (*scene.Mesh, error) { return s.mesh, nil }

func (r *reader) operandList(solid *shape.Solid) func(*yaml.Node) error {
	return func(list *yaml.Node) error {
		return r.each(list, func(n *yaml.Node) error {
			operand, err := r.operand(n)
			solid.Operands = append(solid.Operands, operand)
			return err
		})
	}
}

func (r *reader) operandKeys(operand *shape.Operand, fields *operandFields, place *placement) []Key {
	return slices.Concat([]Key{{"shape", "a closed shape, or another solid", section("shape"), func(n *yaml.Node) (err error) {
		operand.Shape, err = r.operandShape(n)
		return err
	}}}, keysOf(r, fields), r.placementKeys(place))
}

func (r *reader) operand(n *yaml.Node) (operand shape.Operand, err error) {
	if r.find(n, "type") != nil || (r.find(n, "shape") == nil) == (r.find(n, "model") == nil) {
		return operand, r.errorf(n, "an operand needs either a shape or a model, as in {shape: {type: box}, scale: 2}")
	}
	fields, place := operandFields{Import: r.context.Import}, newPlacement()
	if err := r.mapping(n, r.operandKeys(&operand, &fields, &place)); err != nil {
		return operand, err
	}
	if operand.Transform = place.matrix(); operand.Shape == nil {
		if operand.Shape, err = r.operandModel(r.find(n, "model"), fields); err != nil {
			return operand, err
		}
	}
	return operand, r.spend(n, operandEffort)
}

func (r *reader) operandShape(n *yaml.Node) (shape.Shape, error) {
	source, err := r.shapeSource(n)
	if err != nil {
		return nil, err
	}
	if solid, nested := source.shape.(*shape.Solid); nested && source.styled.Style == shape.Fill {
		return solid, nil
	}
	mesh, err := r.mesh(n, source)
	return ready{mesh}, err
}

func (r *reader) operandModel(n *yaml.Node, fields operandFields) (shape.Shape, error) {
	scenes, failures := r.includer.Include([]Request{{r.includer.Locate(r.file.Path, fields.Model), fields.Import}})
	if failures[0] != nil {
		return nil, r.errorf(n, "%w", failures[0])
	}
	mesh, err := shape.Model{Nodes: scenes[0].Nodes}.Mesh()
	if err != nil {
		return nil, r.errorf(n, "model: %w", err)
	}
	return ready{mesh}, r.spend(n, mesh.Count())
}
