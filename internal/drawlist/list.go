// Package drawlist flattens a scene graph into the list that every back end draws.
package drawlist

import (
	"cmp"
	"errors"
	"image"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// maxDepth is far beyond any real hierarchy, so reaching it means a cycle.
const maxDepth = 10_000

// Item is one mesh at one place.
type Item struct {
	Node *scene.Node
	Mesh *scene.Mesh
	// Material is never nil.
	Material *scene.Material
	World    vmath.Mat4d
	// Bounds holds the item in world space, loosely if it is rotated.
	Bounds   vmath.Box
	Mirrored bool
	// Space is zero unless a texture's coordinates are generated.
	Space TextureSpace

	revision uint64
	// owner indexes List.owners.
	owner int32
}

// List is the visible items of a scene, in the scene's order. The zero value is an empty list.
type List struct {
	Items []Item
	// Batches groups the items, in order of first appearance.
	Batches []Batch
	// Classic gives parts with no material OpenGL's default one, in place of the studio's clay.
	Classic bool
	// Revision increases whenever an item appears, goes, moves or changes its mesh.
	Revision uint64

	bounds   vmath.Box
	meshes   map[*scene.Mesh]meshFacts
	defaults *defaultMaterials
	// owners has the world matrix of each node that gives a material, and the identity for each root.
	owners []vmath.Mat4d
	// source is the list that this one stands for, if it is derived.
	source  *List
	count   int
	changed bool
}

// Of returns the list of the nodes.
func Of(nodes []*scene.Node) (*List, error) {
	list := new(List)
	return list, list.Update(nodes)
}

// Update makes the list match the nodes. While they do not change, it allocates nothing.
func (l *List) Update(nodes []*scene.Node) error {
	if l.meshes == nil {
		l.meshes, l.defaults, l.changed = map[*scene.Mesh]meshFacts{}, newDefaultMaterials(), true
	}
	l.count, l.owners = 0, l.owners[:0]
	identity := vmath.Identity()
	for _, node := range nodes {
		if err := l.visit(node, &identity, l.dressedBy(nil, &identity), 0); err != nil {
			return err
		}
	}
	if l.changed || l.count != len(l.Items) {
		clear(l.Items[l.count:])
		l.Items, l.changed = l.Items[:l.count], false
		l.Revision++
		l.forgetUnusedMeshes()
		l.measure()
		l.fitTextureSpaces()
		l.group()
	}
	return nil
}

// dress is the material that overrides those below a node, if any does, and whose it is.
type dress struct {
	material *scene.Material
	owner    int32
}

func (l *List) dressedBy(material *scene.Material, world *vmath.Mat4d) dress {
	l.owners = append(l.owners, *world)
	return dress{material, int32(len(l.owners) - 1)}
}

func (l *List) visit(node *scene.Node, parent *vmath.Mat4d, override dress, depth int) error {
	if node == nil || node.Hidden {
		return nil
	}
	if depth > maxDepth {
		return errors.New("a node contains itself; break the cycle")
	}
	world := parent.Mul(node.Local())
	if node.Material != nil {
		override = l.dressedBy(node.Material, &world)
	}
	for _, part := range node.Parts {
		part.Material = cmp.Or(override.material, part.Material)
		if err := l.add(node, part, &world, override.owner); err != nil {
			return err
		}
	}
	for _, child := range node.Children {
		if err := l.visit(child, &world, override, depth+1); err != nil {
			return err
		}
	}
	return nil
}

func (l *List) add(node *scene.Node, part scene.Part, world *vmath.Mat4d, owner int32) error {
	mesh, material := part.Mesh, part.Material
	if mesh == nil || mesh.Count() == 0 {
		return nil
	}
	if material == nil {
		material = l.defaults.suiting(mesh, l.Classic)
	}
	if l.count == len(l.Items) {
		l.Items = append(l.Items, Item{})
	}
	item := &l.Items[l.count]
	l.count++
	if item.Node == node && item.Mesh == mesh && item.revision == mesh.Revision && item.Material == material && item.World == *world && item.owner == owner {
		return nil
	}
	facts, err := l.factsOf(mesh)
	bounds := facts.bounds.Transform(*world)
	if err == nil && !bounds.Size().Finite() {
		err = errors.New("its position is not a finite number")
	}
	if err != nil {
		return nodeError(node, err)
	}
	*item = Item{node, mesh, material, *world, bounds, world.Mirrors(), TextureSpace{}, mesh.Revision, owner}
	l.changed = true
	return nil
}

// Uses reports whether any item draws the mesh.
func (l *List) Uses(mesh *scene.Mesh) bool {
	_, used := l.meshes[mesh]
	return used
}

// Images returns the set of the images in the items' textures.
func (l *List) Images() map[*image.NRGBA]bool {
	images := map[*image.NRGBA]bool{}
	for i := range l.Batches {
		for _, texture := range l.Batches[i].Material.Textures {
			images[texture.Image] = true
		}
	}
	delete(images, nil)
	return images
}
