package scenefile

import (
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// nodeFields has the plain keys of a node.
type nodeFields struct {
	Name   string `key:"name" help:"what the window calls it"`
	Model  string `key:"model" help:"a model, or a scene file whose nodes to take, relative to this file"`
	Hidden bool   `key:"hidden" help:"leave it, and all below it, out of the picture"`
	scene.Import
}

// model is a file still to be loaded into a node.
type model struct {
	Request
	into *scene.Node
	at   *yaml.Node
}

func (r *reader) nodeList(into *[]*scene.Node) func(*yaml.Node) error {
	return func(list *yaml.Node) error {
		return r.each(list, func(n *yaml.Node) error {
			node, err := r.node(n)
			*into = append(*into, node)
			return err
		})
	}
}

func (r *reader) nodeKeys(node *scene.Node, fields *nodeFields, place *placement) []Key {
	return slices.Concat(keysOf(r, fields), r.placementKeys(place), []Key{
		{"shape", "a shape to draw", section("shape"), func(n *yaml.Node) error { return r.shape(n, node) }},
		{"material", "a material, or the name of one, in place of those here and below", either(textType(), section("material")), func(n *yaml.Node) (err error) {
			node.Material, err = r.material(n)
			return err
		}},
		{"children", "nodes that move with it", listOf(section("node")), r.nodeList(&node.Children)},
	})
}

func (r *reader) node(n *yaml.Node) (*scene.Node, error) {
	if node := r.built[n]; node != nil {
		return node, nil
	}
	node, fields, place := new(scene.Node), nodeFields{Import: r.context.Import}, newPlacement()
	if err := r.mapping(n, r.nodeKeys(node, &fields, &place)); err != nil {
		return nil, err
	}
	node.Name, node.Hidden, node.Transform = fields.Name, fields.Hidden, place.matrix()
	if fields.Model != "" {
		r.models = append(r.models, model{Request{r.includer.Locate(r.file.Path, fields.Model), fields.Import}, node, r.find(n, "model")})
	}
	if node.Transform.Row(3) != (vmath.Vec4d{3: 1}) {
		r.projective = append(r.projective, projective{node, n})
	}
	r.built[n] = node
	return node, nil
}

func (r *reader) loadModels() error {
	requests := make([]Request, len(r.models))
	for i, m := range r.models {
		requests[i] = m.Request
	}
	scenes, failures := r.includer.Include(requests)
	for i, m := range r.models {
		if failures[i] != nil {
			return r.errorf(m.at, "%w", failures[i])
		}
		m.into.Children = slices.Concat(scenes[i].Nodes, m.into.Children)
	}
	return nil
}

// checkSize refuses files that include one another so often that the scene could not be drawn.
func (r *reader) checkSize(root *yaml.Node) error {
	sizes := map[*scene.Node]int{}
	var sizeOf func(nodes []*scene.Node) int
	sizeOf = func(nodes []*scene.Node) (total int) {
		for _, node := range nodes {
			if sizes[node] == 0 {
				sizes[node] = max(1, len(node.Parts)) + sizeOf(node.Children)
			}
			total = min(total+sizes[node], maxNodes+1)
		}
		return total
	}
	if sizeOf(r.scene.Nodes) > maxNodes {
		return r.errorf(root, "with all that it includes, the scene has more than %d nodes; include less", maxNodes)
	}
	return nil
}
