package colors

import (
	"strings"

	"github.com/gnomon/gnomon/scene"
)

const transparent = "transparent"

// ParseBackground reads a colour or "transparent".
func ParseBackground(text string) (scene.Background, error) {
	if strings.EqualFold(strings.TrimSpace(text), transparent) {
		return scene.Background{Transparent: true}, nil
	}
	color, err := Parse(text)
	return scene.Background{Color: color}, err
}

// FormatBackground spells a background so that ParseBackground gives it back.
func FormatBackground(b scene.Background) string {
	if b.Transparent {
		return transparent
	}
	return Format(b.Color)
}
