package raster

import (
	"image"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const largestMap = 4096

// shadowMaps holds a picture of nearness for each of the atlas's layers (Williams 1978).
type shadowMaps struct {
	atlas  shadow.Atlas
	lights [][]shadowMap
	// dithered is whether any caster lets some light through.
	dithered bool
	// kept has the pictures that can serve again while the draw list stays at revision.
	kept     map[shadow.Layer][]float32
	revision uint64
}

type shadowMap struct {
	*shadow.Layer
	nearness []float32
	eyeToMap vmath.Mat4d
	// axis is the way that it faces, in eye space.
	axis vmath.Vec3
}

func (f *frame) drawShadowMaps() {
	m := &f.maps
	old := m.kept
	if m.lights, m.kept = nil, nil; !f.uses(scene.ShadowsMap) {
		return
	}
	m.atlas.Update(f.Stage, largestMap)
	m.dithered = slices.ContainsFunc(f.Surfaces, func(s stage.Surface) bool { return s.Casts() && s.CastsPartly() })
	// A material can change while the list does not, so only the shadows of solid things are kept.
	solid := !slices.ContainsFunc(f.Surfaces, func(s stage.Surface) bool { return !castsFully(&s) })
	if !solid || m.revision != f.List.Revision {
		old = nil
	}
	drawn := map[shadow.Layer][]float32{}
	m.lights = make([][]shadowMap, f.Casters)
	for light, layers := range m.atlas.Lights {
		for i := range layers {
			layer := &layers[i]
			through := newLens(layer.WorldToClip(), m.atlas.Size, m.atlas.Size)
			if drawn[*layer] = old[*layer]; drawn[*layer] == nil {
				drawn[*layer] = f.drawShadowMap(&through)
			}
			axis := layer.WorldToLight.Mul(f.EyeToWorld).Row(2).XYZ().F32()
			m.lights[light] = append(m.lights[light], shadowMap{layer, drawn[*layer], through.toScreen.Mul(f.EyeToWorld), axis})
		}
	}
	if solid && f.ctx.Err() == nil {
		m.kept, m.revision = drawn, f.List.Revision
	}
}

func castsFully(s *stage.Surface) bool { return s.Coverage == stage.Opaque && !s.CastsPartly() }

func (f *frame) drawShadowMap(through *lens) []float32 {
	size := f.maps.atlas.Size
	texels := newGrid(image.Rect(0, 0, size, size), samplePattern(1))
	nearness := make([]float32, texels.size())
	f.drawTriangles(pass{through, &texels, func(s *stage.Surface) bool { return s.Casts() && castsFully(s) }, false, func(b *brush, t *triangle) {
		for at, z := range b.samples(b.scan(t)) {
			nearness[at] = max(nearness[at], z)
		}
	}})
	f.drawTriangles(pass{through, &texels, func(s *stage.Surface) bool { return s.Casts() && !castsFully(s) }, false, func(b *brush, t *triangle) {
		for at, z := range b.samples(b.scan(t)) {
			if z > nearness[at] && b.stopped(f, through, t.primitive, at) >= ditherThreshold(at%size, at/size) {
				nearness[at] = z
			}
		}
	}})
	return nearness
}

// ditherThreshold is Bayer's (1973). The filter is as wide as its pattern, so it averages out exactly.
func ditherThreshold(x, y int) float32 {
	mixed := x ^ y
	return (float32(mixed&1<<3|y&1<<2|mixed&2|y&2>>1) + 0.5) / 16
}

// arriving looks a fragment up in the finest map that holds it. It is lifted off its own surface
// just as shadow.glsl and shadowmap.glsl lift it, which see.
func (m *shadowMaps) arriving(index int, light *stage.Light, f *shade.Fragment) float32 {
	width, size := 3, float64(m.atlas.Size)
	if m.dithered {
		width = 4
	}
	l, _ := shade.Toward(light, f.Position)
	lx, ly, lz, nx, ny, nz := float64(l[0]), float64(l[1]), float64(l[2]), float64(f.Face[0]), float64(f.Face[1]), float64(f.Face[2])
	x, y, z, facing := f.Position[0], f.Position[1], f.Position[2], nx*lx+ny*ly+nz*lz
	if f.Placement != nil && facing < 0.3 {
		lift := f.Facet * terminatorLift(float64(f.Smooth.Dot(l)), facing)
		x, y, z = x+lift*float64(f.Smooth[0]), y+lift*float64(f.Smooth[1]), z+lift*float64(f.Smooth[2])
	}
	reach := 0.7*float64(width) + 0.4
	for i := range m.lights[index] {
		layer := &m.lights[index][i]
		t, cosine := &layer.eyeToMap, nx*float64(layer.axis[0])+ny*float64(layer.axis[1])+nz*float64(layer.axis[2])
		needed := 0.5 + reach*math.Sqrt(math.Abs(1-cosine*cosine))
		lightward, texel := min(needed, reach/2), layer.Texel*(t[3]*x+t[7]*y+t[11]*z+t[15])
		toLight, outward := lightward*texel, (needed-lightward*max(facing, 0))*texel
		px, py, pz := x+lx*toLight+nx*outward, y+ly*toLight+ny*outward, z+lz*toLight+nz*outward
		scale := 1 / (t[3]*px + t[7]*py + t[11]*pz + t[15])
		u, v := (t[0]*px+t[4]*py+t[8]*pz+t[12])*scale, (t[1]*px+t[5]*py+t[9]*pz+t[13])*scale
		if scale > 0 && u > 4 && u < size-4 && v > 4 && v < size-4 {
			return layer.percentageCloser(u, v, float32(max((t[2]*px+t[6]*py+t[10]*pz+t[14])*scale, 0)), width, m.atlas.Size)
		}
	}
	return 1
}

// terminatorLift is the share of a facet's size that sees over its edge, given how the smooth surface and the facet face the light.
func terminatorLift(smooth, facet float64) float64 {
	t := max(facet/0.3, 0)
	return min(max(smooth-facet, 0), 0.5) * (1 - t*t*(3-2*t))
}

// percentageCloser returns how much of a box of texels around u, v has nothing nearer than z (Reeves et al. 1987).
func (m *shadowMap) percentageCloser(u, v float64, z float32, width, size int) float32 {
	u, v = u-float64(width)/2, v-float64(width)/2
	left, top := int(u), int(v)
	across, down := int(pixel*(u-float64(left))), int(pixel*(v-float64(top)))
	lit := func(nearness float32) int {
		if z >= nearness {
			return 1
		}
		return 0
	}
	sum := 0
	for y := 0; y <= width; y++ {
		row := m.nearness[(top+y)*size+left:][:width+1]
		inRow := (pixel-across)*lit(row[0]) + across*lit(row[width])
		for _, nearness := range row[1:width] {
			inRow += pixel * lit(nearness)
		}
		switch y {
		case 0:
			sum += (pixel - down) * inRow
		case width:
			sum += down * inRow
		default:
			sum += pixel * inRow
		}
	}
	return float32(sum) / float32(width*width*pixel*pixel)
}
