package gltf

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// viewpoint is what the chosen camera points into, so that it follows its node.
type viewpoint struct {
	eye, target, up, forward vmath.Vec3d
	// distance is from the eye to the target. glTF has none, but the window orbits the target.
	distance float64
	upright  vmath.Mat4d
}

// addCamera gives the context the camera that it asks for, if it asks.
func (r *reader) addCamera(t *tree) *viewpoint {
	if r.context.Camera == "" || r.err != nil {
		return nil
	}
	index, found := r.chooseCamera(t)
	if !found {
		return nil
	}
	v := &viewpoint{up: vmath.Vec3d{0, 1, 0}, forward: vmath.Vec3d{0, 0, -1}, distance: 1, upright: r.context.Upright}
	c := r.lens(*r.Nodes[index].Camera)
	c.Eye, c.Target, c.Up, r.context.View = &v.eye, &v.target, &v.up, c
	r.follow(t, index, v.move)
	return v
}

// chooseCamera returns the node whose name, camera's name or place among the cameras is asked for.
func (r *reader) chooseCamera(t *tree) (index int, found bool) {
	holders := slices.DeleteFunc(slices.Clone(t.shown), func(i int) bool { return r.Nodes[i].Camera == nil })
	slices.Sort(holders)
	wanted := r.context.Camera
	var choices []string
	for number, i := range holders {
		source := lookUp(r, nodePlace(i), "cameras", r.Cameras, *r.Nodes[i].Camera)
		if source == nil || r.Nodes[i].Name == wanted || source.Name == wanted {
			return i, source != nil
		}
		choices = append(choices, cmp.Or(r.Nodes[i].Name, source.Name, strconv.Itoa(number+1)))
	}
	if number, err := strconv.Atoi(wanted); err == nil && number >= 1 && number <= len(holders) {
		return holders[number-1], true
	}
	if len(holders) > 0 {
		r.err = r.file.Errorf("has no camera %q; give a number from 1 to %d, or one of %s", wanted, len(holders), format.List(choices))
	}
	return 0, false
}

func (r *reader) lens(index int) *scene.Camera {
	source, c := &r.Cameras[index], new(scene.New().Camera)
	switch p, o := source.Perspective, source.Orthographic; {
	case p != nil && p.YFov > 0 && p.YFov < math.Pi && p.ZNear > 0:
		c.FOV, c.Near = vmath.Degrees(p.YFov), new(p.ZNear)
		if p.ZFar > p.ZNear {
			c.Far = new(p.ZFar)
		}
	case o != nil && o.XMag != 0 && o.YMag != 0 && o.ZFar > o.ZNear:
		c.Projection, c.Near, c.Far = scene.Orthographic, new(o.ZNear), new(o.ZFar)
		c.Window, c.KeepAspect = &[4]float64{-o.XMag, o.XMag, -o.YMag, o.YMag}, true
	default:
		r.fail(place{list: "cameras", index: index}, "needs a perspective with yfov and znear above 0, or an orthographic with a size and a depth")
	}
	return c
}

func (v *viewpoint) move(eye, forward, up vmath.Vec3d) {
	v.eye, v.forward, v.up, v.target = eye, forward, up, eye.Add(forward.Scale(v.distance))
}

// focus puts the target as deep as the middle of the model.
func (v *viewpoint) focus(model *scene.Node) {
	if list, err := drawlist.Of([]*scene.Node{{Transform: v.upright, Children: []*scene.Node{model}}}); err == nil {
		bounds := list.Bounds()
		if distance := max(bounds.Center().Sub(v.eye).Dot(v.forward), bounds.Size().Len()/10); distance > 0 {
			v.distance = distance
		}
	}
	v.move(v.eye, v.forward, v.up)
}
