package control

import (
	"math"
	"testing"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

func TestASwungSpotStaysOnItsTarget(t *testing.T) {
	light := scene.Light{Type: scene.Spot, Position: vmath.Vec3d{1, 0, 2}, Direction: vmath.Vec3d{0, 0, -1}}
	azimuth, altitude := SwingLight(&light, vmath.Vec3d{1, 0, 0}, 90, 30)
	offset := vmath.Vec3d{math.Sqrt(3), 1, 0}
	if azimuth != 90 || altitude != 30 || light.Position.Sub(offset).Sub(vmath.Vec3d{1, 0, 0}).Len() > 1e-9 || light.Direction.Add(offset.Unit()).Len() > 1e-9 {
		t.Errorf("at %g, %g: %+v", azimuth, altitude, light)
	}
}
