package control

import (
	"math"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// SwingLight carries a light round a centre by degrees to the right and upward, a
// spot keeping its aim relative to the centre. It returns where the light then stands.
func SwingLight(light *scene.Light, center vmath.Vec3d, rightward, upward float64) (azimuth, altitude float64) {
	toward := light.Position.Sub(center)
	if light.Type == scene.Directional {
		toward = light.Direction.Scale(-1)
	}
	azimuth = vmath.Degrees(math.Atan2(toward[0], toward[2]))
	before := vmath.Degrees(math.Atan2(toward[1], math.Hypot(toward[0], toward[2])))
	// Short of the pole, where the azimuth would be lost.
	altitude = min(max(before+upward, -89), 89)
	turn := vmath.Rotate(rightward, vmath.Vec3d{0, 1, 0}).Mul(vmath.Rotate(altitude-before, camera.Direction(azimuth-90, 0)))
	light.Direction = turn.Direction(light.Direction)
	if light.Type != scene.Directional {
		light.Position = turn.About(center).Point(light.Position)
	}
	return math.Remainder(azimuth+rightward, 360), altitude
}
