package shade

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Shadows is a back end's way to find them.
type Shadows interface {
	// Arriving returns the share of one of the stage's casting lights that reaches an examined fragment.
	Arriving(light int, f *Fragment) vmath.Vec3
}

func power(base, exponent float64) float64 {
	switch {
	case exponent == 0:
		return 1
	case exponent*(1-base) > 12: // the result is below e⁻¹², which no byte shows
		return 0
	}
	return math.Exp(exponent * math.Log(max(base, 1e-20)))
}

// Toward returns the unit vector to a light, and the share of it that arrives, shadows apart.
func Toward(light *stage.Light, position vmath.Vec3d) (l vmath.Vec3, share float32) {
	direction, arriving := toward(light, fast.Load(&position))
	return direction.F32(), float32(arriving)
}

func toward(light *stage.Light, position fast.V) (l fast.V, share float64) {
	if l = fast.XYZ(&light.Position); !light.Positional() {
		return l, 1
	}
	l = l.Sub(position)
	d, a := l.Len(), &light.Attenuation
	spent := d * light.InverseRange * d * light.InverseRange
	if l, share = l.Scale(1/d), 1-spent*spent; !(share > 0 && d > 0) {
		return fast.V{}, 0
	}
	if share /= a[0] + d*(a[1]+d*a[2]); light.Spot() {
		cosine := -l.Dot(fast.Load(&light.Axis))
		inside := min(max((cosine-light.CosCutoff)*light.ConeSlope, 0), 1)
		share *= inside * inside * power(cosine, light.Exponent)
	}
	return l, share
}

func (sh *Shader) towardViewer(f *Fragment, position fast.V) fast.V {
	switch sight := fast.Widen(&f.Sight); {
	case !sight.IsZero():
		return sight.Scale(-1)
	case sh.Settings.LocalViewer:
		return position.Scale(-1).Unit()
	}
	return fast.V{Z: 1}
}

func (sh *Shader) highlight(n, l, v fast.V, exponent float64) float64 {
	if sh.Settings.Highlight == scene.HighlightPhong {
		return power(n.Scale(2*n.Dot(l)).Sub(l).Dot(v), exponent) // Phong 1975
	}
	return power(n.Dot(l.Add(v).Unit()), exponent) // Blinn 1977
}

// skyLight is what a white matt surface shows of its surroundings.
func (sh *Shader) skyLight(n fast.V) fast.V {
	e := &sh.Environment
	if !e.Diffuse {
		return fast.Widen(&sh.Bounce).Lerp(fast.Widen(&sh.Sky), 0.5+0.5*n.Dot(fast.Widen(&sh.zenith)))
	}
	n = fast.Direction(&sh.toEnvironment, n)
	form := func(m *vmath.Mat4d) float64 { return max(n.Dot(fast.Point(m, n))+m[15], 0) }
	return fast.V{X: form(&e.Irradiance[0]), Y: form(&e.Irradiance[1]), Z: form(&e.Irradiance[2])}.Scale(float64(e.Intensity))
}

// arriving asks for each shadow term once, and only if it is needed.
func (sh *Shader) arriving(light int, f *Fragment, shadows Shadows) fast.V {
	if light >= sh.Casters {
		return fast.All(float64(f.texels.Occlusion))
	}
	if shadows == nil || f.Mesh.Primitive != scene.Triangles {
		return fast.All(1)
	}
	if f.knownShadows>>light&1 == 0 {
		f.knownShadows, f.shadows[light] = f.knownShadows|1<<light, shadows.Arriving(light, f)
	}
	return fast.Widen(&f.shadows[light])
}

// phong is the lighting equation of OpenGL 2.1, section 2.14.1. A texture changes the
// primary colour, and the secondary is added after.
func (sh *Shader) phong(f *Fragment, position, n, tint fast.V, shadows Shadows) (primary, secondary fast.V) {
	open, matt, gloss := float64(f.texels.Occlusion), fast.Widen(&f.Diffuse), fast.Widen(&f.Specular)
	ambient, diffuse := fast.Widen(&sh.Ambient), sh.skyLight(n).Scale(open)
	var v fast.V
	if !gloss.IsZero() {
		v = sh.towardViewer(f, position)
	}
	for i := range sh.EyeLights {
		light := &sh.EyeLights[i]
		l, share := toward(light, position)
		ambient = ambient.Add(fast.Widen(&light.Ambient).Scale(share))
		facing, highlight := n.Dot(l), 0.0
		if facing > 0 && !gloss.IsZero() {
			highlight = sh.highlight(n, l, v, float64(f.Shininess*f.texels.Glossiness))
		}
		if facing > 0 && share > 0 && (highlight > 0 || !matt.IsZero()) {
			arriving := sh.arriving(i, f, shadows).Scale(share)
			diffuse = diffuse.Add(fast.Widen(&light.Diffuse).Mul(arriving).Scale(facing))
			secondary = secondary.Add(fast.Widen(&light.Specular).Mul(arriving).Scale(highlight))
		}
	}
	primary, secondary = ambient.Mul(fast.Widen(&f.Finish.Ambient)).Scale(open).Add(diffuse.Mul(matt)).Mul(tint), secondary.Mul(gloss)
	if !f.glows {
		primary = primary.Add(fast.Widen(&f.Emission))
	}
	if !sh.Settings.SeparateSpecular {
		primary, secondary = primary.Add(secondary), fast.V{}
	}
	if !sh.Linear() {
		return primary.AtMost(1), secondary.AtMost(1)
	}
	return primary, secondary
}

// gouraud lights the corners and interpolates (Gouraud 1971); shadows are still the fragment's own.
func (sh *Shader) gouraud(f *Fragment, shadows Shadows) (primary, secondary fast.V) {
	for i, vertex := range f.Corners {
		n, tint := f.TurnNormal(fast.Widen(&f.Mesh.Normals[vertex])), sh.vertexColor(f, i)
		if sh.Settings.TwoSided && !f.Front {
			n = n.Scale(-1)
		}
		p, s := sh.phong(f, f.corners[i], n, fast.XYZ(&tint), shadows)
		primary, secondary = primary.Add(p.Scale(float64(f.Weights[i]))), secondary.Add(s.Scale(float64(f.Weights[i])))
	}
	return primary, secondary
}
