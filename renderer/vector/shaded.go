package vector

import (
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/internal/visibility"
	"github.com/gnomon/gnomon/scene/vmath"
)

// crackWidth is the stroke that each opaque polygon has in its own colour. Without it the
// background would show between neighbours, as each covers only part of a pixel. At this
// width 1% shows, and more would fatten the outline.
const crackWidth = 0.8

// shadedPolygons returns the faces that can be seen, from back to front, each in one colour.
func (v *view) shadedPolygons() ([]mark, error) {
	if err := v.checkPolygonCount(); err != nil {
		return nil, err
	}
	regions := v.visibleRegions(func(f *face) bool { return v.Placements[f.item].Coverage == stage.Opaque })
	seeThrough := slices.ContainsFunc(v.faces, func(f face) bool { return v.Placements[f.item].Coverage != stage.Opaque })
	var behind, foremost []*face
	for i, region := range regions {
		if f := &v.faces[i]; !seeThrough && len(region) == 1 && slices.Equal(region[0], f.outline()) {
			foremost = append(foremost, f)
		} else if len(region) > 0 {
			behind = append(behind, f)
		}
	}
	marks, err := v.backToFront(behind)
	return append(marks, v.byColor(foremost)...), err
}

// byColor joins the faces of each colour. Nothing may lie over them, so that their order is free.
func (v *view) byColor(faces []*face) []mark {
	var colors groups[pen, clip.Region]
	for i, p := range gather(len(faces), 1024, func(start, end int) (pens []pen) {
		for _, f := range faces[start:end] {
			p, _ := v.brush(f)
			pens = append(pens, p)
		}
		return pens
	}) {
		colors.add(p, clip.Region{faces[i].outline()})
	}
	return gather(len(colors.keys), 1, func(i, _ int) []mark {
		return []mark{{colors.keys[i], simplified(clip.Unite(colors.members[i], hair))}}
	})
}

func (v *view) backToFront(shown []*face) ([]mark, error) {
	triangles := make([]visibility.Triangle, len(shown))
	for i, f := range shown {
		triangles[i] = f.corners
	}
	order, err := visibility.Painter(triangles)
	if err != nil {
		return nil, fmt.Errorf("shaded drawing: %w; use --drawing lines", err)
	}
	return gather(len(order.Polygons), 1024, func(start, end int) (marks []mark) {
		for _, polygon := range order.Polygons[start:end] {
			if p, passes := v.brush(shown[polygon.Source]); passes {
				path := make([]clip.Point, len(polygon.Points))
				for i, point := range polygon.Points {
					path[i] = flat(point)
				}
				marks = append(marks, mark{p, [][]clip.Point{path}})
			}
		}
		return marks
	}), nil
}

func (v *view) checkPolygonCount() error {
	if len(v.faces) > visibility.MaxSorted {
		return fmt.Errorf("%d triangles are in view, and a drawing of polygons can take %d; use --drawing lines", len(v.faces), visibility.MaxSorted)
	}
	return nil
}

func (v *view) brush(f *face) (p pen, passes bool) {
	placed := &v.Placements[f.item]
	p.layer = facesLayer
	p.fill, passes = v.colorOf(int(f.item), [3]uint32(placed.Mesh.Indices[3*f.triangle:]), vmath.Vec3{1, 1, 1}.Scale(1.0/3))
	if p.fill.A == 255 {
		p.stroke, p.width = p.fill, crackWidth
	}
	return p, passes
}
