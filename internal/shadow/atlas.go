package shadow

import (
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	// MaxLayers is the most that one light has: its cascades and the faces of a cube.
	MaxLayers = maxCascades + 6

	widestSlope = 1.5      // beyond it, the faces of a cube spend texels better than one cone
	texelBudget = 96 << 20 // for all lights together
)

// Atlas lays out the shadow maps of a picture. The zero value is ready for Update.
type Atlas struct {
	// Size is the side of every layer, in texels.
	Size int
	// Lights has each casting light's layers, finest first; a point uses the first that holds it.
	Lights [][]Layer

	wholes []whole
}

// whole is the layers that cover all casters for one light, and what they were made for.
type whole struct {
	lens     lens
	revision uint64
	layers   []Layer
}

// Update fits the layers to the stage. A layer that need not change comes out
// exactly equal, so that its picture can be kept.
func (a *Atlas) Update(st *stage.Stage, largestSize int) {
	a.Size = sizeFor(st, largestSize)
	if len(a.Lights) != st.Casters {
		a.wholes, a.Lights = make([]whole, st.Casters), make([][]Layer, st.Casters)
	}
	for i := range a.Lights {
		w := &a.wholes[i]
		if l := newLens(st, st.Lights[i].Beam, a.Size); l != w.lens || st.List.Revision != w.revision {
			*w = whole{l, st.List.Revision, l.coverAll(st, w.layers[:0])}
		}
		a.Lights[i] = append(w.cascades(st, a.Lights[i][:0]), w.layers...)
	}
}

// Count returns the number of layers.
func (a *Atlas) Count() (count int) {
	for _, layers := range a.Lights {
		count += len(layers)
	}
	return count
}

// Has reports whether any light uses the layer.
func (a *Atlas) Has(layer *Layer) bool {
	return slices.ContainsFunc(a.Lights, func(layers []Layer) bool { return slices.Contains(layers, *layer) })
}

// sizeFor gives a framed model about two texels a pixel, within the budget.
func sizeFor(st *stage.Stage, largest int) int {
	layers := 0
	for i := range st.Casters {
		layers += 1 + maxCascades
		if st.Lights[i].Positional() {
			layers += 5
		}
	}
	size := min(max((2*min(st.Shot.Width, st.Shot.Height)+511)/512*512, 1024), 4096, largest)
	for size > 512 && size*size*layers > texelBudget {
		size -= 256
	}
	return size
}

func (l *lens) coverAll(st *stage.Stage, layers []Layer) []Layer {
	if l.bounds.Min == l.bounds.Max {
		return layers
	}
	if !l.Positional() {
		return append(layers, l.parallelAround(st))
	}
	axis, slope := l.coneAround(l.bounds.Center(), l.bounds.Size().Len()/2)
	if spot := math.Sqrt(1-l.CosCutoff*l.CosCutoff) / l.CosCutoff; l.Spot() && spot < slope {
		axis, slope = l.Axis, spot
	}
	if slope <= widestSlope {
		return append(layers, l.cone(axis, slope))
	}
	return l.cube(layers)
}

func (l *lens) parallelAround(st *stage.Stage) Layer {
	view := l.sunView()
	var middle [2]float64
	half := 1e-6 * l.bounds.Size().Len()
	for axis := range middle {
		row := view.Row(axis)
		high, low := st.List.Support(row.XYZ())+row[3], row[3]-st.List.Support(row.XYZ().Scale(-1))
		middle[axis], half = (high+low)/2, max(half, (high-low)/2)
	}
	return l.parallel(middle[0], middle[1], l.padded(half))
}

// cube adds the faces of a cube map that the light reaches and that see a caster. Each
// overlaps its neighbours by the guard, so that filtering shows no seam.
func (l *lens) cube(layers []Layer) []Layer {
	cornerAngle := math.Atan(math.Sqrt2)
	for face := range 6 {
		var axis vmath.Vec3d
		axis[face/2] = float64(1 - 2*(face%2))
		if l.Spot() && math.Acos(axis.Dot(l.Axis)) > math.Acos(l.CosCutoff)+cornerAngle {
			continue
		}
		layer := l.cone(axis, 1)
		if volume := spatial.FrustumOf(layer.WorldToClip()); volume.Touches(&l.bounds) {
			layers = append(layers, layer)
		}
	}
	return layers
}
