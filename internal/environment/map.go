package environment

import (
	"math"
	"math/bits"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	widest    = 4096
	narrowest = 16
	// filteredWidth is fine enough for a roughness of ⅓ and more.
	filteredWidth = 64
)

// Map is a panorama made ready to light a scene.
type Map struct {
	// Levels halve in size. The first is the panorama itself and the last is its
	// reflection at roughness 1; each step up divides the roughness by √2.
	Levels []*scene.Panorama
	// Irradiance has a quadratic form for each channel: n·M·n, with w = 1, is the light that a white matt surface shows.
	Irradiance [3]vmath.Mat4d
	Sun        Sun
}

// Prepare filters a panorama; nil is the built-in studio. With liftSun, its brightest
// source becomes the Sun and leaves all but the first level, so that it can cast shadows.
func Prepare(source *scene.Panorama, liftSun bool) *Map {
	if source == nil {
		source = studio()
	}
	width := min(max(1<<(bits.Len(uint(source.Width))-1), 4*filteredWidth), widest)
	m := &Map{Levels: []*scene.Panorama{resized(source, width)}}
	plain := []*scene.Panorama{resized(m.Levels[0], width/2)}
	if liftSun {
		m.Sun = takeSun(plain[0])
	}
	for width := width / 4; width >= 4; width /= 2 {
		plain = append(plain, resized(plain[len(plain)-1], width))
	}
	for level := 1; width>>level >= narrowest; level++ {
		m.Levels = append(m.Levels, reflection(plain, level, width>>level))
	}
	m.Irradiance = irradiance(resized(plain[0], filteredWidth))
	return m
}

func reflection(plain []*scene.Panorama, level, width int) *scene.Panorama {
	if width > 2*filteredWidth { // a narrow lobe is close enough to a box four texels wide
		return resized(plain[level+1], width)
	}
	lobe := ggxLobe(float64(narrowest)/float64(width), plain[0].Width)
	return resized(paint(max(min(width/2, filteredWidth), narrowest), func(u, v float64) vmath.Vec3 {
		toward := direction(u, v)
		across := toward.Perpendicular()
		normal, tangent := fast.Load(&toward), fast.Load(&across)
		bitangent, sum := normal.Cross(tangent), fast.V{}
		for i := range lobe {
			s := &lobe[i]
			sum = sum.Add(trilinear(plain, tangent.Scale(s.toward[0]).Add(bitangent.Scale(s.toward[1])).Add(normal.Scale(s.toward[2])), s.level).Scale(float64(s.weight)))
		}
		return sum.F32()
	}), width)
}

type lobeSample struct {
	toward vmath.Vec3d
	level  float64
	weight float32
}

// ggxLobe samples the lobe seen face on (Karis 2013). Each sample reads a level as
// coarse as the share of the sphere that it stands for (Křivánek and Colbert 2008).
func ggxLobe(alpha float64, finestWidth int) (lobe []lobeSample) {
	const count, goldenAngle = 40, 2.399963229728653
	total := float32(0)
	for i := range count {
		share := (float64(i) + 0.5) / count
		cosSquared := (1 - share) / (1 + (alpha*alpha-1)*share) // of the half vector
		up := 2*cosSquared - 1
		if up <= 0 {
			continue
		}
		sin, cos := math.Sincos(float64(i) * goldenAngle)
		out, spread := math.Sqrt(1-up*up), cosSquared*(alpha*alpha-1)+1
		solidAngle := 4 * math.Pi * spread * spread / (alpha * alpha * count)
		level := math.Log2(math.Sqrt(solidAngle) * float64(finestWidth) / (2 * math.Pi))
		lobe, total = append(lobe, lobeSample{vmath.Vec3d{out * cos, out * sin, up}, level, float32(up)}), total+float32(up)
	}
	for i := range lobe {
		lobe[i].weight /= total
	}
	return lobe
}

// irradiance keeps the first three bands of spherical harmonics (Ramamoorthi and Hanrahan
// 2001), in which the clamped cosine of x is 3/32 + x/2 + 15x²/32.
func irradiance(p *scene.Panorama) (forms [3]vmath.Mat4d) {
	eachTexel(p, func(texel *vmath.Vec3, d vmath.Vec3d, solidAngle float64) {
		for channel, light := range texel {
			m, weight := &forms[channel], float64(light)*solidAngle/math.Pi
			m[15] += weight * 3 / 32
			for r := range 3 {
				m[12+r] += weight * d[r] / 2
				for c := range 3 {
					m[4*c+r] += weight * d[r] * d[c] * 15 / 32
				}
			}
		}
	})
	return forms
}

// Reflected returns the light from a unit direction, as a surface of some roughness blurs it.
func (m *Map) Reflected(toward vmath.Vec3d, roughness float64) vmath.Vec3 {
	return trilinear(m.Levels, fast.Load(&toward), float64(len(m.Levels)-1)+2*math.Log2(roughness)).F32()
}
