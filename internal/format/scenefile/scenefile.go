// Package scenefile reads scene files: YAML, and so also JSON.
package scenefile

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/gnomon/gnomon/internal/style"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/setting"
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
}

// Read reads a scene file, and through the includer the files that it names.
func Read(context *format.Context, file *input.File, includer Includer) (*scene.Scene, error) {
	r := &reader{
		file: file, context: context, includer: includer, scene: scene.New(),
		materials: map[string]*scene.Material{}, built: map[*yaml.Node]*scene.Node{}, meshes: map[string]*scene.Mesh{}, patterns: patternCache{},
	}
	root, err := r.parse()
	if err != nil {
		return nil, err
	}
	if err := r.mapping(root, r.documentKeys()); err != nil {
		return nil, err
	}
	r.loadPictures()
	if err := r.loadModels(); err != nil {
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
		{"extends", "a scene file or model to start from; keys here override its own, and nodes are added to its", textType(), r.extend},
	}
	for _, s := range setting.Of(r.scene) {
		keys = append(keys, r.settingKey(s))
	}
	return append(keys,
		Key{"lights", "up to 16 lights, in world space; left out, the studio rig", listOf(section("light")), r.lights},
		Key{"materials", "materials by name", namesOf(section("material")), r.namedMaterials},
		Key{"nodes", "what the scene holds", listOf(section("node")), r.nodeList(&r.scene.Nodes)},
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
	name, err := r.text(n)
	if err != nil {
		return err
	}
	bases, failures := r.includer.Include([]Request{{Path: r.includer.Locate(r.file.Path, name), Import: r.context.Import}})
	if failures[0] != nil {
		return r.errorf(n, "%w", failures[0])
	}
	*r.scene = *bases[0]
	r.scene.Nodes = slices.Clone(r.scene.Nodes)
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
