package stage

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Ground is a level surface under the scene that shows nothing but shadow.
type Ground struct {
	Present bool
	// Area is flat, and wide enough for the shadows to fade before its edge.
	Area vmath.Box
	// Soft is whether the shadow comes from package ground, with a true penumbra.
	// Otherwise the ground takes shadows as any other surface does.
	Soft bool
}

func (st *Stage) setGround() {
	bounds := st.List.Bounds()
	st.Ground, st.Extent = Ground{}, st.listExtent
	size := bounds.Size().Len()
	if !st.Settings.Ground || st.Casters == 0 || size == 0 {
		return
	}
	// A hair below the scene, so that a face that lies on the ground stays in front of it.
	level := min(bounds.Min[1], st.lowest.level) - 2e-4*size
	area := bounds
	for i := range st.Casters {
		for corner := range 8 {
			area = area.Grow(shadowOnLevel(bounds.Corner(corner), st.Lights[i].Position, level, 3*size))
		}
	}
	margin := 0.06*area.Size().Len() + 0.3*bounds.Size()[1]
	area.Min = vmath.Vec3d{area.Min[0] - margin, level, area.Min[2] - margin}
	area.Max = vmath.Vec3d{area.Max[0] + margin, level, area.Max[2] + margin}
	key := st.Lights[0].Position
	sunlit := st.Casters == 1 && key[3] == 0 && key[1] > 0
	st.Ground = Ground{true, area, sunlit && st.Settings.Shadows == scene.ShadowsMap && st.isOneObject()}
	st.Extent = st.Extent.Union(area)
}

// shadowOnLevel returns where the light throws p, but no farther from p than reach.
func shadowOnLevel(p vmath.Vec3d, light vmath.Vec4d, level, reach float64) vmath.Vec3d {
	away := p.Scale(light[3]).Sub(light.XYZ()).Unit()
	if away[1] < 0 {
		reach = min(reach, (level-p[1])/away[1])
	}
	return p.Add(away.Scale(reach))
}

// isOneObject tells a product from a landscape of small things, whose shadows one soft picture could not resolve.
func (st *Stage) isOneObject() bool {
	size := st.List.Bounds().Size()
	if size[1] > size.Len()/16 {
		return true
	}
	for i := range st.List.Items {
		if st.List.Items[i].Bounds.Size().Len() > size.Len()/16 {
			return true
		}
	}
	return false
}
