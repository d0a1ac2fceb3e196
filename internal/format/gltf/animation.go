package gltf

import (
	"slices"

	"github.com/gnomon/gnomon/internal/animate"
)

type clip struct {
	name     string
	channels []animate.Channel
}

// clips returns the animations that move something.
func (r *reader) clips(t *tree) (clips []clip) {
	properties := map[string]animate.Property{
		"translation": animate.Translation, "rotation": animate.Rotation, "scale": animate.Scale, "weights": animate.Weights,
	}
	for i, source := range r.Animations {
		c, at := clip{name: source.Name}, place{list: "animations", index: i}
		for k, channel := range source.Channels {
			property, known := properties[channel.Target.Path]
			if !known || channel.Target.Node == nil {
				continue // It belongs to an extension.
			}
			index := *channel.Target.Node
			node := lookUp(r, at.item("channels", k), "nodes", t.nodes, index)
			sampler := lookUp(r, at.item("channels", k), "samplers", source.Samplers, channel.Sampler)
			if r.err != nil {
				return nil
			}
			kind, width := "VEC3", 3
			switch property {
			case animate.Rotation:
				kind, width = "VEC4", 4
			case animate.Weights:
				kind, width, t.morphing[index] = "SCALAR", len(node.Weights), true
			}
			if width > 0 {
				keyframes := r.keyframes(at.item("samplers", channel.Sampler), sampler, kind, width)
				c.channels = append(c.channels, animate.Channel{Node: index, Property: property, Keyframes: keyframes})
			}
		}
		if c.channels != nil {
			clips = append(clips, c)
		}
	}
	return clips
}

// keyframes reads a sampler whose output has a type, and width numbers to a value.
func (r *reader) keyframes(at place, source *animationSampler, kind string, width int) (k animate.Keyframes) {
	switch source.Interpolation {
	case "", "LINEAR":
	case "STEP":
		k.Interpolation = animate.Step
	case "CUBICSPLINE":
		k.Interpolation, width = animate.CubicSpline, 3*width
	default:
		r.fail(at, "interpolation is %q, not LINEAR, STEP or CUBICSPLINE", source.Interpolation)
	}
	k.Times, k.Values = r.numbers(at.dot("input"), source.Input, "SCALAR"), r.numbers(at.dot("output"), source.Output, kind)
	switch {
	case len(k.Times) == 0 || !r.afford(at, len(k.Times), 1) || !slices.IsSorted(k.Times):
		r.fail(at, "its input is not a list of rising times")
	case len(k.Values) != width*len(k.Times):
		r.fail(at, "its output has %d numbers, but %d keyframes need %d", len(k.Values), len(k.Times), width*len(k.Times))
	}
	return k
}

// numbers returns all that is in an accessor, which must be finite.
func (r *reader) numbers(from place, index int, kind string) []float32 {
	a := r.array(from, index, kind)
	if a == nil {
		return nil
	}
	if a.numbers == nil && r.afford(from, a.count, 4*a.width) {
		a.numbers = make([]float32, a.count*a.width)
		for i := range a.count {
			a.read(i, a.numbers[i*a.width:])
		}
		if i := slices.IndexFunc(a.numbers, func(v float32) bool { return v*0 != 0 }); i >= 0 {
			r.fail(from, "element %d is NaN or infinite", i/a.width)
		}
	}
	return a.numbers
}
