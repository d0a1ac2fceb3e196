package scenefile

import (
	"maps"
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

func (r *reader) namedMaterials(n *yaml.Node) error {
	pairs, err := r.pairs(n)
	for i := 0; err == nil && i < len(pairs); i++ {
		r.materials[pairs[i].key.Value], err = r.newMaterial(pairs[i].value, pairs[i].key.Value)
	}
	return err
}

func (r *reader) newMaterial(n *yaml.Node, name string) (*scene.Material, error) {
	material := scene.NewMaterial()
	material.Name = name
	return material, r.mapping(n, r.materialKeys(material))
}

func (r *reader) materialKeys(material *scene.Material) []Key {
	texture := func(n *yaml.Node) error { return r.texture(n, material) }
	return append(keysOf(r, material),
		Key{"texture", "a texture, or just its image", textureType(), texture},
		Key{"textures", "several textures, applied in order", listOf(textureType()), func(n *yaml.Node) error { return r.each(n, texture) }},
	)
}

// material returns the material that n names or spells out.
func (r *reader) material(n *yaml.Node) (*scene.Material, error) {
	if n.Kind != yaml.ScalarNode {
		return r.newMaterial(n, "")
	}
	if material := r.materials[n.Value]; material != nil {
		return material, nil
	}
	if len(r.materials) == 0 {
		return nil, r.errorf(n, "unknown material %q; define it under materials", n.Value)
	}
	return nil, r.errorf(n, "unknown material %q; did you mean %q?", n.Value, setting.Nearest(n.Value, slices.Sorted(maps.Keys(r.materials))))
}
