package scenefile

import (
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/setting"
)

// keysOf returns a key for each declared setting of a struct.
func keysOf[T any](r *reader, structure *T) []Key { return r.settingKeys(setting.Of(structure)) }

func (r *reader) settingKeys(settings []setting.Setting) []Key {
	keys := make([]Key, len(settings))
	for i, s := range settings {
		keys[i] = r.settingKey(s)
	}
	return keys
}

func (r *reader) settingKey(s setting.Setting) Key {
	return Key{s.Key, s.Help, Type{Setting: &s}, func(n *yaml.Node) error { return r.value(n, s) }}
}

func (r *reader) value(n *yaml.Node, s setting.Setting) error {
	switch s.Kind() {
	case setting.Group:
		return r.mapping(n, r.settingKeys(s.Open()))
	case setting.List:
		s.Clear()
		return r.each(n, func(item *yaml.Node) error { return r.value(item, s.Append()) })
	}
	// Any other value is spelled as its flag is, with a list in place of the commas.
	var words []string
	for _, item := range oneOrMany(n) {
		word, err := r.text(item)
		if err != nil {
			return err
		}
		words = append(words, word)
	}
	if err := s.Set(strings.Join(words, ",")); err != nil {
		return r.errorf(n, "%s: %w", s.Key, err)
	}
	return nil
}

// override changes how one of the keys is read, and what is said of its type.
func override(keys []Key, name string, as Type, read func(n *yaml.Node, usual func(*yaml.Node) error) error) {
	for i := range keys {
		if usual := keys[i].read; keys[i].Name == name {
			keys[i].Type, keys[i].read = as, func(n *yaml.Node) error { return read(n, usual) }
		}
	}
}
