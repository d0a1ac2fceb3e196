package scenefile

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/style"
	"github.com/gnomon/gnomon/scene"
)

// Snapshot is a scene as it is now, and what it was loaded from.
type Snapshot struct {
	Scene   *scene.Scene
	Sources []string
	Import  scene.Import
	Style   scene.Style
	// LightsMoved is whether the lights differ from the sources'.
	LightsMoved bool
	// Switched holds the nodes that have been hidden or shown.
	Switched map[*scene.Node]bool
	// Width and Height are the picture's, which a comment records.
	Width, Height int
}

// Marshal returns a scene file, to be kept in dir, that gives the same picture. It
// spells out every setting, so that none of the sources' own shows through.
func (s Snapshot) Marshal(dir string) ([]byte, error) {
	root := &yaml.Node{Kind: yaml.MappingNode}
	root.HeadComment = fmt.Sprintf("For the same picture: viewer render FILE --size %dx%d -o out.png", s.Width, s.Height)
	put(root, "version", plain(strconv.Itoa(Version)))
	sources := make([]string, len(s.Sources))
	for i, source := range s.Sources {
		if sources[i] = source; !strings.HasPrefix(source, "demo:") {
			sources[i] = relative(dir, source)
		}
	}
	if extends := list(sources, quoted); len(sources) == 1 {
		put(root, "extends", extends.Content[0])
	} else {
		put(root, "extends", extends)
	}
	for _, name := range []*string{&s.Style.Texture, &s.Style.Bump, &s.Style.NormalMap, &s.Style.Environment} {
		if *name != "" && !style.IsPattern(*name) {
			*name = relative(dir, *name)
		}
	}
	put(root, "import", mappingOf(given(setting.Of(&s.Import))))
	put(root, "style", mappingOf(given(setting.Of(&s.Style))))
	root.Content = append(root.Content, mappingOf(setting.Of(s.Scene)).Content...)
	if s.LightsMoved {
		put(root, "lights", lightsOf(s.Scene.Lights))
	}
	hidden, shown := placesOf(s.Scene.Nodes, s.Switched)
	put(root, "hide", list(hidden, quoted))
	put(root, "show", list(shown, quoted))
	return yaml.Dump(root, yaml.WithIndent(2))
}

// relative names a file from dir, or in full if it is on another drive.
func relative(dir, path string) string {
	dir, _ = filepath.Abs(dir) // With no working folder, both stay relative to it.
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if near, err := filepath.Rel(dir, path); err == nil {
		path = near
	}
	if strings.HasPrefix(path, "demo:") {
		return "./" + path
	}
	return filepath.ToSlash(path)
}

func given(settings []setting.Setting) []setting.Setting {
	return slices.DeleteFunc(settings, func(s setting.Setting) bool { return s.Auto() || s.String() == "" })
}

func lightsOf(lights []scene.Light) *yaml.Node {
	all := &yaml.Node{Kind: yaml.SequenceNode}
	for _, light := range lights {
		idle := func(s setting.Setting) bool { return slices.Contains(idleKeys(light.Type), s.Key) }
		all.Content = append(all.Content, mappingOf(slices.DeleteFunc(given(setting.Of(&light)), idle)))
	}
	return all
}

func mappingOf(settings []setting.Setting) *yaml.Node {
	mapping := &yaml.Node{Kind: yaml.MappingNode}
	for _, s := range settings {
		put(mapping, s.Key, valueOf(s))
	}
	return mapping
}

func valueOf(s setting.Setting) *yaml.Node {
	switch kind := s.Kind(); {
	case s.Auto():
		return plain(s.String())
	case kind == setting.Group:
		return mappingOf(s.Open())
	case kind == setting.Vector:
		return list(strings.Split(s.String(), ","), plain)
	case kind == setting.Text, kind == setting.Color, kind == setting.Background:
		return quoted(s.String())
	}
	return plain(s.String())
}

// put adds a key, unless its value is an empty list or mapping.
func put(mapping *yaml.Node, key string, value *yaml.Node) {
	if value.Kind == yaml.ScalarNode || len(value.Content) > 0 {
		mapping.Content = append(mapping.Content, plain(key), value)
	}
}

func plain(word string) *yaml.Node { return &yaml.Node{Kind: yaml.ScalarNode, Value: word} }

func quoted(text string) *yaml.Node {
	return &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Style: yaml.DoubleQuotedStyle, Value: text}
}

func list(words []string, spell func(string) *yaml.Node) *yaml.Node {
	sequence := &yaml.Node{Kind: yaml.SequenceNode, Style: yaml.FlowStyle}
	for _, word := range words {
		sequence.Content = append(sequence.Content, spell(word))
	}
	return sequence
}
