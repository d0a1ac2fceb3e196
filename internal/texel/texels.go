package texel

import (
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Texels is what a material's textures do at one point. It is the struct of texture.glsl.
type Texels struct {
	// The colour, with its alpha, becomes colour·Gain + Bias: every chain of texture functions has that form.
	Gain, Bias                                 vmath.Vec4
	Emission, Specular                         vmath.Vec3
	Occlusion, Metallic, Roughness, Glossiness float32
}

// Plain returns what no texture does.
func Plain() Texels {
	one := vmath.Vec3{1, 1, 1}
	return Texels{Gain: one.Extend(1), Emission: one, Specular: one, Occlusion: 1, Metallic: 1, Roughness: 1, Glossiness: 1}
}

// Apply adds the effect of a layer whose value is c. Normal and bump maps need more than a value, and are left to the caller.
func (t *Texels) Apply(l *Layer, c vmath.Vec4) {
	switch number := c[l.Channel]; l.Role {
	case scene.RoleColor:
		t.combine(l.Combine, c)
	case scene.RoleEmission:
		t.Emission = t.Emission.Mul(c.XYZ())
	case scene.RoleSpecular:
		t.Specular = t.Specular.Mul(c.XYZ())
	case scene.RoleOpacity:
		t.Gain[3], t.Bias[3] = t.Gain[3]*number, t.Bias[3]*number
	case scene.RoleOcclusion:
		t.Occlusion *= 1 + l.Strength*(number-1)
	case scene.RoleMetallic:
		t.Metallic *= number
	case scene.RoleRoughness:
		t.Roughness *= number
	case scene.RoleGlossiness:
		t.Glossiness *= number
	case scene.RoleMetallicRoughness:
		t.Roughness, t.Metallic = t.Roughness*c[1], t.Metallic*c[2]
	}
}

// combine is table 3.22 of OpenGL 2.1.
func (t *Texels) combine(function scene.Combine, c vmath.Vec4) {
	gain, bias := c, vmath.Vec4{}
	switch function {
	case scene.CombineReplace:
		gain, bias = bias, gain
	case scene.CombineDecal:
		gain, bias = vmath.Vec4{1 - c[3], 1 - c[3], 1 - c[3], 1}, c.XYZ().Scale(c[3]).Extend(0)
	case scene.CombineAdd:
		gain, bias = vmath.Vec4{1, 1, 1, c[3]}, c.XYZ().Extend(0)
	}
	for i := range gain {
		t.Gain[i], t.Bias[i] = t.Gain[i]*gain[i], t.Bias[i]*gain[i]+bias[i]
	}
}

// Alpha returns what the textures make of an alpha.
func (t *Texels) Alpha(alpha float32) float32 { return alpha*t.Gain[3] + t.Bias[3] }

// AffectsAlpha returns the channel of the layer that goes into alpha, if one does.
func (l *Layer) AffectsAlpha() (channel scene.Channel, does bool) {
	if l.Role == scene.RoleOpacity {
		return l.Channel, true
	}
	return scene.Alpha, l.Role == scene.RoleColor && l.Combine != scene.CombineDecal
}
