// Package assets holds the demo scenes, which package load opens as "demo:NAME".
package assets

import (
	"embed"
	"strings"
)

//go:embed scenes/*.yaml
var scenes embed.FS

// Names lists the demos.
func Names() []string {
	entries, _ := scenes.ReadDir("scenes") // it is embedded above
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = strings.TrimSuffix(entry.Name(), ".yaml")
	}
	return names
}

// Scene returns the scene file of a demo.
func Scene(name string) (text []byte, found bool) {
	text, err := scenes.ReadFile("scenes/" + name + ".yaml")
	return text, err == nil
}
