package obj

import (
	"math"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/format"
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
			case "map_kd":
				current.diffuseMap = parseMap(text)
				current.diffuseMap.image.Referrer, current.diffuseMap.image.Line = file.Path, line
			default:
				if !current.set(keyword, text) {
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
	if !slices.Contains([]string{"ka", "kd", "ks", "ke", "ns", "d", "tr", "illum"}, keyword) {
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
	case "illum":
		m.illumination = int(math.Min(values[0], 10))
	}
	return true
}

// textureMap is a map statement.
type textureMap struct {
	image         format.ImageName
	offset, scale vmath.Vec3d
	clamp         bool
}

// parseMap reads options, and a file name that may have spaces in it.
func parseMap(text *input.Scanner) textureMap {
	m := textureMap{scale: vmath.Vec3d{1, 1, 1}}
	var name []string
	for text = input.Scan([]byte(text.Rest())); ; {
		var ignored [3]float64
		switch word := string(text.Word()); strings.ToLower(word) {
		case "", "#":
			m.image.Name = strings.Join(name, " ")
			return m
		case "-o":
			text.Floats(m.offset[:])
		case "-s":
			text.Floats(m.scale[:])
		case "-t", "-mm", "-bm", "-boost", "-texres":
			text.Floats(ignored[:])
		case "-clamp":
			m.clamp = strings.EqualFold(string(text.Word()), "on")
		case "-blendu", "-blendv", "-cc", "-imfchan", "-type", "-colorspace":
			text.Word()
		default:
			name = append(name, word)
		}
	}
}
