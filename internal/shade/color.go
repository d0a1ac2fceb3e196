package shade

import (
	"math"

	"github.com/gnomon/gnomon/internal/stage"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Shade returns the finished colour of an examined fragment, as surface.frag does: mirrors
// and glass show the environment. It is to be laid on the picture with Blend. Shadows may be nil.
func (sh *Shader) Shade(f *Fragment, shadows Shadows) vmath.Vec4 {
	light := sh.Local(f, shadows)
	if f.Mirrors() {
		sight := sh.towardViewer(f, f.Position).Scale(-1)
		bounced, bent := Reflect(sight, f.Normal), Refract(sight, f.Normal, 1/float32(f.Material.IOR))
		light = light.Add(f.Reflection.Mul(sh.panorama(bounced, 0)).Add(f.Transmission.Mul(sh.panorama(bent, 0))).Scale(sh.Environment.Brightness))
	}
	return sh.Fogged(f, sh.Shown(f, light), sh.Fog.Clarity(f.Position[2]))
}

// Local returns the light that an examined fragment sends back by itself, with nothing mirrored or refracted.
func (sh *Shader) Local(f *Fragment, shadows Shadows) (light vmath.Vec3) {
	arriving, t := arrivals{shadows: shadows}, &f.texels
	if f.glows {
		light = f.Emission.Mul(t.Emission)
	}
	var primary, secondary vmath.Vec3
	switch f.Shading {
	case scene.ShadingPBR:
		return light.Add(sh.physical(f, &arriving))
	case scene.ShadingUnlit:
		if primary = f.Diffuse.Mul(f.tint.XYZ()); !f.glows {
			primary = primary.Add(f.Emission)
		}
	case scene.ShadingGouraud:
		primary, secondary = sh.gouraud(f, &arriving)
	case scene.ShadingFlat:
		primary, secondary = sh.phong(f, f.corners[0], f.Normal, f.tint.XYZ(), &arriving)
	default:
		primary, secondary = sh.phong(f, f.Position, f.Normal, f.tint.XYZ(), &arriving)
	}
	return light.Add(primary.Mul(t.Gain.XYZ())).Add(t.Bias.XYZ()).Add(secondary.Mul(t.Specular))
}

// Shown applies the exposure and tone mapping to a fragment's light, or puts a property view in its place.
func (sh *Shader) Shown(f *Fragment, light vmath.Vec3) vmath.Vec3 {
	if f.Shading != scene.ShadingUnlit {
		light = sh.exposed(light, f.toneMapped)
	}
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
		return sh.Color(scene.Color{RGB: vmath.Vec3{0.9, 0.16, 0.2}, Encoded: true}).Scale(0.35 + 0.65*max(front[2], -front[2]))
	default:
		return light
	}
	return sh.Color(scene.Color{RGB: shown, Encoded: true})
}

func (sh *Shader) exposed(light vmath.Vec3, toneMapped bool) vmath.Vec3 {
	if toneMapped {
		return neutral(light.Scale(sh.Exposure))
	}
	return light.Scale(sh.Exposure)
}

// Fogged mixes a shown colour with the fog, and adds the fragment's alpha.
func (sh *Shader) Fogged(f *Fragment, color vmath.Vec3, clarity float32) vmath.Vec4 {
	c := color.Extend(1).Scale(clarity).Add(sh.Fog.Color.Scale(1 - clarity))
	if f.Coverage == stage.Blended {
		return c.XYZ().Scale(1 / max(c[3], 1e-6)).Extend(c[3] * f.Alpha)
	}
	return c
}

func (sh *Shader) panorama(direction vmath.Vec3, roughness float32) vmath.Vec3 {
	return sh.Environment.Reflected(sh.toEnvironment.Direction(direction.F64()), float64(roughness))
}

// Surroundings returns the finished colour of the environment in a unit direction. The stage must have its map.
func (sh *Shader) Surroundings(direction vmath.Vec3) vmath.Vec3 {
	return sh.exposed(sh.panorama(direction, 0).Scale(sh.Environment.Brightness), sh.ToneMaps(scene.ShadingPBR))
}

// Reflect mirrors an incoming direction about a normal.
func Reflect(incoming, n vmath.Vec3) vmath.Vec3 { return incoming.Sub(n.Scale(2 * n.Dot(incoming))) }

// Refract bends an incoming direction by Snell's law, where ratio is the index that it
// leaves over the one that it enters. Past the critical angle it is reflected.
func Refract(incoming, n vmath.Vec3, ratio float32) vmath.Vec3 {
	cosine := -n.Dot(incoming)
	squared := 1 - ratio*ratio*(1-cosine*cosine)
	if squared < 0 {
		return Reflect(incoming, n)
	}
	return incoming.Scale(ratio).Add(n.Scale(ratio*cosine - sqrt(squared)))
}
