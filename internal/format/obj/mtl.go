package obj

import (
	"math"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// parseMTL adds a library's materials. Its error is worth only a warning: all that could be read is kept.
func parseMTL(file *input.File, materials map[string]*material) error {
	if err := file.DecodeText(); err != nil {
		return err
	}
	var trouble input.Trouble
	err := file.EachText([]input.Span{{End: file.Size}}, func(_ int, text *input.Scanner) error {
		current := newMaterial("")
		for line := 1; text.More(); line++ {
			switch keyword := strings.ToLower(string(text.Word())); keyword {
			case "newmtl":
				current = newMaterial(text.Rest())
				if current.Name != "" && materials[current.Name] == nil {
					materials[current.Name] = current
				}
			default:
				if role, isMap := mapRole(keyword); isMap {
					if m := parseMap(text); m.source.Name != "" {
						m.Role, m.source.Referrer, m.source.Line = role, file.Path, line
						current.maps[role] = m
					}
				} else if !current.set(keyword, text) {
					trouble.Note(text.Offset(), func() string { return text.NotANumber() + "; the line is ignored" })
				}
			}
			text.NextLine()
		}
		return nil
	})
	if err != nil {
		return err
	}
	return trouble.In(file)
}

// set applies a statement of numbers, and reports whether they were readable. Other statements are ignored.
func (m *material) set(keyword string, text *input.Scanner) bool {
	if !slices.Contains([]string{"ka", "kd", "ks", "ke", "ns", "d", "tr", "illum", "ni", "tf", "pr", "pm"}, keyword) {
		return true
	}
	if ahead := *text; slices.Contains([]string{"-halo", "xyz"}, string(ahead.Word())) {
		*text = ahead
	}
	var values vmath.Vec3d
	n := text.Floats(values[:])
	if n == 0 || !values.F32().Finite() || n < 3 && !text.AtLineEnd() {
		return false
	}
	if n < 3 {
		values[1], values[2] = values[0], values[0]
	}
	color := scene.Color{RGB: values.F32().Max(vmath.Vec3{})}
	switch keyword {
	case "ka":
		m.Ambient, m.hasAmbient = color, true
	case "kd":
		m.Diffuse, m.hasDiffuse = color, true
	case "ks":
		m.Specular = color
	case "ke":
		m.Emission = color
	case "ns":
		m.Shininess = max(0, values[0])
	case "d":
		m.Opacity, m.hasDissolve = max(0, min(values[0], 1)), true
	case "tr":
		// Some exporters write Tr 1 for opaque, and none means to hide a surface by it.
		if !m.hasDissolve && values[0] < 1 {
			m.Opacity = 1 - max(0, values[0])
		}
	case "ni":
		if values[0] >= 0.1 {
			m.IOR = min(values[0], 10)
		}
	case "tf":
		m.filter = color
	case "pr":
		m.Roughness = new(max(0, min(values[0], 1)))
	case "pm":
		m.Metallic = new(max(0, min(values[0], 1)))
	case "illum":
		m.illumination = int(math.Min(values[0], 10))
	}
	return true
}
