package shade

import (
	"math"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Shadows is a back end's way to find them.
type Shadows interface {
	// Arriving returns the share of one of the stage's casting lights that reaches an examined fragment.
	Arriving(light int, f *Fragment) vmath.Vec3
}

func power(base, exponent float32) float32 {
	if exponent == 0 {
		return 1
	}
	return float32(math.Exp(float64(exponent) * math.Log(float64(max(base, 1e-20)))))
}

// Toward returns the unit vector to a light, and the share of it that arrives, shadows apart.
func Toward(light *stage.Light, position vmath.Vec3d) (l vmath.Vec3, share float32) {
	if !light.Positional() {
		return light.Position.XYZ().F32(), 1
	}
	offset := light.Position.XYZ().Sub(position)
	d := offset.Len()
	spent, cosine := d*light.InverseRange*d*light.InverseRange, -offset.Dot(light.Axis)/d
	inside := min(max((cosine-light.CosCutoff)*light.ConeSlope, 0), 1)
	share = float32(inside * inside * max(1-spent*spent, 0) / light.Attenuation.Dot(vmath.Vec3d{1, d, d * d}))
	return offset.Unit().F32(), share * power(float32(cosine), float32(light.Exponent))
}

func (sh *Shader) towardViewer(f *Fragment, position vmath.Vec3d) vmath.Vec3 {
	switch {
	case f.Sight != vmath.Vec3{}:
		return f.Sight.Scale(-1)
	case sh.Settings.LocalViewer:
		return position.Unit().F32().Scale(-1)
	}
	return vmath.Vec3{0, 0, 1}
}

func (sh *Shader) highlight(n, l, v vmath.Vec3, exponent float32) float32 {
	if sh.Settings.Highlight == scene.HighlightPhong {
		return power(n.Scale(2*n.Dot(l)).Sub(l).Dot(v), exponent) // Phong 1975
	}
	return power(n.Dot(l.Add(v).Unit()), exponent) // Blinn 1977
}

// skyLight is what a white matt surface shows of its surroundings.
func (sh *Shader) skyLight(n vmath.Vec3) (light vmath.Vec3) {
	e := &sh.Environment
	if !e.Diffuse {
		return sh.Bounce.Lerp(sh.Sky, 0.5+0.5*n.Dot(sh.zenith))
	}
	turned := sh.toEnvironment.Direction(n.F64()).Extend(1)
	for channel := range light {
		light[channel] = e.Intensity * float32(max(turned.Dot(e.Irradiance[channel].Apply(turned)), 0))
	}
	return light
}

// arrivals asks for each shadow term once, and only if it is needed.
type arrivals struct {
	shadows Shadows
	known   uint32
	terms   [scene.MaxLights]vmath.Vec3
}

func (a *arrivals) of(sh *Shader, light int, f *Fragment) vmath.Vec3 {
	if light >= sh.Casters {
		return vmath.Vec3{1, 1, 1}.Scale(f.texels.Occlusion)
	}
	if a.shadows == nil || f.Mesh.Primitive != scene.Triangles {
		return vmath.Vec3{1, 1, 1}
	}
	if a.known>>light&1 == 0 {
		a.known, a.terms[light] = a.known|1<<light, a.shadows.Arriving(light, f)
	}
	return a.terms[light]
}

// phong is the lighting equation of OpenGL 2.1, section 2.14.1. A texture changes the
// primary colour, and the secondary is added after.
func (sh *Shader) phong(f *Fragment, position vmath.Vec3d, n, tint vmath.Vec3, shadows *arrivals) (primary, secondary vmath.Vec3) {
	ambient, diffuse, v := sh.Ambient, sh.skyLight(n).Scale(f.texels.Occlusion), sh.towardViewer(f, position)
	for i := range sh.EyeLights {
		light := &sh.EyeLights[i]
		l, share := Toward(light, position)
		ambient = ambient.Add(light.Ambient.Scale(share))
		if facing := n.Dot(l); facing > 0 && share > 0 {
			arriving := shadows.of(sh, i, f).Scale(share)
			if diffuse = diffuse.Add(light.Diffuse.Mul(arriving).Scale(facing)); f.Specular != (vmath.Vec3{}) {
				secondary = secondary.Add(light.Specular.Mul(arriving).Scale(sh.highlight(n, l, v, f.Shininess*f.texels.Glossiness)))
			}
		}
	}
	primary, secondary = ambient.Mul(f.Finish.Ambient).Scale(f.texels.Occlusion).Add(diffuse.Mul(f.Diffuse)).Mul(tint), secondary.Mul(f.Specular)
	if !f.glows {
		primary = primary.Add(f.Emission)
	}
	if !sh.Settings.SeparateSpecular {
		primary, secondary = primary.Add(secondary), vmath.Vec3{}
	}
	if one := (vmath.Vec3{1, 1, 1}); !sh.Linear() {
		return primary.Min(one), secondary.Min(one)
	}
	return primary, secondary
}

// gouraud lights the corners and interpolates (Gouraud 1971); shadows are still the fragment's own.
func (sh *Shader) gouraud(f *Fragment, shadows *arrivals) (primary, secondary vmath.Vec3) {
	for i, vertex := range f.Corners {
		n := f.Placement.Normal(f.Mesh.Normals[vertex])
		if sh.Settings.TwoSided && !f.Front {
			n = n.Scale(-1)
		}
		p, s := sh.phong(f, f.corners[i], n, sh.vertexColor(f, i).XYZ(), shadows)
		primary, secondary = primary.Add(p.Scale(f.Weights[i])), secondary.Add(s.Scale(f.Weights[i]))
	}
	return primary, secondary
}
