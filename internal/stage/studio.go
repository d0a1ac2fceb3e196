package stage

import (
	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene/vmath"
)

// addStudio adds a warm key light and a cool sky. They stay put as the camera
// moves, so the shadows do too, and need not be made again.
func (st *Stage) addStudio(shadowed bool) {
	key := vmath.Vec3{0.92, 0.87, 0.79}
	toward := camera.Direction(st.Settings.KeyAzimuth, st.Settings.KeyAltitude)
	st.Lights = append(st.Lights, directional(toward, key, key))
	if shadowed {
		st.Casters = 1
	}
	st.Sky, st.Bounce = vmath.Vec3{0.19, 0.205, 0.235}, vmath.Vec3{0.07, 0.066, 0.062}
}

// addCameraLights adds the fill and rim lights, which travel with the camera so that no side is dark.
func (st *Stage) addCameraLights() {
	toWorld := st.View.EyeToWorld()
	fill, rim := vmath.Vec3{0.2, 0.205, 0.22}, vmath.Vec3{0.3, 0.31, 0.34}
	st.Lights = append(st.Lights,
		directional(toWorld.Direction(camera.Direction(25, 0)), fill, fill.Scale(0.5)),
		directional(toWorld.Direction(camera.Direction(125, 20)), rim, rim),
	)
}
