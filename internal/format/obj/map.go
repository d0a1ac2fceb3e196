package obj

import (
	"cmp"
	"image"
	"math"
	"strings"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// textureMap is a map statement.
type textureMap struct {
	scene.Texture
	source     format.ImageName
	hasChannel bool
}

// mapRole returns the role of the map that a keyword introduces.
func mapRole(keyword string) (role scene.Role, isMap bool) {
	switch keyword {
	case "map_kd":
		return scene.RoleColor, true
	case "map_ke":
		return scene.RoleEmission, true
	case "map_ks":
		return scene.RoleSpecular, true
	case "map_d", "map_opacity":
		return scene.RoleOpacity, true
	case "norm", "map_kn", "map_norm":
		return scene.RoleNormal, true
	case "bump", "map_bump":
		return scene.RoleBump, true
	case "map_pm":
		return scene.RoleMetallic, true
	case "map_pr":
		return scene.RoleRoughness, true
	case "map_ns":
		return scene.RoleGlossiness, true
	}
	return 0, false
}

// parseMap reads options, and a file name that may have spaces in it.
func parseMap(text *input.Scanner) *textureMap {
	m := new(textureMap)
	var name []string
	for text = input.Scan([]byte(text.Rest())); ; {
		// numbers reads up to three, and gives the fallback for any that is absent or not finite.
		numbers := func(fallback float64) [2]float64 {
			values := vmath.Vec3d{fallback, fallback}
			if text.Floats(values[:]); !values.F32().Finite() {
				return [2]float64{fallback, fallback}
			}
			return [2]float64(values[:])
		}
		switch word := string(text.Word()); strings.ToLower(word) {
		case "", "#":
			m.source.Name = strings.Join(name, " ")
			return m
		case "-o":
			m.Offset = numbers(0)
		case "-s":
			m.Scale = new(numbers(1))
		case "-bm":
			m.Strength = new(numbers(1)[0])
		case "-t", "-mm", "-boost", "-texres":
			numbers(0)
		case "-clamp":
			if strings.EqualFold(string(text.Word()), "on") {
				m.WrapU, m.WrapV = scene.WrapClamp, scene.WrapClamp
			}
		case "-imfchan":
			channel := strings.Index("rgbm", strings.ToLower(string(text.Word())))
			m.Channel, m.hasChannel = scene.Channel(max(0, channel)), true
		case "-blendu", "-blendv", "-cc", "-type", "-colorspace":
			text.Word()
		default:
			name = append(name, word)
		}
	}
}

// textures returns the maps whose images were read, as their authors meant them.
func (m *material) textures() (textures []scene.Texture) {
	imageOf := func(role scene.Role) *image.NRGBA { return cmp.Or(m.maps[role], new(textureMap)).Image }
	for _, t := range m.maps {
		if t == nil || t.Image == nil {
			continue
		}
		texture := t.Texture
		switch {
		case t.Role == scene.RoleBump && isNormalMap(t.Image):
			if texture.Role = scene.RoleNormal; imageOf(scene.RoleNormal) != nil {
				continue
			}
		case t.Role == scene.RoleOpacity && (t.Channel == scene.Alpha || !t.hasChannel):
			// The colour map's alpha counts already.
			if t.Image == imageOf(scene.RoleColor) {
				continue
			}
			if !t.Image.Opaque() {
				texture.Channel = scene.Alpha
			}
		case t.Role == scene.RoleGlossiness && (m.Roughness != nil || imageOf(scene.RoleRoughness) != nil):
			continue
		}
		textures = append(textures, texture)
	}
	return textures[:min(len(textures), scene.MaxTextures)]
}

// isNormalMap reports whether most of a sample of texels are unit vectors out of the surface, which no grey height map's are.
func isNormalMap(picture *image.NRGBA) bool {
	const side = 16
	size, normals := picture.Rect.Size(), 0
	for i := range side * side {
		c := picture.NRGBAAt(picture.Rect.Min.X+i%side*size.X/side, picture.Rect.Min.Y+i/side*size.Y/side)
		v := vmath.Vec3d{float64(c.R)/127.5 - 1, float64(c.G)/127.5 - 1, float64(c.B)/127.5 - 1}
		if math.Abs(v.Len()-1) < 0.25 && v[2] > min(v[0], v[1])+0.2 {
			normals++
		}
	}
	return 2*normals > side*side
}
