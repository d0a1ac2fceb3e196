package stage

import (
	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene/vmath"
)

// addStudio adds a warm key light and a cool sky, or a panorama's own sun. They stay put as the camera
// moves, so the shadows do too, and need not be made again.
func (st *Stage) addStudio(shadowed bool) {
	if shadowed {
		st.Casters = 1
	}
	if e := &st.Environment; e.Custom {
		sun := e.Sun.Color.Scale(e.Intensity)
		st.Lights = append(st.Lights, directional(e.FromWorld.Transpose().Direction(e.Sun.Toward), sun, sun))
		return
	}
	key := vmath.Vec3{0.92, 0.87, 0.79}
	st.Lights = append(st.Lights, directional(camera.Direction(st.Settings.KeyAzimuth, st.Settings.KeyAltitude), key, key))
	st.Sky = vmath.Vec3{0.19, 0.205, 0.235}.Scale(st.Environment.Intensity)
	st.Bounce = vmath.Vec3{0.07, 0.066, 0.062}.Scale(st.Environment.Intensity)
}

// addCameraLights adds the fill and rim lights, which travel with the camera so that no side is dark.
func (st *Stage) addCameraLights() {
	toWorld := st.View.EyeToWorld()
	fill, rim := vmath.Vec3{0.24, 0.245, 0.26}, vmath.Vec3{0.3, 0.31, 0.34}
	st.Lights = append(st.Lights,
		directional(toWorld.Direction(camera.Direction(25, 0)), fill, fill.Scale(0.5)),
		directional(toWorld.Direction(camera.Direction(125, 20)), rim, rim),
	)
}
