package threemf

import (
	"encoding/hex"
	"fmt"
	"image"
	"io"
	"strings"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/imagefile"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// property is a base material, a colour, or a place in a texture.
type property struct {
	look
	color [4]uint8
	uv    vmath.Vec2
}

// group is a list of properties of one kind.
type group struct {
	entries []property
	texture *scene.Material
}

func (m *model) readProperty(t *tags) (err error) {
	var p property
	switch string(t.name) {
	case "basematerials", "colorgroup", "texture2dgroup":
		m.group = &group{texture: m.textures[t.index("texid", -1)]}
		m.groups[t.index("id", -1)] = m.group
		return nil
	case "texture2d":
		m.textures[t.index("id", -1)] = m.texture(t)
		return nil
	case "multiproperties", "compositematerials", "beamlattice":
		m.context.Warn(m.file.Errorf("its <%s> elements are not supported, and are left out", t.name))
		return nil
	case "base":
		p.color, err = parseColor(t.text("displaycolor"))
		color := scene.Hex(uint32(p.color[0])<<16 | uint32(p.color[1])<<8 | uint32(p.color[2]))
		p.material = scene.NewMaterial()
		p.material.Name, p.material.Ambient, p.material.Diffuse = t.text("name"), color, color
		// Some programs write an alpha of 0 for every material.
		if p.color[3] > 0 {
			p.material.Opacity = float64(p.color[3]) / 255
		}
	case "color":
		p.color, err = parseColor(t.text("color"))
		// The specification counts this alpha only between the layers of multiproperties.
		p.color[3], p.colored = 255, true
	case "tex2coord":
		var uv [2]float64
		err = t.floats("uv", uv[:])
		p.material, p.uv = m.group.texture, format.UV(uv[0], uv[1])
	default:
		return nil
	}
	m.group.entries = append(m.group.entries, p)
	return err
}

func parseColor(text string) ([4]uint8, error) {
	channels, err := hex.DecodeString(strings.TrimPrefix(strings.TrimSpace(text), "#"))
	if err != nil || len(channels) != 3 && len(channels) != 4 {
		return [4]uint8{}, fmt.Errorf("the colour %s is not #RRGGBB or #RRGGBBAA; export the model again", input.Quote([]byte(text)))
	}
	return [4]uint8(append(channels, 255)), nil
}

// texture returns a material that shows an image, or nil with a warning.
func (m *model) texture(t *tags) *scene.Material {
	picture, err := m.image(t.text("path"))
	if err != nil {
		m.context.Warn(err)
		return nil
	}
	wraps := map[string]scene.Wrap{"mirror": scene.WrapMirror, "clamp": scene.WrapClamp, "none": scene.WrapBorder}
	texture := scene.Texture{Image: picture, WrapU: wraps[t.text("tilestyleu")], WrapV: wraps[t.text("tilestylev")]}
	if t.text("filter") == "nearest" {
		texture.Filter = scene.FilterNearest
	}
	return format.Textured(t.text("path"), texture)
}

func (a *archive) image(name string) (*image.NRGBA, error) {
	content, err := a.open(name)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(content)
	if err != nil {
		return nil, a.file.Errorf("%q is damaged (%w); export the model again", name, err)
	}
	return imagefile.Decode(input.FromBytes(a.place(name), data))
}
