package scenefile

import (
	"fmt"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
	"github.com/gnomon/gnomon/scene/vmath"
)

// shapeKind is a type of shape, and one with its defaults.
type shapeKind struct {
	name, help string
	shape      shape.Shape
}

func shapeKinds() []shapeKind {
	return []shapeKind{
		{"box", "a box centred on the origin", &shape.Box{Size: vmath.Vec3d{1, 1, 1}}},
		{"plane", "a level rectangle that faces up", &shape.Plane{Size: [2]float64{1, 1}, Divisions: 1}},
		{"sphere", "a sphere centred on the origin", &shape.Sphere{Radius: 1}},
		{"cylinder", "a cylinder that stands on the origin", &shape.Cylinder{Radius: 1, Height: 1}},
		{"cone", "a cone that stands on the origin", &shape.Cylinder{Radius: 1, TopRadius: new(0.0), Height: 1}},
		{"torus", "a ring that lies flat", &shape.Torus{Radius: 1, Tube: 0.25}},
		{"polygon", "a flat outline, convex or not, that does not cross itself", &shape.Polygon{}},
	}
}

func (r *reader) shapeKeys(kind *shapeKind) []Key {
	name := Type{Words: kind.name, Schema: Schema{Const: kind.name}}
	return append([]Key{{"type", kind.help, name, func(*yaml.Node) error { return nil }}}, keysOf(r, &kind.shape)...)
}

func (r *reader) shape(n *yaml.Node) (*scene.Mesh, error) {
	kinds := shapeKinds()
	names := make([]string, len(kinds))
	for i := range kinds {
		names[i] = kinds[i].name
	}
	given := r.find(n, "type")
	if given == nil {
		return nil, r.errorf(n, "a shape needs a type, as in {type: sphere, radius: 0.5}")
	}
	index, err := setting.Choose(given.Value, names)
	if err != nil {
		return nil, r.errorf(given, "type: %w", err)
	}
	kind := &kinds[index]
	if err := r.mapping(n, r.shapeKeys(kind)); err != nil {
		return nil, err
	}
	// Equal shapes share a mesh, and so are drawn as instances.
	identity := fmt.Sprint(kind.name, setting.Of(&kind.shape))
	if r.meshes[identity] == nil {
		if r.meshes[identity], err = kind.shape.Mesh(); err != nil {
			return nil, r.errorf(n, "%s: %w", kind.name, err)
		}
	}
	return r.meshes[identity], nil
}
