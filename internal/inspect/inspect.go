// Package inspect turns the inspection settings into geometry: a cut, edges and guides.
// Back ends draw that as they draw anything else.
package inspect

import (
	"cmp"
	"errors"
	"slices"

	"github.com/gnomon/gnomon/internal/colors"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/section"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Inspector keeps what it derived until the model or the settings change. The zero value is ready.
type Inspector struct {
	list    drawlist.List
	madeFor recipe
	// solid is the model after any cut.
	solid  []drawlist.Item
	shapes map[*scene.Mesh]*edgeSet
	// inks are the materials of edges, paper and guides.
	inks []*scene.Material
	// Cap is the material of the cut faces.
	Cap *scene.Material
}

// recipe is all that decides the derived list.
type recipe struct {
	cut
	draw               scene.Draw
	grid, axes, bounds bool
	ink, paper         scene.Color
	viewpoint          vmath.Vec4d
}

type cut struct {
	revision uint64
	plane    vmath.Vec4d
	color    scene.Color
}

// Apply returns the list to draw: the model itself, if nothing is asked for. The
// viewpoint, as a camera.View gives it, matters only to silhouettes.
func (in *Inspector) Apply(model *drawlist.List, settings *scene.Settings, viewpoint vmath.Vec4d) (*drawlist.List, error) {
	r := recipe{draw: settings.Draw, grid: settings.Grid, axes: settings.Axes, bounds: settings.Bounds}
	if settings.Section != nil {
		r.plane = *settings.Section
	}
	if r == (recipe{}) || len(model.Items) == 0 {
		return model, nil
	}
	if settings.Section != nil && r.plane.XYZ() == (vmath.Vec3d{}) {
		return nil, errors.New("section: the plane's normal is zero; 1,0,0,0 cuts away all where x > 0")
	}
	r.revision, r.color, r.paper = model.Revision, settings.CapColor, paperOf(&settings.Background)
	if r.ink = *cmp.Or(settings.LineColor, new(inkOn(r.paper))); r.draw == scene.DrawSilhouette {
		r.viewpoint = viewpoint
	}
	if r == in.madeFor {
		return &in.list, nil
	}
	if r.cut != in.madeFor.cut {
		in.cut(model, r.cut)
	}
	in.madeFor, in.inks = r, in.inks[:0]
	return &in.list, in.list.Derive(model, slices.Concat(in.styled(&r), in.guides(model, &r)))
}

func (in *Inspector) cut(model *drawlist.List, c cut) {
	in.solid = model.Items
	if c.plane != (vmath.Vec4d{}) {
		in.Cap = scene.NewMaterial()
		in.Cap.Name, in.Cap.Ambient, in.Cap.Diffuse = "section", c.color, c.color
		in.solid = section.Cut(model.Items, c.plane, in.Cap)
	}
	kept := map[*scene.Mesh]*edgeSet{}
	for i := range in.solid {
		if mesh := in.solid[i].Mesh; in.shapes[mesh] != nil && in.shapes[mesh].revision == mesh.Revision {
			kept[mesh] = in.shapes[mesh]
		}
	}
	in.shapes = kept
}

// CutsAll reports whether the last section left nothing.
func (in *Inspector) CutsAll() bool { return len(in.solid) == 0 }

func paperOf(background *scene.Background) scene.Color {
	switch {
	case background.Transparent:
		return scene.Hex(0xffffff)
	case background.Gradient != nil:
		return colors.At(background.Gradient, 0.5)
	}
	return background.Color
}

func inkOn(paper scene.Color) scene.Color {
	if colors.Encoded(paper).RGB.Dot(vmath.Vec3{0.3, 0.6, 0.1}) < 0.45 {
		return scene.Hex(0xdfe5ee)
	}
	return scene.Hex(0x1f2733)
}

// IsGuide reports whether a material is that of edges, paper or a guide, which no setting lights.
func (in *Inspector) IsGuide(m *scene.Material) bool { return slices.Contains(in.inks, m) }

func (in *Inspector) ink(name string, color scene.Color) *scene.Material {
	m := scene.NewMaterial()
	m.Name, m.Shading, m.Diffuse = name, scene.ShadingUnlit, color
	in.inks = append(in.inks, m)
	return m
}
