package scenefile

import (
	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

func (r *reader) lights(list *yaml.Node) error {
	r.scene.Lights = []scene.Light{}
	return r.each(list, func(n *yaml.Node) error {
		if len(r.scene.Lights) == scene.MaxLights {
			return r.errorf(n, "there are %d lights; remove some, as %d is the most", len(list.Content), scene.MaxLights)
		}
		light, err := r.light(n)
		r.scene.Lights = append(r.scene.Lights, light)
		return err
	})
}

func (r *reader) light(n *yaml.Node) (scene.Light, error) {
	light := scene.NewLight(scene.Directional)
	if err := r.mapping(n, keysOf(r, &light)); err != nil {
		return light, err
	}
	if r.find(n, "type") == nil {
		return light, r.errorf(n, "this light has no type; say directional, point or spot")
	}
	// A key that would do nothing is almost surely a mistake in the type.
	for _, key := range idleKeys(light.Type) {
		if value := r.find(n, key); value != nil {
			r.context.Warn(r.errorf(value, "a %s light has no %s, so it is ignored", setting.Name(light.Type), key))
		}
	}
	if err := light.Check(); err != nil {
		return light, r.errorf(n, "%w", err)
	}
	return light, nil
}

// idleKeys lists the keys that mean nothing to a type of light.
func idleKeys(kind scene.LightType) []string {
	return [...][]string{
		scene.Directional: {"position", "cutoff", "exponent"},
		scene.Point:       {"direction", "cutoff", "exponent"},
		scene.Spot:        nil,
	}[kind]
}
