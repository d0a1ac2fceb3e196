package scenefile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/format/input"
)

// The limits, which docs/scene-file.md states.
const (
	maxBytes = 64 << 20
	// maxValues bounds what aliases may add to a file.
	maxValues = 4_000_000
	maxNodes  = 2_000_000
)

// ParseYAML reads another kind of file with the care that a scene file gets. An empty one gives nil.
func ParseYAML(path string) (*yaml.Node, error) {
	file, err := input.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return (&reader{file: file}).parse()
}

// parse returns the document's top value, if it has one, once it is known to be of a size that can be read.
func (r *reader) parse() (*yaml.Node, error) {
	if r.file.Size > maxBytes {
		return nil, r.file.Errorf("a scene file may be %d MB at most; move its geometry into model files", maxBytes>>20)
	}
	text, err := r.source()
	if err != nil {
		return nil, err
	}
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	var document, another yaml.Node
	err = decoder.Decode(&document)
	if errors.Is(err, io.EOF) || err == nil && len(document.Content) == 0 {
		return nil, nil
	}
	if err != nil {
		return nil, r.syntaxError(text, err)
	}
	if err := decoder.Decode(&another); err != nil && !errors.Is(err, io.EOF) {
		return nil, r.syntaxError(text, err)
	} else if len(another.Content) > 0 && !isNull(another.Content[0]) {
		return nil, r.errorf(&another, "a second document begins here; keep one scene to a file")
	}
	composeNames(&document)
	_, err = r.expandedSize(&document, map[*yaml.Node]int{})
	return document.Content[0], err
}

func (r *reader) syntaxError(text []byte, err error) error {
	if failure, ok := errors.AsType[*yaml.LoadError](err); ok {
		cause := fmt.Errorf("%s; %s", failure.Message, remedy(text, failure.Mark.Line))
		return &diag.Error{File: r.file.Path, Line: failure.Mark.Line, Column: failure.Mark.Column, Err: cause}
	}
	return r.file.Errorf("%w", err)
}

// expandedSize counts the values under n as if every alias were written out, without doing so.
func (r *reader) expandedSize(n *yaml.Node, anchors map[*yaml.Node]int) (int, error) {
	if n.Kind == yaml.AliasNode {
		size, finished := anchors[n.Alias]
		if !finished {
			return 0, r.errorf(n, "the alias *%s is inside its own anchor, so it never ends; break the cycle", n.Value)
		}
		return size, nil
	}
	total := 1
	for _, child := range n.Content {
		size, err := r.expandedSize(child, anchors)
		if total += size; err == nil && total > maxValues+int(r.file.Size) {
			err = r.errorf(child, "aliases expand the file to more than %d values; use fewer, or fewer levels of them", maxValues)
		}
		if err != nil {
			return 0, err
		}
	}
	if n.Anchor != "" {
		anchors[n] = total
	}
	return total, nil
}

func (r *reader) errorf(n *yaml.Node, format string, args ...any) error {
	return &diag.Error{File: r.file.Path, Line: n.Line, Column: n.Column, Err: fmt.Errorf(format, args...)}
}

func resolve(n *yaml.Node) *yaml.Node { return cmp.Or(n.Alias, n) }

func isNull(n *yaml.Node) bool { return n.Kind == yaml.ScalarNode && n.ShortTag() == "!!null" }
