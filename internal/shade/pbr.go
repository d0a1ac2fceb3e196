package shade

import (
	"math"

	"github.com/gnomon/gnomon/internal/fast"
)

// The metallic-roughness BRDF of glTF 2.0, term for term as in pbr.glsl.

type substance struct {
	albedo, f0 fast.V
	roughness  float64
}

func substanceOf(f *Fragment) (s substance) {
	t := &f.texels
	base := fast.Widen(&f.Diffuse).Mul(fast.XYZ(&f.tint)).Mul(fast.XYZ(&t.Gain)).Add(fast.XYZ(&t.Bias))
	if s.roughness = float64(1 - (1-f.Roughness*t.Roughness)*t.Glossiness); f.Material.SpecularWorkflow {
		s.albedo, s.f0 = base, fast.Widen(&f.Specular).Mul(fast.Widen(&t.Specular))
		return s
	}
	metallic := float64(f.Metallic * t.Metallic)
	s.albedo, s.f0 = base.Scale(1-metallic), fast.Widen(&t.Specular).Scale(0.04).Lerp(base, metallic)
	return s
}

func (s *substance) brdf(n, l, v fast.V) (diffuse, specular fast.V) {
	one, h := fast.All(1), l.Add(v).Unit()
	nl, nv, nh := n.Dot(l), math.Abs(n.Dot(v)), max(n.Dot(h), 0)
	alpha, grazing := max(s.roughness*s.roughness, 2e-3), min(max(1-v.Dot(h), 0), 1)
	alpha2 := alpha * alpha
	fresnel := s.f0.Lerp(one, grazing*grazing*grazing*grazing*grazing)                                      // Schlick 1994
	spread := nh*nh*(alpha2-1) + 1                                                                          // Trowbridge and Reitz 1975
	masking := 0.5 / max(nl*math.Sqrt(nv*nv*(1-alpha2)+alpha2)+nv*math.Sqrt(nl*nl*(1-alpha2)+alpha2), 1e-6) // Heitz 2014
	return one.Sub(fresnel).Mul(s.albedo).Scale(nl), fresnel.Scale(nl * alpha2 / (spread * spread) * masking)
}

// specularAlbedo is Karis's fit (2014), with what is scattered again (Turquin 2019).
func (s *substance) specularAlbedo(nv float64) fast.V {
	r := s.roughness
	edge := 1.04 * (min((1-r)*(1-r), math.Exp2(-9.28*nv))*(1-r) + 0.0425 - 0.0275*r)
	scale, bias := 1.04-0.572*r-edge, 0.022*r-0.04+edge
	return s.f0.Scale(scale).Add(fast.All(bias)).Mul(fast.All(1).Add(s.f0.Scale(1/(scale+bias) - 1)))
}

func (sh *Shader) physical(f *Fragment, shadows Shadows) (color fast.V) {
	position := fast.Load(&f.Position)
	s, n, v, ambient := substanceOf(f), fast.Widen(&f.Normal), sh.towardViewer(f, position), fast.Widen(&sh.Ambient)
	for i := range sh.EyeLights {
		light := &sh.EyeLights[i]
		l, share := toward(light, position)
		if ambient = ambient.Add(fast.Widen(&light.Ambient).Scale(share)); n.Dot(l) > 0 && share > 0 {
			diffuse, specular := s.brdf(n, l, v)
			color = color.Add(diffuse.Mul(fast.Widen(&light.Diffuse)).Add(specular.Mul(fast.Widen(&light.Specular))).Mul(sh.arriving(i, f, shadows)).Scale(share))
		}
	}
	mirrored, around := s.specularAlbedo(math.Abs(n.Dot(v))), ambient
	if sh.Environment.Intensity > 0 {
		around = around.Add(sh.panorama(Reflect(v.Scale(-1), n), s.roughness).Scale(float64(sh.Environment.Intensity)))
	}
	matt := fast.All(1).Sub(mirrored).Mul(s.albedo).Mul(ambient.Add(sh.skyLight(n)))
	return color.Add(matt.Add(mirrored.Mul(around)).Scale(float64(f.texels.Occlusion)))
}

// neutral is Khronos PBR Neutral (2024).
func neutral(c fast.V) fast.V {
	const f90, knee, desaturation = 0.04, 0.76, 0.15
	offset := f90
	if least := min(c.X, c.Y, c.Z); least <= 2*f90 {
		offset = least - least*least/(4*f90)
	}
	c = c.Sub(fast.All(offset))
	peak := max(c.X, c.Y, c.Z)
	if peak <= knee {
		return c
	}
	fitted := 1 - (1-knee)*(1-knee)/(peak+1-2*knee)
	return fast.All(fitted).Lerp(c.Scale(fitted/peak), 1/(desaturation*(peak-fitted)+1))
}
