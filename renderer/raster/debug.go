package raster

import (
	"image"
	"image/color"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// countSides counts a side of a volume at the samples where it is seen.
func (f *frame) countSides(b *brush, spans []span, light int) {
	sides := f.volumes.sides[light]
	for at, z := range b.samples(spans) {
		if z > f.nearness[at] && sides[at] < math.MaxUint8 {
			sides[at]++
		}
	}
}

// tintVolumes lays a veil of each light's colour on the pixel's samples, for every side before them.
func (p *painter) tintVolumes() {
	for light, sides := range p.volumes.sides {
		tint := [...]vmath.Vec4{{1, 0.55, 0.05, 1}, {0.1, 0.55, 1, 1}, {0.9, 0.15, 0.6, 1}}[light%3]
		for i := range p.pattern {
			left := float32(math.Pow(0.88, float64(sides[p.first+i])))
			p.colors[i] = p.colors[i].Scale(left).Add(tint.Scale(1 - left))
		}
	}
}

// showShadowMaps draws every map, in rows along the bottom of the picture.
func (f *frame) showShadowMaps(img *image.NRGBA) {
	if f.Settings.Debug != scene.DebugShadowMap {
		return
	}
	all, size := slices.Concat(f.maps.lights...), f.maps.atlas.Size
	pitch := max(min(f.Height/2, f.Width), 1)
	for pitch > 1 && (f.Width/pitch)*(f.Height/2/pitch) < len(all) {
		pitch--
	}
	columns, gap := f.Width/pitch, pitch/30
	for i := range all {
		left, top, side := i%columns*pitch+gap, f.Height-(i/columns+1)*pitch+gap, pitch-2*gap
		for y := range side {
			for x := range side {
				img.SetNRGBA(left+x, top+y, all[i].shown((2*y+1)*size/(2*side)*size+(2*x+1)*size/(2*side)))
			}
		}
	}
}

// shown is bright near the light.
func (m *shadowMap) shown(texel int) color.NRGBA {
	if m.nearness[texel] == 0 {
		return color.NRGBA{18, 23, 36, 255}
	}
	depth, ratio := 1-float64(m.nearness[texel]), m.NearOverFar()
	t := min(max((1.15-depth*ratio/(1-depth*(1-ratio)))/1.1, 0), 1)
	grey := srgb.Byte(float32(t * t * (3 - 2*t)))
	return color.NRGBA{grey, grey, grey, 255}
}
