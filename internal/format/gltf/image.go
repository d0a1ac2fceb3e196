package gltf

import (
	"fmt"
	"image"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/imagefile"
	"github.com/gnomon/gnomon/internal/parallel"
)

// loadTextures decodes the images in use. A texture whose image fails is left out, with a warning.
func (r *reader) loadTextures() {
	images := make([]*image.NRGBA, len(r.Images))
	seen := make([]bool, len(r.Images))
	var embedded, external []int
	var names []format.ImageName
	for _, use := range r.textureUses {
		switch uri := r.Images[use.image].URI; {
		case seen[use.image]:
		case uri == "" || isData(uri):
			embedded = append(embedded, use.image)
		default:
			external, names = append(external, use.image), append(names, format.ImageName{Referrer: r.file.Path, Name: fileName(uri)})
		}
		seen[use.image] = true
	}
	r.decodeEmbedded(embedded, images)
	for i, decoded := range r.context.LoadImages(names) {
		images[external[i]] = decoded
	}
	for _, use := range r.textureUses {
		if use.texture.Image = images[use.image]; use.texture.Image != nil {
			use.material.Textures = append(use.material.Textures, use.texture)
		}
	}
}

// decodeEmbedded decodes the chosen images on every core, and each buffer view only once.
func (r *reader) decodeEmbedded(chosen []int, images []*image.NRGBA) {
	contents, failures := make([][]byte, len(chosen)), make([]error, len(chosen))
	firstUser := map[bufferView]int{}
	twins := map[int]int{}
	for i, index := range chosen {
		if view := r.Images[index].BufferView; view != nil {
			if contents[i], _ = r.view(place{list: "images", index: index}, *view); r.err != nil {
				return
			}
			if first, known := firstUser[r.BufferViews[*view]]; known {
				twins[index] = first
			} else {
				firstUser[r.BufferViews[*view]] = index
			}
		}
	}
	parallel.Each(len(chosen), func(i int) {
		if _, isTwin := twins[chosen[i]]; !isTwin {
			images[chosen[i]], failures[i] = r.decodeImage(chosen[i], contents[i])
		}
	})
	for index, first := range twins {
		images[index] = images[first]
	}
	for _, failure := range failures {
		r.context.Warn(failure)
	}
}

// decodeImage decodes an image from its data URI, or failing that from the content of its view.
func (r *reader) decodeImage(index int, content []byte) (_ *image.NRGBA, err error) {
	name := fmt.Sprintf("%s: images[%d]", r.file.Path, index)
	if uri := r.Images[index].URI; uri != "" {
		if content, err = decodeData(uri); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
	}
	return imagefile.Decode(input.FromBytes(name, content))
}
