// Package gltf reads glTF 2.0, as JSON or as GLB.
package gltf

import (
	"bytes"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/animate"
	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
)

// Sniff reports whether a file looks like glTF.
func Sniff(file *input.File) bool {
	text := bytes.TrimSpace(file.Head)
	has := func(key string) bool { return bytes.Contains(text, []byte(key)) }
	return bytes.HasPrefix(file.Head, []byte(magic)) ||
		bytes.HasPrefix(text, []byte("{")) && (has(`"asset"`) || has(`"componentType"`))
}

// reader is the state of reading one file. It keeps the first error; a step that
// fails returns nil, and what is built after that is thrown away.
type reader struct {
	document
	context *format.Context
	file    *input.File
	err     error
	// allowance is how many more bytes may be made from those that were read.
	allowance int

	binaryChunk []byte
	// What the file names by number is made on first use, and then shared.
	buffers    map[int][]byte
	companions map[string][]byte
	arrays     map[int]*array
	parts      map[int][]part
	geometries map[string]*geometry
	materials  map[int]*scene.Material
	skins      map[int]*animate.Skin

	textureUses []textureUse
	dropped     meshing.Dropped
	// renumbering is scratch space for compact, all zero between uses.
	renumbering []uint32
}

// Read reads a glTF or GLB file.
func Read(c *format.Context, file *input.File) (*scene.Node, error) {
	r := &reader{
		context: c, file: file, allowance: freeBytes + maxGrowth*int(file.Size),
		buffers: map[int][]byte{}, companions: map[string][]byte{}, arrays: map[int]*array{}, skins: map[int]*animate.Skin{},
		parts: map[int][]part{}, geometries: map[string]*geometry{}, materials: map[int]*scene.Material{},
	}
	if err := r.parse(); err != nil {
		return nil, err
	}
	if err := r.checkExtensions(); err != nil {
		return nil, err
	}
	root := r.build()
	if r.err == nil {
		r.loadTextures()
	}
	if r.err != nil {
		return nil, r.err
	}
	c.WarnDropped(file, "faces", r.dropped)
	return root, nil
}

func (r *reader) checkExtensions() error {
	if missing := unsupported(r.ExtensionsRequired); len(missing) > 0 {
		return r.file.Errorf("requires the extension %s, which Gnomon does not read; export it again without", format.List(missing))
	}
	if ignored := unsupported(r.ExtensionsUsed); len(ignored) > 0 {
		r.context.Warn(r.file.Errorf("is shown without the extension %s, which Gnomon does not read", format.List(ignored)))
	}
	return nil
}

func unsupported(extensions []string) []string {
	supported := strings.Fields(`KHR_texture_transform KHR_lights_punctual KHR_materials_unlit
		KHR_materials_emissive_strength KHR_materials_pbrSpecularGlossiness KHR_mesh_quantization
		EXT_mesh_gpu_instancing EXT_texture_webp`)
	return slices.DeleteFunc(slices.Clone(extensions), func(name string) bool { return slices.Contains(supported, name) })
}
