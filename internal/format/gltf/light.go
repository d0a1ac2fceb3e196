package gltf

import (
	"cmp"
	"math"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// addLights gives the context the brightest of the scene's lights, and has them follow their nodes.
func (r *reader) addLights(t *tree) {
	type held struct {
		scene.Light
		node int
	}
	var lights []held
	for _, i := range t.shown {
		if use := r.Nodes[i].Extensions.Punctual; use != nil {
			if source := lookUp(r, nodePlace(i), "lights", r.Extensions.Punctual.Lights, use.Light); source != nil {
				lights = append(lights, held{r.light(place{list: "extensions.KHR_lights_punctual.lights", index: use.Light}, source), i})
			}
		}
	}
	if len(lights) == 0 {
		return
	}
	if len(lights) > scene.MaxLights {
		r.context.Warn(r.file.Errorf("has %d lights; only the %d brightest shine", len(lights), scene.MaxLights))
		slices.SortStableFunc(lights, func(a, b held) int { return cmp.Compare(b.Diffuse.RGB.Len(), a.Diffuse.RGB.Len()) })
	}
	r.context.Lights = make([]scene.Light, min(len(lights), scene.MaxLights))
	for i := range r.context.Lights {
		l := &r.context.Lights[i]
		*l = lights[i].Light
		r.follow(t, lights[i].node, func(position, forward, _ vmath.Vec3d) { l.Position, l.Direction = position, forward })
	}
}

func (r *reader) light(at place, source *light) scene.Light {
	kind := slices.Index(scene.Directional.Names(), source.Type)
	if kind < 0 {
		r.fail(at, "type is %q, not directional, point or spot", source.Type)
	}
	l := scene.NewLight(scene.LightType(kind))
	// A scene's lights leave out the 1/π of a matt surface, which glTF's photometric units expect.
	l.Diffuse.RGB = vmath.Vec3(or(source.Color, [3]float32{1, 1, 1})).Scale(or(source.Intensity, 1) / math.Pi)
	l.Specular = l.Diffuse
	if l.Type != scene.Directional {
		l.Attenuation = vmath.Vec3d{0, 0, 1}
		if source.Range > 0 {
			l.Range = new(source.Range)
		}
	}
	if l.Type == scene.Spot {
		l.Cutoff = min(max(vmath.Degrees(or(source.Spot.OuterConeAngle, math.Pi/4)), 0), 90)
		l.InnerCutoff = new(min(max(vmath.Degrees(source.Spot.InnerConeAngle), 0), l.Cutoff))
	}
	return l
}

// follow tells move where a node is in the upright world, and its unit −Z and Y axes, whenever those change.
func (r *reader) follow(t *tree, index int, move func(position, forward, up vmath.Vec3d)) {
	upright, other := cmp.Or(r.context.Upright, vmath.Identity()), t.nodes[index].Moved
	t.nodes[index].Moved = func(world vmath.Mat4d) {
		if other != nil {
			other(world)
		}
		world = upright.Mul(world)
		forward, up := world.Column(2).XYZ().Unit().Scale(-1), world.Column(1).XYZ().Unit()
		if forward.Cross(up).Len() > 1e-6 { // A node scaled to nothing points nowhere.
			move(world.Column(3).XYZ(), forward, up)
		}
	}
}
