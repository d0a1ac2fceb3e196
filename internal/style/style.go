// Package style applies a scene.Style.
package style

import (
	"cmp"
	"slices"

	"github.com/gnomon/gnomon/internal/colors"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/imagefile"
	"github.com/gnomon/gnomon/internal/pattern"
	"github.com/gnomon/gnomon/scene"
)

// Apply restyles the scene in place. Locate turns a file's name into its path.
func Apply(s *scene.Scene, style scene.Style, images *imagefile.Cache, locate func(name string) string) (err error) {
	if style.Environment != "" {
		if s.Environment.Panorama, err = imagefile.LoadPanorama(locate(style.Environment)); err != nil {
			return err
		}
		style.Environment = ""
	}
	if style == (scene.Style{}) {
		return nil
	}
	r := restyler{Style: style, done: map[*scene.Material]bool{}, visited: map[*scene.Node]bool{}, supplied: map[string]*scene.Material{}}
	for role, name := range []string{scene.RoleColor: style.Texture, scene.RoleNormal: style.NormalMap, scene.RoleBump: style.Bump} {
		if name == "" {
			continue
		}
		texture := scene.Texture{Role: scene.Role(role)}
		if p, ok := patternNamed(name); ok {
			p.Lay(&texture)
		} else if texture.Image, err = images.Load(locate(name)); err != nil {
			return err
		}
		r.textures = append(r.textures, r.laid(texture))
	}
	r.visit(s.Nodes)
	return nil
}

// IsPattern reports whether a texture's name is that of a pattern, and not of a file.
func IsPattern(name string) bool {
	_, ok := patternNamed(name)
	return ok
}

func patternNamed(name string) (pattern.Pattern, bool) {
	p := pattern.New()
	if index := slices.Index(pattern.Checker.Names(), name); index >= 0 {
		p.Kind = new(pattern.Kind(index))
	} else if background, _ := colors.ParseBackground(name); background.Gradient != nil {
		p.Kind, p.Gradient = new(pattern.Ramp), *background.Gradient
	}
	return p, p.Kind != nil
}

type restyler struct {
	scene.Style
	textures []scene.Texture
	done     map[*scene.Material]bool
	visited  map[*scene.Node]bool
	// supplied has, by name, the materials made for parts that had none.
	supplied map[string]*scene.Material
}

func (r *restyler) visit(nodes []*scene.Node) {
	for _, node := range nodes {
		if r.visited[node] {
			continue
		}
		r.visited[node] = true
		r.restyle(node.Material)
		for i := range node.Parts {
			part := &node.Parts[i]
			if part.Material == nil {
				plain := drawlist.StudioMaterial(part.Mesh)
				r.supplied[plain.Name] = cmp.Or(r.supplied[plain.Name], plain)
				part.Material = r.supplied[plain.Name]
			}
			r.restyle(part.Material)
		}
		r.visit(node.Children)
	}
}

func (r *restyler) restyle(m *scene.Material) {
	if m == nil || r.done[m] {
		return
	}
	r.done[m] = true
	r.retexture(m)
	if r.Texture != "" {
		m.Diffuse, m.Ambient = scene.Gray(0.9), scene.Gray(0.9)
	} else if r.Reflection != nil || r.Transmission != nil {
		m.Diffuse, m.Ambient = scene.Gray(0.04), scene.Gray(0.04) // or the sum would wash out
	}
	set(&m.Diffuse, r.Color)
	set(&m.Ambient, r.Color)
	set(&m.Reflection, r.Reflection)
	set(&m.Transmission, r.Transmission)
	set(&m.IOR, r.IOR)
	if set(&m.Opacity, r.Opacity); r.Opacity != nil {
		m.AlphaMode = scene.AlphaAuto
	}
	m.Metallic, m.Roughness = cmp.Or(r.Metallic, m.Metallic), cmp.Or(r.Roughness, m.Roughness)
}

func (r *restyler) retexture(m *scene.Material) {
	for i := 0; len(r.textures) == 0 && i < len(m.Textures); i++ {
		m.Textures[i] = r.laid(m.Textures[i])
	}
	for _, texture := range r.textures {
		others := slices.DeleteFunc(m.Textures, func(t scene.Texture) bool { return t.Role == texture.Role })
		m.Textures = append(others[:min(len(others), scene.MaxTextures-1)], texture)
	}
}

func (r *restyler) laid(t scene.Texture) scene.Texture {
	set(&t.Mapping, r.Mapping)
	set(&t.Via, r.Via)
	set(&t.Filter, r.Filter)
	set(&t.WrapU, r.Wrap)
	set(&t.WrapV, r.Wrap)
	set(&t.Combine, r.Combine)
	t.Axis, t.Sector, t.Scale = cmp.Or(r.Axis, t.Axis), cmp.Or(r.Sector, t.Sector), cmp.Or(r.Scale, t.Scale)
	return t
}

func set[T any](field, value *T) {
	if value != nil {
		*field = *value
	}
}
