// Package environment prepares a panorama for lighting: its irradiance, its
// reflections at each roughness, and its sun. Every back end uses the result.
package environment

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// direction returns the direction at u, v of a panorama, with v from the top.
func direction(u, v float64) vmath.Vec3d {
	sinAround, cosAround := math.Sincos(2 * math.Pi * (u - 0.5))
	sinDown, cosDown := math.Sincos(math.Pi * v)
	return vmath.Vec3d{sinDown * sinAround, cosDown, -sinDown * cosAround}
}

// paint makes a panorama, twice as wide as high, from the light at each u, v.
func paint(width int, light func(u, v float64) vmath.Vec3) *scene.Panorama {
	p := &scene.Panorama{Width: width, Height: width / 2, Pixels: make([]vmath.Vec3, width*width/2)}
	parallel.Each(p.Height, func(y int) {
		for x := range width {
			p.Pixels[y*width+x] = light((float64(x)+0.5)/float64(width), (float64(y)+0.5)/float64(p.Height))
		}
	})
	return p
}

// eachTexel visits the texels with their directions and solid angles.
func eachTexel(p *scene.Panorama, visit func(texel *vmath.Vec3, toward vmath.Vec3d, solidAngle float64)) {
	for y := range p.Height {
		v := (float64(y) + 0.5) / float64(p.Height)
		solidAngle := 2 * math.Pi * math.Pi * math.Sin(math.Pi*v) / float64(p.Width*p.Height)
		for x := range p.Width {
			visit(&p.Pixels[y*p.Width+x], direction((float64(x)+0.5)/float64(p.Width), v), solidAngle)
		}
	}
}

func coordinates(toward fast.V) (u, v float64) {
	return 0.5 + math.Atan2(toward.X, -toward.Z)/(2*math.Pi), math.Acos(min(max(toward.Y, -1), 1)) / math.Pi
}

func bilinear(p *scene.Panorama, u, v float64) fast.V {
	x, y := (u+1)*float64(p.Width)-0.5, min(max(v*float64(p.Height)-0.5, 0), float64(p.Height-1))
	if math.IsNaN(x + y) {
		return fast.V{}
	}
	left, right := uint32(x)%uint32(p.Width), (uint32(x)+1)%uint32(p.Width)
	above, below := p.Pixels[int(y)*p.Width:], p.Pixels[min(int(y)+1, p.Height-1)*p.Width:]
	across, down := x-float64(int(x)), y-float64(int(y))
	return fast.Widen(&above[left]).Lerp(fast.Widen(&above[right]), across).Lerp(fast.Widen(&below[left]).Lerp(fast.Widen(&below[right]), across), down)
}

// resized resamples to a width, halving as often as it must so that no texel is skipped.
func resized(p *scene.Panorama, width int) *scene.Panorama {
	if p.Width == width && p.Height == width/2 {
		return p
	}
	if p.Width > 2*width {
		p = resized(p, 2*width)
	}
	return paint(width, func(u, v float64) vmath.Vec3 { return bilinear(p, u, v).F32() })
}

// trilinear reads a chain of ever smaller panoramas between two of its levels.
func trilinear(levels []*scene.Panorama, toward fast.V, level float64) fast.V {
	u, v := coordinates(toward)
	if level = min(level, float64(len(levels)-1)); !(level > 0) {
		return bilinear(levels[0], u, v)
	}
	finer := min(int(level), len(levels)-2)
	return bilinear(levels[finer], u, v).Lerp(bilinear(levels[finer+1], u, v), level-float64(finer))
}

func luminance(c vmath.Vec3) float64 { return float64(c.Dot(vmath.Vec3{0.2126, 0.7152, 0.0722})) }
