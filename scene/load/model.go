package load

import (
	"cmp"
	"path/filepath"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// readModel reads one model into a scene of one node, which turns it upright.
func readModel(c *format.Context, path string, meter *progress) (*scene.Scene, error) {
	file, err := input.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if file.Size == 0 {
		return nil, file.Errorf("is empty; copy or export it again")
	}
	kind, err := formatOf(file)
	if err != nil {
		return nil, err
	}
	meter.follow(file)
	c.Upright = upright(*cmp.Or(c.UpAxis, &kind.up))
	content, err := kind.read(c, file)
	if err != nil {
		return nil, err
	}
	if len(content.Parts) == 0 && len(content.Children) == 0 {
		return nil, file.Errorf("holds no geometry that can be drawn; check that the export included the model")
	}
	root := &scene.Node{Name: filepath.Base(path), Transform: c.Upright, Children: []*scene.Node{content}}
	if len(content.Parts) == 0 && content.Transform == (vmath.Mat4d{}) {
		root.Children = content.Children
	} else if content.Name == "" {
		content.Name = root.Name
	}
	if c.Camera != "" && c.View == nil {
		c.Warn(file.Errorf("has no cameras of its own, so camera %q is ignored", c.Camera))
	}
	return sceneOf(c, root), nil
}

// sceneOf stands a model on the ground, with the lights and the camera that it brought.
func sceneOf(c *format.Context, root *scene.Node) *scene.Scene {
	s := scene.New(root)
	// The studio rig brings its own sky light.
	s.Render.Ground, s.Ambient = true, scene.Color{}
	if s.Lights = c.Lights; s.Lights != nil {
		s.Environment.Intensity = new(0.5) // Metals are black with nothing to reflect.
	}
	if c.ApplyDefaults(s); c.View != nil {
		s.Camera = *c.View
	}
	return s
}

// upright returns the exact quarter turn that takes an axis to Y.
func upright(up scene.Axis) vmath.Mat4d {
	return [...]vmath.Mat4d{
		scene.AxisY: {},
		scene.AxisZ: {0: 1, 6: -1, 9: 1, 15: 1},
		scene.AxisX: {1: 1, 4: -1, 10: 1, 15: 1},
	}[up]
}
