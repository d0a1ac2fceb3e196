package vector

import (
	"image/color"
	"math/bits"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// sceneLines returns the scene's own lines and points, and its guides, in their own colours.
func (v *view) sceneLines() []mark {
	var pens groups[pen, segment]
	for item := range v.List.Items {
		mesh, toClip := v.List.Items[item].Mesh, v.toClip(item)
		if mesh.Primitive == scene.Triangles {
			continue
		}
		p, ends := v.penOf(item), 1
		if mesh.Primitive == scene.Lines {
			ends = 2
		}
		for i := range mesh.Count() {
			from, to := mesh.Indices[ends*i], mesh.Indices[ends*i+ends-1]
			s, inView := v.segment(&toClip, mesh.Positions[from], mesh.Positions[to])
			var passes bool
			if p.stroke, passes = v.colorOf(item, [3]uint32{from, to, to}, vmath.Vec3{0.5, 0.5, 0}); inView && passes {
				p.stroke = v.legible(p.stroke)
				pens.add(p, s)
			}
		}
	}
	return gather(len(pens.keys), 1, func(i, _ int) []mark {
		p := pens.keys[i]
		if p.layer == linesLayer {
			return v.inked(pens.members[i], p)
		}
		dots := mark{pen: p}
		seen, _ := v.hide(pens.members[i])
		for _, s := range seen {
			dots.paths = append(dots.paths, []clip.Point{flat(s[0]), flat(s[0])})
		}
		return []mark{dots}
	})
}

// legible gives the drawing's ink to a colour that would be lost on the paper, as white lines are. In a
// shaded drawing, a line may have faces behind it instead.
func (v *view) legible(c color.NRGBA) color.NRGBA {
	const contrast = 24
	paper := v.bytes(v.Background)
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) < contrast }
	if v.Settings.Drawing != scene.DrawingShaded && near(c.R, paper.R) && near(c.G, paper.G) && near(c.B, paper.B) && paper.A > 0 {
		return v.ink
	}
	return c
}

// penOf returns the pen of an item's lines or points, less its colour.
func (v *view) penOf(item int) pen {
	s := v.Placements[item].Surface
	if s.Mesh.Primitive == scene.Points {
		nominal, least, most := v.PointSize(s)
		toClip := v.toClip(item)
		w := toClip.Apply(v.List.MeshBounds(s.Mesh).Center().Extend(1))[3]
		return pen{layer: pointsLayer, width: min(max(nominal*v.Placements[item].ToEye.Column(0).XYZ().Len()/max(w, 1e-30), least), most)}
	}
	p := pen{layer: linesLayer, width: v.LineWidth(s)}
	if s.Stippled() {
		p.dashes = dashes(stippleRuns(s.Material.Stipple, float64(s.Material.StippleFactor))...)
	}
	return p
}

// stippleRuns returns the lengths of a pattern's dashes and gaps in turn.
func stippleRuns(pattern uint16, factor float64) (runs []float64) {
	for left := 16; left > 0 || len(runs)%2 == 1; pattern = ^pattern {
		run := min(bits.TrailingZeros16(^pattern), left)
		runs, pattern, left = append(runs, float64(run)*factor), pattern>>run, left-run
	}
	return runs
}
