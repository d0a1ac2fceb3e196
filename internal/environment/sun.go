package environment

import (
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Sun is a panorama's brightest source, as a directional light.
type Sun struct {
	Toward vmath.Vec3d
	// Color is what a white matt surface that faces it shows.
	Color vmath.Vec3
}

// takeSun removes what stands far above the mean around the brightest point of the sky, and returns it.
func takeSun(p *scene.Panorama) Sun {
	const lowest, reach, standingOut = 0.1, 0.94, 8 // a sine, a cosine and a multiple of the mean
	var mean, brightest float64
	peak := vmath.Vec3d{0, 1, 0}
	eachTexel(p, func(texel *vmath.Vec3, toward vmath.Vec3d, solidAngle float64) {
		mean += luminance(*texel) * solidAngle / (4 * math.Pi)
		if toward[1] > lowest && luminance(*texel) > brightest {
			brightest, peak = luminance(*texel), toward
		}
	})
	sun := Sun{Toward: peak.Scale(1e-9)}
	eachTexel(p, func(texel *vmath.Vec3, toward vmath.Vec3d, solidAngle float64) {
		if level := luminance(*texel); level > standingOut*mean && toward.Dot(peak) > reach {
			excess := texel.Scale(float32(1 - standingOut*mean/level))
			*texel = texel.Sub(excess)
			sun.Color = sun.Color.Add(excess.Scale(float32(solidAngle / math.Pi)))
			sun.Toward = sun.Toward.Add(toward.Scale(luminance(excess) * solidAngle))
		}
	})
	sun.Toward = sun.Toward.Unit()
	return sun
}
