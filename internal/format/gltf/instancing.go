package gltf

import (
	"github.com/gnomon/gnomon/internal/animate"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// instance moves a node's parts to a child for each instance.
func (r *reader) instance(at place, holder *scene.Node, attributes map[string]int) {
	count := -1
	attribute := func(name, kind string) (a *array) {
		if index, found := attributes[name]; found {
			a = r.array(at.dot(name), index, kind)
		}
		if a != nil && count >= 0 && a.count != count {
			r.fail(at.dot(name), "has %d elements for %d instances", a.count, count)
		} else if a != nil {
			count = a.count
		}
		return a
	}
	translations, rotations, scales := attribute("TRANSLATION", "VEC3"), attribute("ROTATION", "VEC4"), attribute("SCALE", "VEC3")
	if count < 0 || len(holder.Parts) == 0 || !r.afford(at, count, len(holder.Parts)*partBytes) {
		return
	}
	instances := make([]scene.Node, count)
	for i := range instances {
		transform := animate.Transform{Scale: vmath.Vec3d{1, 1, 1}}
		if translations != nil {
			transform.Translation = translations.vec3(i).F64()
		}
		if rotations != nil {
			q := rotations.vec4(i)
			transform.Rotation = vmath.Quat{W: float64(q[3]), V: q.XYZ().F64()}
		}
		if scales != nil {
			transform.Scale = scales.vec3(i).F64()
		}
		instances[i] = scene.Node{Name: holder.Name, Transform: transform.Matrix(), Parts: holder.Parts}
		holder.Children = append(holder.Children, &instances[i])
	}
	holder.Parts = nil
}
