package stage

import (
	"cmp"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// StrokeLift returns how far a line or point is brought toward the eye, at a
// clip-space w of 1, so that the faces on which it lies do not hide it.
func (st *Stage) StrokeLift(width float64) float64 {
	return (1 + 1.5*min(width, 6)) / st.PixelsPerUnit()
}

// EachStippleStart tells for each line how many pixels of its strip come before it,
// counted along the longer axis as OpenGL counts them.
func (st *Stage) EachStippleStart(lines *scene.Mesh, world *vmath.Mat4d, visit func(pixels float64)) {
	toClip, travelled := st.Whole.WorldToClip().Mul(*world), 0.0
	for line := range lines.Count() {
		from, to := lines.Positions[lines.Indices[2*line]], lines.Positions[lines.Indices[2*line+1]]
		if line > 0 && from != lines.Positions[lines.Indices[2*line-1]] {
			travelled = 0
		}
		visit(travelled)
		if a, b := toClip.Apply(from.F64().Extend(1)), toClip.Apply(to.F64().Extend(1)); a[3] > 0 && b[3] > 0 {
			travelled += max(math.Abs(a[0]/a[3]-b[0]/b[3])*float64(st.Shot.Width), math.Abs(a[1]/a[3]-b[1]/b[3])*float64(st.Shot.Height)) / 2
		}
	}
}

// LineWidth returns the width of a surface's lines, in pixels.
func (st *Stage) LineWidth(s *Surface) float64 {
	return *cmp.Or(s.Material.LineWidth, &st.Settings.LineWidth)
}

// Stippled reports whether the surface's lines have gaps.
func (s *Surface) Stippled() bool { return s.Material.Stipple != 0xffff && s.Material.Stipple != 0 }

// PointSize returns a point's width in pixels, for a unit scale at a clip-space w of 1, and
// the least and most that it may be. Left to itself, it makes the points of a scanned surface
// just close its gaps, and a few lone points into dots.
func (st *Stage) PointSize(s *Surface) (nominal, least, most float64) {
	if size := cmp.Or(s.Material.PointSize, st.Settings.PointSize); size != nil {
		return 0, *size, *size
	}
	height := float64(st.Shot.Height)
	least, most = max(1.5, height/500), max(3, height/90)
	spacing := 1.3 * st.List.MeshBounds(s.Mesh).Size().Len() / math.Sqrt(float64(s.Mesh.Count()))
	if spacing == 0 {
		least = most
	} else if st.Inspector.IsGuide(s.Material) { // vertices should be told apart
		spacing, most = spacing/4, max(3, height/200)
	}
	return spacing * st.PixelsPerUnit(), least, most
}
