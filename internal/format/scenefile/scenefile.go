// Package scenefile reads scene files: YAML, and so also JSON.
package scenefile

import (
	"cmp"
	"slices"
	"strconv"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/style"
	"github.com/gnomon/gnomon/scene"
)

// Version is the newest version of the format.
const Version = 1

// Request names another file for a scene to use.
type Request struct {
	Path   string
	Import scene.Import
}

// Includer loads other files. The scenes that it returns may be shared, and must not be changed.
type Includer interface {
	// Locate returns the path of what the file at referrer names.
	Locate(referrer, name string) string
	// IsScene tells a scene file from a model.
	IsScene(path string) bool
	// Include returns a scene, or an error, for each request.
	Include(requests []Request) ([]*scene.Scene, []error)
}

// reader is the state of reading one file.
type reader struct {
	file     *input.File
	context  *format.Context
	includer Includer
	scene    *scene.Scene

	materials map[string]*scene.Material
	// built keeps what an anchor made, so that its aliases share it.
	built    map[*yaml.Node]*scene.Node
	meshes   map[string]*scene.Mesh
	effort   int
	patterns patternCache
	style    scene.Style
	// What needs other files is noted while reading and done at the end, in parallel.
	models     []model
	pictures   []picture
	projective []projective
	switches   []visibility
}

// Read reads a scene file, and through the includer the files that it names.
func Read(context *format.Context, file *input.File, includer Includer) (*scene.Scene, error) {
	r := &reader{
		file: file, context: context, includer: includer, scene: scene.New(),
		materials: map[string]*scene.Material{}, built: map[*yaml.Node]*scene.Node{}, meshes: map[string]*scene.Mesh{}, patterns: patternCache{},
	}
	context.ApplyDefaults(r.scene)
	root, err := r.parse()
	if err != nil {
		return nil, err
	}
	if root == nil {
		return nil, file.Errorf("holds no scene; begin it with version: %d", Version)
	}
	if err := r.mapping(root, r.documentKeys()); err != nil {
		return nil, err
	}
	r.loadPictures()
	if err := r.loadModels(); err != nil {
		return nil, err
	}
	if err := r.setVisibility(); err != nil {
		return nil, err
	}
	if err := r.checkSize(root); err != nil {
		return nil, err
	}
	return r.scene, cmp.Or(r.restyle(root), r.bakeProjective(), r.checkView(root))
}

// documentKeys are read in this order, whatever the file's.
func (r *reader) documentKeys() []Key {
	keys := []Key{
		{"version", "the version of this format", Type{Words: "1", Schema: Schema{Type: "integer", Minimum: new(1.0), Maximum: new(float64(Version))}}, r.version},
		{"$schema", "where an editor finds the schema; Gnomon ignores it", textType(), func(*yaml.Node) error { return nil }},
		{"import", "how to read the models that this file names", section("import"), func(n *yaml.Node) error { return r.mapping(n, keysOf(r, &r.context.Import)) }},
		{"extends", "a scene file or model to start from, or several as on the command line; keys here override its own, and nodes are added to its", either(textType(), listOf(textType())), r.extend},
	}
	for _, s := range setting.Of(r.scene) {
		keys = append(keys, r.settingKey(s))
	}
	return append(keys,
		Key{"lights", "up to 16 lights, in world space; left out, the studio rig", listOf(section("light")), r.lights},
		Key{"materials", "materials by name", namesOf(section("material")), r.namedMaterials},
		Key{"nodes", "what the scene holds", listOf(section("node")), r.nodeList(&r.scene.Nodes)},
		Key{"canvas", "2D figures drawn over the picture, in order, in pixels from the top left", listOf(section("figure")), r.canvas},
		Key{"hide", "nodes to hide, each by its place in the tree: 2/1 is the second node's first child", listOf(textType()), r.visibility(true)},
		Key{"show", "hidden nodes to show, named in the same way", listOf(textType()), r.visibility(false)},
		Key{"style", "changes to every material, and the panorama", section("style"), func(n *yaml.Node) error { return r.mapping(n, keysOf(r, &r.style)) }},
	)
}

func (r *reader) version(n *yaml.Node) error {
	if number, err := strconv.ParseFloat(n.Value, 64); err != nil || number != Version {
		return r.errorf(n, "this Gnomon reads version %d, not %q; a newer file needs a newer Gnomon", Version, n.Value)
	}
	return nil
}

func (r *reader) extend(n *yaml.Node) error {
	var requests []Request
	for _, item := range oneOrMany(n) {
		name, err := r.text(item)
		if err != nil {
			return err
		}
		requests = append(requests, Request{Path: r.includer.Locate(r.file.Path, name), Import: r.context.Import})
	}
	if len(requests) == 0 {
		return r.errorf(n, "extends names no file; name one, or remove the key")
	}
	bases, failures := r.includer.Include(requests)
	if err := cmp.Or(failures...); err != nil {
		return r.errorf(n, "%w", err)
	}
	*r.scene = *bases[max(0, slices.IndexFunc(requests, func(q Request) bool { return r.includer.IsScene(q.Path) }))]
	r.scene.Nodes = nil
	for _, base := range bases {
		r.scene.Nodes = append(r.scene.Nodes, base.Nodes...)
	}
	return nil
}

func (r *reader) restyle(root *yaml.Node) error {
	locate := func(name string) string {
		path, _ := r.context.Find(r.file.Path, name)
		return path
	}
	if err := style.Apply(r.scene, r.style, r.context.Images, locate); err != nil {
		return r.errorf(r.find(root, "style"), "%w", err)
	}
	return nil
}
