package obj

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
)

// library is the materials of all the MTL files that a model names.
type library struct {
	context   *format.Context
	model     *input.File
	materials map[string]*material
	read      map[string]bool
}

// loadMaterials reads the libraries, and the textures of the materials that are drawn.
func loadMaterials(c *format.Context, file *input.File, l *layout) map[string]*material {
	lib := library{c, file, map[string]*material{}, map[string]bool{}}
	complete := lib.readAll(l.libraries)
	var undefined []string
	var firstUndefined int64
	var maps []*textureMap
	var images []format.ImageName
	for _, use := range l.uses {
		m := lib.materials[use.argument]
		switch {
		case m != nil:
			for _, t := range m.maps {
				if t != nil {
					maps, images = append(maps, t), append(images, t.source)
				}
			}
		case !isPlaceholder(use.argument):
			if undefined = append(undefined, use.argument); len(undefined) == 1 {
				firstUndefined = use.offset
			}
		}
	}
	if len(undefined) > 0 && complete {
		c.Warn(file.ErrorAt(firstUndefined, "material not defined: %s; add it to a library named by mtllib", format.List(undefined)))
	}
	for i, image := range c.LoadImages(images) {
		maps[i].Image = image
	}
	return lib.materials
}

// isPlaceholder knows what exporters write when they mean no material.
func isPlaceholder(name string) bool {
	return slices.Contains([]string{"(null)", "none", "default"}, strings.ToLower(name))
}

// readAll reads what the mtllib statements name, and reports whether it found everything.
func (l *library) readAll(statements []statement) bool {
	var missing []string
	var firstMissing int64
	seen := map[string]bool{"": true}
	for _, s := range statements {
		if seen[s.argument] {
			continue
		}
		seen[s.argument] = true
		// The argument is one name with spaces in it, or several names.
		names := splitLibraries(s.argument)
		if _, found := input.Find(filepath.Dir(l.model.Path), s.argument); found {
			names = []string{s.argument}
		}
		for _, name := range names {
			if l.readNamed(name) {
				continue
			}
			if missing = append(missing, name); len(missing) == 1 {
				firstMissing = s.offset
			}
		}
	}
	if len(missing) == 0 {
		return true
	}
	// A model and its library are often renamed together.
	base := filepath.Base(l.model.Path)
	if len(l.read) == 0 && l.readNamed(strings.TrimSuffix(base, filepath.Ext(base))+".mtl") {
		l.context.Warn(l.model.ErrorAt(firstMissing, "material library not found: %s; the one named after the model is used", format.List(missing)))
	} else {
		l.context.Warn(l.model.ErrorAt(firstMissing, "material library not found: %s; put it beside the model", format.List(missing)))
	}
	return false
}

// splitLibraries cuts after each word that ends in .mtl.
func splitLibraries(argument string) (names []string) {
	words, start := strings.Fields(argument), 0
	for i, word := range words {
		if strings.HasSuffix(strings.ToLower(strings.Trim(word, `"'`)), ".mtl") || i == len(words)-1 {
			names, start = append(names, strings.Join(words[start:i+1], " ")), i+1
		}
	}
	return names
}

func (l *library) readNamed(name string) (found bool) {
	path, found := l.context.Find(l.model.Path, name)
	if !found || l.read[path] {
		return found
	}
	l.read[path] = true
	file, err := input.Open(path)
	if err == nil {
		defer file.Close()
		err = parseMTL(file, l.materials)
	}
	l.context.Warn(err)
	return true
}
