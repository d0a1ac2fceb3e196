package scenefile

import (
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/scene"
)

// visibility is a node to hide or show, once the models are loaded.
type visibility struct {
	at     *yaml.Node
	hidden bool
}

func (r *reader) visibility(hidden bool) func(*yaml.Node) error {
	return func(list *yaml.Node) error {
		return r.each(list, func(n *yaml.Node) error {
			_, err := r.text(n)
			r.switches = append(r.switches, visibility{n, hidden})
			return err
		})
	}
}

func (r *reader) setVisibility() error {
	for _, v := range r.switches {
		node := &scene.Node{Children: r.scene.Nodes}
		for step := range strings.SplitSeq(v.at.Value, "/") {
			number, _ := strconv.Atoi(step)
			if number < 1 || number > len(node.Children) {
				return r.errorf(v.at, "there is no node %q: %q is not a number from 1 to %d; correct it or remove it", v.at.Value, step, len(node.Children))
			}
			node = node.Children[number-1]
		}
		node.Hidden = v.hidden
	}
	return nil
}

// placesOf returns where each of the chosen nodes first stands in the tree, those hidden apart from those shown.
func placesOf(roots []*scene.Node, chosen map[*scene.Node]bool) (hidden, shown []string) {
	seen := map[*scene.Node]bool{}
	var visit func(nodes []*scene.Node, prefix string)
	visit = func(nodes []*scene.Node, prefix string) {
		for i, node := range nodes {
			if seen[node] {
				continue
			}
			place := prefix + strconv.Itoa(i+1)
			if seen[node] = true; chosen[node] && node.Hidden {
				hidden = append(hidden, place)
			} else if chosen[node] {
				shown = append(shown, place)
			}
			visit(node.Children, place+"/")
		}
	}
	visit(roots, "")
	return hidden, shown
}
