package obj

import (
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
)

// run is consecutive primitives of a chunk, with no statement between them.
type run struct {
	chunk      *chunk
	start, end int
	smoothing  uint32
}

type partKey struct {
	node      *scene.Node
	material  string
	primitive scene.Primitive
}

// part is all the primitives of one kind that a node has in one material.
type part struct {
	partKey
	runs []run
}

type childKey struct {
	parent *scene.Node
	name   string
}

// layout replays the statements in order, to sort the primitives into nodes and parts.
type layout struct {
	root  *scene.Node
	parts [3][]*part
	// libraries holds the mtllib statements, and uses the first usemtl of each material that is drawn.
	libraries, uses []statement

	object, node *scene.Node
	material     statement
	smoothing    uint32

	children map[childKey]*scene.Node
	partOf   map[partKey]*part
	groups   map[string]uint32
	used     map[string]bool
}

func newLayout(chunks []chunk) *layout {
	root := &scene.Node{}
	l := &layout{
		root: root, object: root, node: root, smoothing: meshing.ByCrease,
		children: map[childKey]*scene.Node{}, partOf: map[partKey]*part{}, used: map[string]bool{"": true},
		groups: map[string]uint32{"off": meshing.Faceted, "0": meshing.Faceted, "": meshing.Faceted},
	}
	for i := range chunks {
		c := &chunks[i]
		var done [3]int
		for _, s := range c.statements {
			l.addRuns(c, done, s.before)
			l.apply(s)
			done = s.before
		}
		l.addRuns(c, done, c.primitives())
	}
	return l
}

func (l *layout) apply(s statement) {
	switch s.keyword {
	case "o":
		l.object = l.child(l.root, s.argument)
		l.node = l.object
	case "g":
		l.node = l.child(l.object, s.argument)
	case "usemtl":
		l.material = s
	case "mtllib":
		l.libraries = append(l.libraries, s)
	case "s":
		name, _, _ := strings.Cut(strings.ToLower(s.argument), "#")
		name = strings.TrimSpace(name)
		if _, known := l.groups[name]; !known {
			l.groups[name] = uint32(len(l.groups))
		}
		l.smoothing = l.groups[name]
	}
}

func (l *layout) child(parent *scene.Node, name string) *scene.Node {
	if name == "" || name == parent.Name {
		return parent
	}
	key := childKey{parent, name}
	if l.children[key] == nil {
		l.children[key] = &scene.Node{Name: name}
		parent.Children = append(parent.Children, l.children[key])
	}
	return l.children[key]
}

func (l *layout) addRuns(c *chunk, start, end [3]int) {
	for primitive := range start {
		if start[primitive] == end[primitive] {
			continue
		}
		key := partKey{l.node, l.material.argument, scene.Primitive(primitive)}
		p := l.partOf[key]
		if p == nil {
			p = &part{partKey: key}
			l.partOf[key], l.parts[primitive] = p, append(l.parts[primitive], p)
		}
		if !l.used[key.material] {
			l.used[key.material], l.uses = true, append(l.uses, l.material)
		}
		p.runs = append(p.runs, run{c, start[primitive], end[primitive], l.smoothing})
	}
}

// smoothingGroups returns each triangle's group, or nil if the file states none.
func smoothingGroups(runs []run, triangles int) []uint32 {
	if !slices.ContainsFunc(runs, func(r run) bool { return r.smoothing != meshing.ByCrease }) {
		return nil
	}
	groups := make([]uint32, 0, triangles)
	for _, r := range runs {
		for range r.end - r.start {
			groups = append(groups, r.smoothing)
		}
	}
	return groups
}

// prune removes the empty nodes below node, and reports whether it is empty itself.
func prune(node *scene.Node) bool {
	node.Children = slices.DeleteFunc(node.Children, prune)
	return len(node.Parts) == 0 && len(node.Children) == 0
}
