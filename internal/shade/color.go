package shade

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Shade returns the finished colour of an examined fragment, as surface.frag does: mirrors
// and glass show the environment. It is to be laid on the picture with Blend. Shadows may be nil.
func (sh *Shader) Shade(f *Fragment, shadows Shadows) vmath.Vec4 {
	light := sh.Local(f, shadows)
	if f.Mirrors() {
		sight, n := sh.towardViewer(f, fast.Load(&f.Position)).Scale(-1), fast.Widen(&f.Normal)
		bounced, bent := sh.panorama(Reflect(sight, n), 0), sh.panorama(Refract(sight, n, 1/f.Material.IOR), 0)
		light = light.Add(fast.Widen(&f.Reflection).Mul(bounced).Add(fast.Widen(&f.Transmission).Mul(bent)).Scale(float64(sh.Environment.Brightness)))
	}
	return sh.Fogged(f, sh.Shown(f, light), sh.Fog.Clarity(f.Position[2]))
}

// Local returns the light that an examined fragment sends back by itself, with nothing mirrored or refracted.
func (sh *Shader) Local(f *Fragment, shadows Shadows) (light fast.V) {
	t, tint := &f.texels, fast.XYZ(&f.tint)
	if f.knownShadows = 0; f.glows {
		light = fast.Widen(&f.Emission).Mul(fast.Widen(&t.Emission))
	}
	var primary, secondary fast.V
	switch f.Shading {
	case scene.ShadingPBR:
		return light.Add(sh.physical(f, shadows))
	case scene.ShadingUnlit:
		if primary = fast.Widen(&f.Diffuse).Mul(tint); !f.glows {
			primary = primary.Add(fast.Widen(&f.Emission))
		}
	case scene.ShadingGouraud:
		primary, secondary = sh.gouraud(f, shadows)
	case scene.ShadingFlat:
		primary, secondary = sh.phong(f, f.corners[0], fast.Widen(&f.Normal), tint, shadows)
	default:
		primary, secondary = sh.phong(f, fast.Load(&f.Position), fast.Widen(&f.Normal), tint, shadows)
	}
	return light.Add(primary.Mul(fast.XYZ(&t.Gain))).Add(fast.XYZ(&t.Bias)).Add(secondary.Mul(fast.Widen(&t.Specular)))
}

// Shown applies the exposure and tone mapping to a fragment's light, or puts a property view in its place.
func (sh *Shader) Shown(f *Fragment, light fast.V) fast.V {
	if sh.Settings.Debug != scene.DebugNone || sh.Settings.BackTint {
		if color, shows := sh.property(f); shows {
			return fast.Widen(&color)
		}
	}
	if f.Shading == scene.ShadingUnlit {
		return light
	}
	return sh.exposed(light, f.toneMapped)
}

func (sh *Shader) property(f *Fragment) (color vmath.Vec3, shows bool) {
	front := f.Normal
	if sh.Settings.TwoSided && !f.Front {
		front = front.Scale(-1)
	}
	var shown vmath.Vec3
	switch debug := sh.Settings.Debug; {
	case debug == scene.DebugNormals && !f.guide:
		shown = sh.EyeToWorld.Direction(front.F64()).F32().Add(vmath.Vec3{1, 1, 1}).Scale(0.5)
	case debug == scene.DebugUVs && !f.guide:
		uv := f.SiteAt(&f.Corners, f.Weights).UV
		u, v := float64(uv[0]), float64(uv[1])
		shown = vmath.Vec3d{u - math.Floor(u), v - math.Floor(v), 0.25 * math.Abs(math.Mod(math.Floor(8*u)+math.Floor(8*v), 2))}.F32()
	case debug == scene.DebugDepth && !f.guide:
		shown = vmath.Vec3{1, 1, 1}.Scale(float32(min(max((sh.farthest+f.Position[2])/max(sh.farthest-sh.nearest, 1e-30), 0), 1)))
	case sh.Settings.BackTint && !f.Front:
		return sh.Color(scene.Color{RGB: vmath.Vec3{0.9, 0.16, 0.2}, Encoded: true}).Scale(0.35 + 0.65*max(front[2], -front[2])), true
	default:
		return shown, false
	}
	return sh.Color(scene.Color{RGB: shown, Encoded: true}), true
}

func (sh *Shader) exposed(light fast.V, toneMapped bool) fast.V {
	if light = light.Scale(float64(sh.Exposure)); toneMapped {
		return neutral(light)
	}
	return light
}

// Fogged mixes a shown colour with the fog, and adds the fragment's alpha.
func (sh *Shader) Fogged(f *Fragment, color fast.V, clarity float32) vmath.Vec4 {
	color, alpha := fast.XYZ(&sh.Fog.Color).Scale(float64(1-clarity)).Add(color.Scale(float64(clarity))), clarity+sh.Fog.Color[3]*(1-clarity)
	if f.Coverage == stage.Blended {
		color, alpha = color.Scale(1/float64(max(alpha, 1e-6))), alpha*f.Alpha
	}
	return vmath.Vec4{float32(color.X), float32(color.Y), float32(color.Z), alpha}
}

func (sh *Shader) panorama(direction fast.V, roughness float64) fast.V {
	var toward vmath.Vec3d
	fast.Direction(&sh.toEnvironment, direction).Store64(&toward)
	light := sh.Environment.Reflected(toward, roughness)
	return fast.Widen(&light)
}

// Surroundings returns the finished colour of the environment in a unit direction. The stage must have its map.
func (sh *Shader) Surroundings(direction fast.V) vmath.Vec4 {
	return sh.exposed(sh.panorama(direction, 0).Scale(float64(sh.Environment.Brightness)), sh.ToneMaps(scene.ShadingPBR)).F32().Extend(1)
}

// Reflect mirrors an incoming direction about a normal.
func Reflect(incoming, n fast.V) fast.V { return incoming.Sub(n.Scale(2 * n.Dot(incoming))) }

// Refract bends an incoming direction by Snell's law, where ratio is the index that it
// leaves over the one that it enters. Past the critical angle it is reflected.
func Refract(incoming, n fast.V, ratio float64) fast.V {
	cosine := -n.Dot(incoming)
	squared := 1 - ratio*ratio*(1-cosine*cosine)
	if squared < 0 {
		return Reflect(incoming, n)
	}
	return incoming.Scale(ratio).Add(n.Scale(ratio*cosine - math.Sqrt(squared)))
}
