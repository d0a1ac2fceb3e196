package environment

import (
	"math"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// softbox is a glowing rectangle that faces the middle of the studio.
type softbox struct {
	toward, right, up vmath.Vec3d
	width, height     float64 // tangents of its half angles
	light             vmath.Vec3
}

func newSoftbox(azimuth, altitude, width, height float64, light vmath.Vec3) softbox {
	toward, right := camera.Direction(azimuth, altitude), camera.Direction(azimuth+90, 0)
	return softbox{toward, right, toward.Cross(right), width, height, light}
}

func (s *softbox) seenAlong(d vmath.Vec3d) vmath.Vec3 {
	depth := d.Dot(s.toward)
	if depth <= 0 {
		return vmath.Vec3{}
	}
	outside := max(math.Abs(d.Dot(s.right))/depth-s.width, math.Abs(d.Dot(s.up))/depth-s.height)
	return s.light.Scale(float32(smoothstep(0.04, -0.04, outside)))
}

// studio paints a grey room with a pale floor and four lamps: something for metal to reflect.
func studio() *scene.Panorama {
	lamps := []softbox{
		newSoftbox(-20, 48, 0.42, 0.3, vmath.Vec3{2.8, 2.7, 2.5}),
		newSoftbox(100, 18, 0.16, 0.5, vmath.Vec3{2, 2.1, 2.3}),
		newSoftbox(-115, 22, 0.2, 0.45, vmath.Vec3{1.7, 1.75, 1.85}),
		newSoftbox(175, 55, 0.5, 0.14, vmath.Vec3{1.5, 1.55, 1.65}),
	}
	return paint(4*filteredWidth, func(u, v float64) vmath.Vec3 {
		d := direction(u, v)
		wall := vmath.Vec3{0.07, 0.075, 0.09}.Lerp(vmath.Vec3{0.26, 0.275, 0.3}, float32(smoothstep(0, 0.9, d[1])))
		floor := vmath.Vec3{0.17, 0.18, 0.195}.Lerp(vmath.Vec3{0.36, 0.36, 0.37}, float32(smoothstep(0, -0.6, d[1])))
		light := floor.Lerp(wall, float32(smoothstep(-0.06, 0.06, d[1])))
		for i := range lamps {
			light = light.Add(lamps[i].seenAlong(d))
		}
		return light
	})
}

func smoothstep(from, to, x float64) float64 {
	t := min(max((x-from)/(to-from), 0), 1)
	return t * t * (3 - 2*t)
}
