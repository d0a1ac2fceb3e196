package scenefile

import (
	"fmt"
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/pattern"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

// picture is an image still to be loaded into a material's texture.
type picture struct {
	name     format.ImageName
	material *scene.Material
	texture  int
}

// textureSource has the keys of a texture that are not fields of one.
type textureSource struct {
	Image string      `key:"image" help:"an image file"`
	Wrap  *scene.Wrap `key:"wrap" help:"how it goes on past its edges, on both axes"`
	pattern.Pattern
}

func textureType() Type { return either(textType(), section("texture")) }

func (r *reader) textureKeys(source *textureSource, texture *scene.Texture) []Key {
	keys := keysOf(r, source)
	override(keys, "wrap", keys[1].Type, func(n *yaml.Node, usual func(*yaml.Node) error) error {
		err := usual(n)
		if source.Wrap != nil {
			texture.WrapU, texture.WrapV = *source.Wrap, *source.Wrap
		}
		return err
	})
	return append(keys, keysOf(r, texture)...)
}

func (r *reader) texture(n *yaml.Node, material *scene.Material) error {
	if len(material.Textures) == scene.MaxTextures {
		return r.errorf(n, "a material may have %d textures at most", scene.MaxTextures)
	}
	var texture scene.Texture
	source := textureSource{Image: n.Value, Pattern: pattern.New()}
	read := func() error { return r.mapping(n, r.textureKeys(&source, &texture)) }
	if n.Kind != yaml.ScalarNode {
		if err := read(); err != nil {
			return err
		}
	}
	if (source.Image == "") == (source.Kind == nil) {
		return r.errorf(n, "a texture needs either an image or a pattern")
	}
	if source.Kind != nil {
		// Laying a pattern sets defaults, over which the keys are read again.
		r.patterns.Lay(&source.Pattern, &texture)
		err := read()
		material.Textures = append(material.Textures, texture)
		return err
	}
	name := format.ImageName{Referrer: r.file.Path, Line: n.Line, Name: source.Image}
	r.pictures = append(r.pictures, picture{name, material, len(material.Textures)})
	material.Textures = append(material.Textures, texture)
	return nil
}

// loadPictures leaves out, with a warning, the textures whose images cannot be had.
func (r *reader) loadPictures() {
	names := make([]format.ImageName, len(r.pictures))
	for i, p := range r.pictures {
		names[i] = p.name
	}
	for i, img := range r.context.LoadImages(names) {
		r.pictures[i].material.Textures[r.pictures[i].texture].Image = img
	}
	for _, p := range r.pictures {
		p.material.Textures = slices.DeleteFunc(p.material.Textures, func(t scene.Texture) bool { return t.Image == nil })
	}
}

// patternCache draws each distinct pattern once.
type patternCache map[string]scene.Texture

func (c patternCache) Lay(p *pattern.Pattern, t *scene.Texture) {
	identity := fmt.Sprint(setting.Of(p))
	if _, known := c[identity]; !known {
		var laid scene.Texture
		p.Lay(&laid)
		c[identity] = laid
	}
	*t = c[identity]
}
