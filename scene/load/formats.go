package load

import (
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/gltf"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/format/obj"
	"github.com/gnomon/gnomon/internal/format/off"
	"github.com/gnomon/gnomon/internal/format/ply"
	"github.com/gnomon/gnomon/internal/format/stl"
	"github.com/gnomon/gnomon/internal/format/threemf"
	"github.com/gnomon/gnomon/scene"
)

// fileFormat is a kind of model file.
type fileFormat struct {
	extensions []string
	// sniff recognises the content of a file whose name says nothing.
	sniff func(*input.File) bool
	// signed is whether its files begin with a signature, which outweighs a wrong name.
	signed bool
	read   format.Reader
	up     scene.Axis
}

// formats lists the formats, those with the surest signs first.
func formats() []fileFormat {
	return []fileFormat{
		{extensions: []string{".glb", ".gltf"}, sniff: gltf.Sniff, signed: true, read: gltf.Read},
		{extensions: []string{".ply"}, sniff: ply.Sniff, signed: true, read: ply.Read},
		{extensions: []string{".3mf"}, sniff: threemf.Sniff, signed: true, read: threemf.Read, up: scene.AxisZ},
		{extensions: []string{".off"}, sniff: off.Sniff, read: off.Read},
		{extensions: []string{".stl"}, sniff: stl.Sniff, read: stl.Read, up: scene.AxisZ},
		{extensions: []string{".obj"}, sniff: obj.Sniff, read: obj.Read},
	}
}

// Extensions lists the endings of the files that can be loaded, in lower case and with the dot.
func Extensions() []string {
	extensions := sceneExtensions()
	for _, f := range formats() {
		extensions = append(extensions, f.extensions...)
	}
	slices.Sort(extensions)
	return extensions
}

// formatOf goes by a signature, then by the extension, and failing that by the content.
func formatOf(file *input.File) (fileFormat, error) {
	extension := extensionOf(file.Path)
	for _, f := range formats() {
		if f.signed && f.sniff(file) && !stl.FitsBinary(file) { // whose header may say anything
			return f, nil
		}
	}
	for _, f := range formats() {
		if slices.Contains(f.extensions, extension) {
			return f, nil
		}
	}
	for _, decode := range []func() error{func() error { return nil }, file.DecodeText} {
		if err := decode(); err != nil {
			return fileFormat{}, err
		}
		for _, f := range formats() {
			if f.sniff(file) {
				return f, nil
			}
		}
	}
	return fileFormat{}, file.Errorf("is not in a known format; convert it to one of %s", strings.Join(Extensions(), " "))
}
