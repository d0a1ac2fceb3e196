package load

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/assets"
	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/format/scenefile"
)

const demoPrefix = "demo:"

func sceneExtensions() []string { return []string{".json", ".yaml", ".yml"} }

// IsScene reports whether a path names a scene file or a demo, and not a model.
func IsScene(path string) bool {
	return strings.HasPrefix(path, demoPrefix) || slices.Contains(sceneExtensions(), extensionOf(path))
}

func extensionOf(path string) string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
}

func (l *loader) readScene(j *job) {
	var file *input.File
	if file, j.err = openScene(j.path); j.err != nil {
		return
	}
	defer file.Close()
	j.open = true
	j.scene, j.err = scenefile.Read(&j.context, file, l)
	j.open = false
}

func openScene(path string) (*input.File, error) {
	name, isDemo := strings.CutPrefix(path, demoPrefix)
	if !isDemo {
		return input.Open(path)
	}
	text, found := assets.Scene(name)
	if !found {
		return nil, diag.Errorf(path, 0, "there is no such demo; choose one of %s", strings.Join(assets.Names(), ", "))
	}
	return input.FromBytes(path, text), nil
}
