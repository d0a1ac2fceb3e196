package shade

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// The metallic-roughness BRDF of glTF 2.0, term for term as in pbr.glsl.

type substance struct {
	albedo, f0 vmath.Vec3
	roughness  float32
}

func substanceOf(f *Fragment) substance {
	t := &f.texels
	base := f.Diffuse.Mul(f.tint.XYZ()).Mul(t.Gain.XYZ()).Add(t.Bias.XYZ())
	roughness := 1 - (1-f.Roughness*t.Roughness)*t.Glossiness
	if f.Material.SpecularWorkflow {
		return substance{base, f.Specular.Mul(t.Specular), roughness}
	}
	metallic := f.Metallic * t.Metallic
	return substance{base.Scale(1 - metallic), t.Specular.Scale(0.04).Lerp(base, metallic), roughness}
}

func sqrt(v float32) float32 { return float32(math.Sqrt(float64(v))) }

func (s *substance) brdf(n, l, v vmath.Vec3) (diffuse, specular vmath.Vec3) {
	one, h := vmath.Vec3{1, 1, 1}, l.Add(v).Unit()
	nl, nv, nh := n.Dot(l), max(n.Dot(v), -n.Dot(v)), max(n.Dot(h), 0)
	alpha, grazing := max(s.roughness*s.roughness, 2e-3), min(max(1-v.Dot(h), 0), 1)
	alpha2 := alpha * alpha
	fresnel := s.f0.Lerp(one, grazing*grazing*grazing*grazing*grazing)                            // Schlick 1994
	spread := nh*nh*(alpha2-1) + 1                                                                // Trowbridge and Reitz 1975
	masking := 0.5 / max(nl*sqrt(nv*nv*(1-alpha2)+alpha2)+nv*sqrt(nl*nl*(1-alpha2)+alpha2), 1e-6) // Heitz 2014
	return one.Sub(fresnel).Mul(s.albedo).Scale(nl), fresnel.Scale(nl * alpha2 / (spread * spread) * masking)
}

// specularAlbedo is Karis's fit (2014), with what is scattered again (Turquin 2019).
func (s *substance) specularAlbedo(nv float32) vmath.Vec3 {
	one, r := vmath.Vec3{1, 1, 1}, vmath.Vec4{-1, -0.0275, -0.572, 0.022}.Scale(s.roughness).Add(vmath.Vec4{1, 0.0425, 1.04, -0.04})
	edge := 1.04 * (min(r[0]*r[0], float32(math.Exp2(float64(-9.28*nv))))*r[0] + r[1])
	scale, bias := r[2]-edge, r[3]+edge
	return s.f0.Scale(scale).Add(one.Scale(bias)).Mul(one.Add(s.f0.Scale(1/(scale+bias) - 1)))
}

func (sh *Shader) physical(f *Fragment, shadows *arrivals) (color vmath.Vec3) {
	s, n, v, ambient := substanceOf(f), f.Normal, sh.towardViewer(f, f.Position), sh.Ambient
	for i := range sh.EyeLights {
		light := &sh.EyeLights[i]
		l, share := Toward(light, f.Position)
		if ambient = ambient.Add(light.Ambient.Scale(share)); n.Dot(l) > 0 && share > 0 {
			diffuse, specular := s.brdf(n, l, v)
			color = color.Add(diffuse.Mul(light.Diffuse).Add(specular.Mul(light.Specular)).Mul(shadows.of(sh, i, f)).Scale(share))
		}
	}
	mirrored, around := s.specularAlbedo(max(n.Dot(v), -n.Dot(v))), ambient
	if sh.Environment.Intensity > 0 {
		around = around.Add(sh.panorama(Reflect(v.Scale(-1), n), s.roughness).Scale(sh.Environment.Intensity))
	}
	matt := vmath.Vec3{1, 1, 1}.Sub(mirrored).Mul(s.albedo).Mul(ambient.Add(sh.skyLight(n)))
	return color.Add(matt.Add(mirrored.Mul(around)).Scale(f.texels.Occlusion))
}

// neutral is Khronos PBR Neutral (2024).
func neutral(c vmath.Vec3) vmath.Vec3 {
	const f90, knee, desaturation = 0.04, 0.76, 0.15
	offset := float32(f90)
	if least := min(c[0], c[1], c[2]); least <= 2*f90 {
		offset = least - least*least/(4*f90)
	}
	c = c.Sub(vmath.Vec3{offset, offset, offset})
	peak := max(c[0], c[1], c[2])
	if peak <= knee {
		return c
	}
	fitted := 1 - (1-knee)*(1-knee)/(peak+1-2*knee)
	return vmath.Vec3{fitted, fitted, fitted}.Lerp(c.Scale(fitted/peak), 1/(desaturation*(peak-fitted)+1))
}
