package ground

import (
	"math"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

// oversample is the number of map texels along a cell, so that thin parts are not missed.
const oversample = 2

// blockerMap is a shadow map on the ground's grid. Heights are measured in cells.
type blockerMap struct {
	width, height   int
	lowest, opacity []float32
}

func mapBlockers(st *stage.Stage, toLight vmath.Vec3d, width, height int, cell float64) *blockerMap {
	m := &blockerMap{width: width * oversample, height: height * oversample}
	m.lowest, m.opacity = make([]float32, m.width*m.height), make([]float32, m.width*m.height)
	area := st.Ground.Area
	size := area.Size()
	// Texel centres land on whole numbers.
	toMap := vmath.Translate(vmath.Vec3d{-0.5, 0, -0.5}).
		Mul(vmath.Scale(vmath.Vec3d{float64(m.width) / size[0], 1 / cell, float64(m.height) / size[2]})).
		Mul(vmath.Shear(-toLight[0]/toLight[1], 0, 0, 0, 0, -toLight[2]/toLight[1])).
		Mul(vmath.Translate(area.Min.Scale(-1)))
	var projected []vmath.Vec3
	for i := range st.Surfaces {
		surface := &st.Surfaces[i]
		if !surface.Casts() {
			continue
		}
		for _, item := range surface.Items {
			projected = project(projected, surface.Mesh.Positions, toMap.Mul(st.List.Items[item].World).F32())
			for indices := surface.Mesh.Indices; len(indices) >= 3; indices = indices[3:] {
				m.fill(surface, projected, (*[3]uint32)(indices))
			}
		}
	}
	return m
}

func project(into, positions []vmath.Vec3, m vmath.Mat4) []vmath.Vec3 {
	if cap(into) < len(positions) {
		into = make([]vmath.Vec3, len(positions))
	}
	into = into[:len(positions)]
	for i := range positions {
		x, y, z := positions[i][0], positions[i][1], positions[i][2]
		into[i][0] = m[0]*x + m[4]*y + m[8]*z + m[12]
		into[i][1] = m[1]*x + m[5]*y + m[9]*z + m[13]
		into[i][2] = m[2]*x + m[6]*y + m[10]*z + m[14]
	}
	return into
}

// span returns the texels whose centres lie between the least and greatest of three coordinates.
func span(a, b, c float32, limit int) (first, last int) {
	// Adding 1 makes truncation round down for everything on the map.
	i, j, k := int(a+1), int(b+1), int(c+1)
	return max(min(i, j, k), 0), min(max(i, j, k)-1, limit-1)
}

func (m *blockerMap) fill(surface *stage.Surface, points []vmath.Vec3, corners *[3]uint32) {
	a, b, c := &points[corners[0]], &points[corners[1]], &points[corners[2]]
	left, right := span(a[0], b[0], c[0], m.width)
	if left > right {
		return
	}
	top, bottom := span(a[2], b[2], c[2], m.height)
	bx, bz, cx, cz := b[0]-a[0], b[2]-a[2], c[0]-a[0], c[2]-a[2]
	area := bx*cz - bz*cx
	if area == 0 {
		return
	}
	for z := top; z <= bottom; z++ {
		for x := left; x <= right; x++ {
			px, pz := float32(x)-a[0], float32(z)-a[2]
			u, v := (px*cz-pz*cx)/area, (bx*pz-bz*px)/area
			if u < 0 || v < 0 || u+v > 1 {
				continue
			}
			m.block(z*m.width+x, a[1]+u*(b[1]-a[1])+v*(c[1]-a[1]), surface.ShadowOpacity()*surface.CoverageAt(corners, u, v))
		}
	}
}

func (m *blockerMap) block(texel int, height, opacity float32) {
	if opacity > 0 && (m.opacity[texel] == 0 || height < m.lowest[texel]) {
		m.lowest[texel] = height
	}
	m.opacity[texel] = max(m.opacity[texel], opacity)
}

// soften returns the share of light lost in each cell, as percentage-closer soft
// shadows do (Fernando 2005). Blockers count for less by e for each reach of height.
func (m *blockerMap) soften(spread, reach float32) grid {
	width, height := m.width/oversample, m.height/oversample
	lost, nearness := newGrid(width, height), newGrid(width, height)
	for i, opacity := range m.opacity {
		if opacity > 0 {
			lowest := max(m.lowest[i], 0)
			share := opacity * float32(math.Exp(float64(-lowest/reach))) / (oversample * oversample)
			cell := i/m.width/oversample*width + i%m.width/oversample
			lost.values[cell] += share
			nearness.values[cell] += share / (0.9 + spread*lowest)
		}
	}
	// The harmonic mean of the blockers around a cell lets the nearest decide its blur.
	const search, widest = 9, 14
	weight, nearness := lost.spread(search), nearness.spread(search)
	radius := func(cell int) float32 {
		return min((weight.values[cell]+1e-5*widest)/(nearness.values[cell]+1e-5), widest)
	}
	return lost.blur(radius).blur(radius)
}
