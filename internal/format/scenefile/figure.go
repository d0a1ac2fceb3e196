package scenefile

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/internal/canvas"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
)

// canvas adds figures to those of the scene that this one extends.
func (r *reader) canvas(list *yaml.Node) error {
	r.scene.Canvas = slices.Clip(r.scene.Canvas)
	return r.each(list, func(n *yaml.Node) error {
		figure, err := r.figure(n)
		r.scene.Canvas = append(r.scene.Canvas, figure)
		return err
	})
}

func (r *reader) figure(n *yaml.Node) (scene.Figure, error) {
	figure := scene.NewFigure(scene.FigureLine)
	keys := r.figureKeys(&figure)
	if err := r.mapping(n, keys); err != nil {
		return figure, err
	}
	if r.find(n, "type") == nil {
		return figure, r.errorf(n, "this figure has no type; say line, circle, ellipse, polygon or fill")
	}
	own := ownKeys(figure.Type)
	if r.find(n, own[0]) == nil {
		return figure, r.errorf(n, "this %s has no %s; add that key", setting.Name(figure.Type), own[0])
	}
	for _, key := range keys {
		if value := r.find(n, key.Name); value != nil && key.Name != "type" && !slices.Contains(own, key.Name) {
			r.context.Warn(r.errorf(value, "%s is ignored, since this %s takes only %s", key.Name, setting.Name(figure.Type), strings.Join(own, ", ")))
		}
	}
	if err := canvas.Check(&figure); err != nil {
		return figure, r.errorf(n, "%w", err)
	}
	return figure, nil
}

// ownKeys lists the keys that a type of figure takes. It cannot do without the first.
func ownKeys(kind scene.FigureType) []string {
	return [...][]string{
		scene.FigureLine:    {"points", "closed", "algorithm", "stipple", "stipple_factor", "color"},
		scene.FigureCircle:  {"center", "radius", "color"},
		scene.FigureEllipse: {"center", "radii", "angle", "color"},
		scene.FigurePolygon: {"points", "clip", "keep_outside", "pattern", "color"},
		scene.FigureFill:    {"seed", "boundary", "connect", "pattern", "color"},
	}[kind]
}

func (r *reader) figureKeys(figure *scene.Figure) []Key {
	names := []string{"solid", "checker", "hatch", "crosshatch", "dots", "bricks"}
	patterns := [...][8]uint8{
		{0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff},
		{0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55, 0xaa, 0x55},
		{0x11, 0x22, 0x44, 0x88, 0x11, 0x22, 0x44, 0x88},
		{0x80, 0x41, 0x22, 0x14, 0x08, 0x14, 0x22, 0x41},
		{0x88, 0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00},
		{0x7f, 0x7f, 0x7f, 0x00, 0xf7, 0xf7, 0xf7, 0x00},
	}
	keys := keysOf(r, figure)
	named := Type{Words: "`" + strings.Join(names, "`, `") + "`", Schema: Schema{Enum: names}}
	override(keys, "pattern", either(named, numbers(8)), func(n *yaml.Node, usual func(*yaml.Node) error) error {
		if n.Kind != yaml.ScalarNode {
			return usual(n)
		}
		index, err := setting.Choose(n.Value, names)
		if err != nil {
			return r.errorf(n, "pattern: %w", err)
		}
		figure.Pattern = patterns[index]
		return nil
	})
	return keys
}
