package shadow

import (
	"math"

	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	maxCascades = 4
	// coarsest is how many pixels wide a texel may look before a finer layer is worth drawing.
	coarsest = 1.5
)

// cascades adds finer layers, nearest first, over the slices of the view in which
// the whole scene's texels would look coarse (Engel 2006; logarithmic splits).
func (w *whole) cascades(st *stage.Stage, layers []Layer) []Layer {
	near, far := visibleDepths(st)
	if len(w.layers) == 0 || near >= far {
		return layers
	}
	view := &st.Whole
	pixel := 1 / st.PixelsPerUnit() // at depth 1, or everywhere if parallel
	texel := w.texelNear(view.PointAt(0, 0, min(max(view.Distance(), near), far)))
	count := 1
	if view.Parallel {
		if texel <= coarsest*pixel {
			return layers
		}
	} else {
		far = min(far, texel/(coarsest*pixel))
		if far <= near {
			return layers
		}
		count = min(int(math.Ceil(math.Log(far/near)/math.Log(2.5))), maxCascades)
	}
	ratio := 1.0
	if count > 1 {
		ratio = min(math.Pow(far/near, 1/float64(count)), 5)
	}
	for i := count - 1; i >= 0; i-- {
		end := far / math.Pow(ratio, float64(i))
		if region := seenBetween(st, near, end, w.lens.frame()); !region.Empty() {
			if layer, ok := w.lens.around(region); ok && layer.texelAt(region.Center()) < 0.7*w.texelNear(region.Center()) {
				layers = append(layers, layer)
			}
		}
		near = end
	}
	return layers
}

// texelNear returns the width of the whole scene's texels around p.
func (w *whole) texelNear(p vmath.Vec3d) float64 {
	if !w.lens.Positional() {
		return w.layers[0].Texel
	}
	return w.layers[0].Texel * p.Sub(w.lens.Position.XYZ()).Len()
}

// visibleDepths bounds the depth of everything in view that can show a shadow map.
func visibleDepths(st *stage.Stage) (near, far float64) {
	seen := seenBetween(st, st.Whole.Near, st.Whole.Far, st.Whole.WorldToEye)
	return max(-seen.Max[2], st.Whole.Near), min(-seen.Min[2], st.Whole.Far)
}

// seenBetween returns a box around the receivers in one slice of the view, in a frame.
func seenBetween(st *stage.Stage, near, far float64, frame vmath.Mat4d) vmath.Box {
	receivers := st.List.Bounds()
	if st.Ground.Present && !st.Ground.Soft {
		receivers = st.Extent
	}
	volume := spatial.FrustumOf(st.Whole.WorldToClip())
	depth := st.Whole.WorldToEye.Row(2).Scale(-1)
	volume[4], volume[5] = depth.Add(vmath.Vec4d{3: -near}), depth.Scale(-1).Add(vmath.Vec4d{3: far})
	var corners [8]vmath.Vec3d
	for i := range corners {
		corners[i] = st.Whole.PointAt(float64(i&1*2-1), float64(i&2-1), [2]float64{near, far}[i>>2])
	}
	return volume.Clip(&corners, receivers, &frame)
}

// frame is where regions are measured: across the rays of the sun, and for any other light in the world.
func (l *lens) frame() vmath.Mat4d {
	if l.Positional() {
		return vmath.Identity()
	}
	return l.sunView()
}

// around returns a layer over a region of its frame. Its size and place move in whole steps, so
// it is seldom redrawn, and its texels do not crawl, as the camera moves.
func (l *lens) around(region vmath.Box) (Layer, bool) {
	const growth, steps = 1.25, 8
	size := region.Size()
	reach := 1.3 * size.Len() / 2
	if !l.Positional() {
		reach = 1.18 * max(size[0], size[1]) / 2 // room for half a step and the guard
	}
	half := math.Pow(growth, math.Ceil(math.Log(max(reach, 1e-6*l.bounds.Size().Len()))/math.Log(growth)))
	step := 2 * half / steps
	snap := func(p vmath.Vec3d) vmath.Vec3d {
		return vmath.Vec3d{math.Round(p[0] / step), math.Round(p[1] / step), math.Round(p[2] / step)}.Scale(step)
	}
	if !l.Positional() {
		center := snap(region.Center())
		return l.parallel(center[0], center[1], half), true
	}
	axis, slope := l.coneAround(snap(region.Center()), half)
	if slope > widestSlope {
		return Layer{}, false
	}
	return l.cone(axis, slope), true
}
