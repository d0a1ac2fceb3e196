package scenefile

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/shape"
)

// shapeSource is a shape as the file gives it.
type shapeSource struct {
	shapeKind
	styled shape.Styled
	net    *scene.Node
}

// netted is a shape that has a control net.
type netted interface{ Net() *scene.Node }

func (r *reader) shapeKeys(s *shapeSource) []Key {
	name := Type{Words: s.name, Schema: Schema{Const: s.name}}
	keys := append([]Key{{"type", s.help, name, func(*yaml.Node) error { return nil }}}, keysOf(r, &s.shape)...)
	switch own := s.shape.(type) {
	case *shape.Solid:
		keys = append(keys, Key{"operands", "the closed shapes and models to combine", listOf(section("operand")), r.operandList(own)})
	case netted:
		takes := either(Type{Words: "true, false", Schema: Schema{Type: "boolean"}}, either(textType(), section("material")))
		keys = append(keys, Key{"net", "draw its control net too; a material says how", takes, func(n *yaml.Node) error { return r.net(n, own, s) }})
	}
	if !hasFaces(s.shape) {
		return keys
	}
	for _, key := range keysOf(r, &s.styled) {
		if i := slices.IndexFunc(keys, func(k Key) bool { return k.Name == key.Name }); i >= 0 {
			keys[i] = listOrWord(keys[i], key)
		} else {
			keys = append(keys, key)
		}
	}
	return keys
}

// listOrWord joins two keys of one name.
func listOrWord(list, word Key) Key {
	return Key{list.Name, list.Help + ", or " + word.Help, either(list.Type.spelled(), word.Type.spelled()), func(n *yaml.Node) error {
		if n.Kind == yaml.ScalarNode {
			return word.read(n)
		}
		return list.read(n)
	}}
}

func (r *reader) net(n *yaml.Node, of netted, into *shapeSource) (err error) {
	net, wanted := of.Net(), true
	if n.ShortTag() == "!!bool" {
		err = n.Decode(&wanted)
	} else {
		net.Material, err = r.material(n)
	}
	if wanted {
		into.net = net
	}
	return err
}

// shape gives a node the shape that n describes.
func (r *reader) shape(n *yaml.Node, node *scene.Node) error {
	source, err := r.shapeSource(n)
	if err != nil {
		return err
	}
	mesh, err := r.mesh(n, source)
	if node.Parts = []scene.Part{{Mesh: mesh}}; source.net != nil {
		node.Children = append(node.Children, source.net)
	}
	return err
}

func (r *reader) shapeSource(n *yaml.Node) (*shapeSource, error) {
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
	source := &shapeSource{shapeKind: kinds[index], styled: shape.Styled{Shape: kinds[index].shape}}
	return source, r.mapping(n, r.shapeKeys(source))
}

// mesh builds a shape once: equal shapes share a mesh, and so are drawn as instances.
func (r *reader) mesh(n *yaml.Node, s *shapeSource) (*scene.Mesh, error) {
	identity := fmt.Sprint(s.name, setting.Of(&s.shape), setting.Of(&s.styled))
	if _, solid := s.shape.(*shape.Solid); solid { // its operands are not settings, so only an alias is known to be equal
		identity = fmt.Sprintf("%p", n)
	}
	if mesh := r.meshes[identity]; mesh != nil {
		return mesh, nil
	}
	if err := r.spend(n, effort(s.shape)); err != nil {
		return nil, err
	}
	mesh, err := s.styled.Mesh()
	if err != nil {
		return nil, r.errorf(n, "%s: %w", s.name, err)
	}
	r.meshes[identity] = mesh
	return mesh, r.spend(n, 2*len(mesh.Positions))
}
