package gltf

import (
	"cmp"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// The filters and wrap modes, under their OpenGL codes.
const (
	nearest        = 9728
	linear         = 9729
	clampToEdge    = 33071
	mirroredRepeat = 33648
)

// textureUse is a texture that joins its material once the image is decoded.
type textureUse struct {
	material *scene.Material
	texture  scene.Texture
	image    int
}

// addTexture completes t, which has its role, from a material's reference, which may be nil.
func (r *reader) addTexture(from place, m *scene.Material, info *textureInfo, t scene.Texture) {
	if info == nil {
		return
	}
	source, at := lookUp(r, from, "textures", r.Textures, info.Index), place{list: "textures", index: info.Index}
	if source == nil {
		return
	}
	image := cmp.Or(source.Extensions.WebP.Source, source.Source)
	if image == nil || lookUp(r, at, "images", r.Images, *image) == nil {
		return
	}
	if source.Sampler != nil {
		s := or(lookUp(r, at, "samplers", r.Samplers, *source.Sampler), sampler{})
		t.Filter, t.WrapU, t.WrapV = s.filter(), wrap(s.WrapS), wrap(s.WrapT)
	}
	t.Strength = cmp.Or(info.Scale, info.Strength)
	set := info.TexCoord
	if transform := info.Extensions.Transform; transform != nil {
		set = or(transform.TexCoord, set)
		transform.apply(&t)
	}
	if set < 0 || set > 1 {
		r.context.Warn(r.file.Errorf("textures on TEXCOORD_%d are left out; move them to the first or second set of coordinates", set))
		return
	}
	t.Mapping = [...]scene.Mapping{scene.MappingUV, scene.MappingUV2}[set]
	r.textureUses = append(r.textureUses, textureUse{m, t, *image})
}

func (s sampler) filter() scene.Filter {
	switch {
	case s.MagFilter == nearest:
		return scene.FilterNearest
	case s.MinFilter == nearest || s.MinFilter == linear:
		return scene.FilterLinear
	}
	return scene.FilterTrilinear
}

func wrap(mode int) scene.Wrap {
	return map[int]scene.Wrap{clampToEdge: scene.WrapClamp, mirroredRepeat: scene.WrapMirror}[mode]
}

// apply gives t the same transform between two flips of v. The scale and the turn
// survive that; the pivot moves from the top left corner, which changes the offset.
func (x *textureTransform) apply(t *scene.Texture) {
	sin, cos := math.Sincos(x.Rotation)
	scaleV := or(x.Scale, [2]float64{1, 1})[1]
	t.Scale, t.Rotation = x.Scale, vmath.Degrees(x.Rotation)
	t.Offset = [2]float64{x.Offset[0] + sin*scaleV, 1 - x.Offset[1] - cos*scaleV}
}
