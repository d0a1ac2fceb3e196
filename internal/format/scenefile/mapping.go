package scenefile

import (
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/setting"
)

// Key is one key of a mapping: how it is read, and what the schema and the reference say of it.
type Key struct {
	Name, Help string
	Type       Type
	read       func(value *yaml.Node) error
}

// pair is a key and its value in the file.
type pair struct{ key, value *yaml.Node }

// mapping reads n's values in the order of keys, having refused any key that is not among them.
func (r *reader) mapping(n *yaml.Node, keys []Key) error {
	pairs, err := r.pairs(n)
	if err != nil {
		return err
	}
	names, values := make([]string, len(keys)), make([]*pair, len(keys))
	for i := range keys {
		names[i] = keys[i].Name
	}
	var unknown *yaml.Node
	for i, p := range pairs {
		if index := slices.Index(names, p.key.Value); index >= 0 {
			values[index] = &pairs[i]
		} else if unknown == nil {
			unknown = p.key
		}
	}
	for i, p := range values {
		// A version is read first even so: it may be why a key is unknown.
		if unknown != nil && keys[i].Name != "version" {
			return r.errorf(unknown, "unknown key %q; did you mean %q?", unknown.Value, setting.Nearest(unknown.Value, names))
		}
		if err := r.readPair(keys[i], p); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readPair(key Key, p *pair) error {
	switch {
	case p == nil, isNull(p.value) && key.Type.container():
		return nil
	case isNull(p.value):
		return r.errorf(p.key, `%s has no value; give it one, in quotes if it begins with #`, key.Name)
	}
	return key.read(p.value)
}

// pairs returns a mapping's keys and values, with aliases resolved and merge keys (<<) applied.
func (r *reader) pairs(n *yaml.Node) ([]pair, error) {
	if n.Kind != yaml.MappingNode {
		return nil, r.errorf(n, "keys and values belong here, as in {key: value}")
	}
	var own, merged []pair
	seen := make(map[string]*yaml.Node, len(n.Content)/2)
	for content := n.Content; len(content) >= 2; content = content[2:] {
		p := pair{resolve(content[0]), resolve(content[1])}
		if first := seen[p.key.Value]; first != nil {
			return nil, r.errorf(p.key, "%q is already given on line %d; remove one", p.key.Value, first.Line)
		}
		if seen[p.key.Value] = p.key; p.key.Value != "<<" {
			own = append(own, p)
			continue
		}
		for _, source := range oneOrMany(p.value) {
			inherited, err := r.pairs(source)
			if err != nil {
				return nil, err
			}
			merged = append(merged, inherited...)
		}
	}
	for _, p := range merged {
		if seen[p.key.Value] == nil {
			own, seen[p.key.Value] = append(own, p), p.key
		}
	}
	return own, nil
}

// find returns the value of one key of a mapping, or nil.
func (r *reader) find(n *yaml.Node, key string) *yaml.Node {
	pairs, _ := r.pairs(n) // whoever reads the mapping reports its faults
	if i := slices.IndexFunc(pairs, func(p pair) bool { return p.key.Value == key }); i >= 0 {
		return pairs[i].value
	}
	return nil
}

// oneOrMany returns the items of a list, or else n alone.
func oneOrMany(n *yaml.Node) []*yaml.Node {
	if n.Kind != yaml.SequenceNode {
		return []*yaml.Node{n}
	}
	items := make([]*yaml.Node, len(n.Content))
	for i, item := range n.Content {
		items[i] = resolve(item)
	}
	return items
}

// each reads every item of a list.
func (r *reader) each(n *yaml.Node, read func(item *yaml.Node) error) error {
	if n.Kind != yaml.SequenceNode {
		return r.errorf(n, "a list belongs here; begin each item with a dash, or put them in [brackets]")
	}
	for _, item := range n.Content {
		if err := read(resolve(item)); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) text(n *yaml.Node) (string, error) {
	if n.Kind != yaml.ScalarNode {
		return "", r.errorf(n, "a single value belongs here")
	}
	return n.Value, nil
}
