package load

import (
	"path/filepath"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// readModel reads one model into a node that turns it upright.
func readModel(c *format.Context, path string, meter *progress) (*scene.Node, error) {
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
	content, err := kind.read(c, file)
	if err != nil {
		return nil, err
	}
	if len(content.Parts) == 0 && len(content.Children) == 0 {
		return nil, file.Errorf("holds no geometry that can be drawn; check that the export included the model")
	}
	root := &scene.Node{Name: filepath.Base(path), Children: []*scene.Node{content}}
	if len(content.Parts) == 0 && content.Transform == (vmath.Mat4d{}) {
		root.Children = content.Children
	} else if content.Name == "" {
		content.Name = root.Name
	}
	if kind.zUp {
		root.Transform = vmath.Mat4d{1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1}
	}
	return root, nil
}
