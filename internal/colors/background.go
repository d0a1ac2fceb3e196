package colors

import (
	"errors"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/scene"
)

const transparent = "transparent"

// ParseBackground reads a colour, a gradient or "transparent".
func ParseBackground(text string) (scene.Background, error) {
	lower := strings.ToLower(strings.TrimSpace(text))
	if lower == transparent {
		return scene.Background{Transparent: true}, nil
	}
	if name, arguments, ok := cutCall(lower); ok && name == "gradient" {
		gradient, err := parseGradient(arguments)
		return scene.Background{Gradient: gradient}, err
	}
	color, err := Parse(text)
	return scene.Background{Color: color}, err
}

// parseGradient reads "space, colour, colour…", where the space may be left out
// and a colour of bare numbers is in square brackets.
func parseGradient(arguments string) (*scene.Gradient, error) {
	gradient := new(scene.Gradient)
	for i, word := range splitOutsideBrackets(arguments) {
		if space := slices.Index(gradient.Space.Names(), word); i == 0 && space >= 0 {
			gradient.Space = scene.ColorModel(space)
			continue
		}
		color, err := Parse(strings.Trim(word, "[]"))
		if err != nil {
			return nil, err
		}
		gradient.Colors = append(gradient.Colors, color)
	}
	if len(gradient.Colors) < 2 {
		return nil, errors.New("a gradient needs two or more colours, as in gradient(hsv, red, lime)")
	}
	return gradient, nil
}

func splitOutsideBrackets(text string) (words []string) {
	depth, start := 0, 0
	for i, c := range text + "," {
		switch {
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case c == ',' && depth == 0:
			words, start = append(words, strings.TrimSpace(text[start:i])), i+1
		}
	}
	return words
}

// FormatBackground spells a background so that ParseBackground gives it back.
func FormatBackground(b scene.Background) string {
	if b.Transparent {
		return transparent
	}
	if b.Gradient == nil {
		return Format(b.Color)
	}
	text := "gradient(" + b.Gradient.Space.Names()[b.Gradient.Space]
	for _, color := range b.Gradient.Colors {
		if color.Encoded {
			text += ", " + Format(color)
		} else {
			text += ", [" + Format(color) + "]"
		}
	}
	return text + ")"
}
