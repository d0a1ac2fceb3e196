package vector

import (
	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/internal/topology"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// The weights of lines, as multiples of the line width setting. ISO 128 has thick twice thin.
const thick, thin, fine = 1.6, 0.8, 0.6

// lines returns all that is drawn with a pen.
func (v *view) lines() []mark {
	marks := v.hatching()
	if v.outlined {
		marks = append(marks, v.inked(append(v.outlines(), v.seams()...), v.pen(visibleLayer, thick))...)
	}
	return append(marks, v.sceneLines()...)
}

// inked returns the polylines that are seen of some segments, and if asked, those that are hidden.
func (v *view) inked(segments []segment, p pen) []mark {
	seen, hidden := v.hide(segments)
	seen = uncovered(seen, nil, 0.15*p.width)
	marks := []mark{{p, polylines(seen, 0.4*p.width, 0.5*p.width)}}
	if v.Settings.HiddenLines == scene.HiddenDashed {
		dashed := pen{layer: hiddenLayer, stroke: p.stroke, width: p.width * thin / thick}
		dashed.dashes = dashes(8*dashed.width, 4*dashed.width)
		marks = append(marks, mark{dashed, polylines(uncovered(uncovered(hidden, seen, 0.75*p.width), nil, 0.25*p.width), 0.6*p.width, 6*dashed.width)})
	}
	return marks
}

// outlines returns the contours, creases and boundaries. A cap has none: they are those of the surface that was cut.
func (v *view) outlines() []segment {
	var meshes groups[*scene.Mesh, int]
	for item := range v.List.Items {
		if v.isSurface(item) && !v.isCap(item) {
			meshes.add(v.List.Items[item].Mesh, item)
		}
	}
	return gather(len(meshes.keys), 1, func(m, _ int) []segment {
		outliner, items := topology.NewOutliner(topology.Of(meshes.keys[m]), meshes.keys[m]), meshes.members[m]
		return gather(len(items), 1, func(i, _ int) []segment { return v.outline(items[i], outliner) })
	})
}

func (v *view) outline(item int, outliner *topology.Outliner) (segments []segment) {
	toClip := v.toClip(item)
	toMesh, _ := v.List.Items[item].World.Inverse() // what is flattened has no contours, only creases
	edges := outliner.Lines(toMesh.Apply(v.View.Viewpoint()))
	for edge := range edges.Count() {
		if s, ok := v.segment(&toClip, edges.Positions[edges.Indices[2*edge]], edges.Positions[edges.Indices[2*edge+1]]); ok {
			segments = append(segments, s)
		}
	}
	return segments
}

// segment returns the part of a line that is in the view volume.
func (v *view) segment(toClip *vmath.Mat4d, from, to vmath.Vec3) (segment, bool) {
	a, b := toClip.Apply(from.F64().Extend(1)), toClip.Apply(to.F64().Extend(1))
	first, last, ok := clip.CohenSutherlandClip(a, b)
	s := segment{v.toPage(a.Scale(1 - first).Add(b.Scale(first))), v.toPage(a.Scale(1 - last).Add(b.Scale(last)))}
	return s, ok && s[0].Add(s[1]).Finite()
}
