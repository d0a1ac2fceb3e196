package shade

import (
	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Blend lays a surface's finished colour on the premultiplied colour behind it, as OpenGL does.
func (sh *Shader) Blend(s *stage.Surface, source, behind vmath.Vec4) vmath.Vec4 {
	source = clamped(source)
	if s.Coverage != stage.Blended {
		return source
	}
	coverage := source[3] + behind[3]*(1-source[3])
	blend := s.Material.Blend
	if blend == nil {
		return fast.XYZ(&behind).Lerp(fast.XYZ(&source), float64(source[3])).F32().Extend(coverage)
	}
	a, b := source.XYZ().Mul(sh.factor(blend.Source, blend, source, behind)), behind.XYZ().Mul(sh.factor(blend.Destination, blend, source, behind))
	results := [...]vmath.Vec3{
		scene.BlendAdd: a.Add(b), scene.BlendSubtract: a.Sub(b), scene.BlendReverseSubtract: b.Sub(a),
		scene.BlendMin: source.XYZ().Min(behind.XYZ()), scene.BlendMax: source.XYZ().Max(behind.XYZ()),
	}
	return clamped(results[blend.Equation].Extend(coverage))
}

// factor relies on the factors coming in pairs, the second of which is one minus the first.
func (sh *Shader) factor(factor scene.BlendFactor, blend *scene.Blend, source, behind vmath.Vec4) vmath.Vec3 {
	one := vmath.Vec3{1, 1, 1}
	value := [...]vmath.Vec3{
		{}, source.XYZ(), behind.XYZ(), one.Scale(source[3]), one.Scale(behind[3]),
		sh.Color(blend.Constant), one.Scale(float32(blend.ConstantAlpha)), one.Scale(min(source[3], 1-behind[3])),
	}[factor/2]
	if factor%2 == 1 {
		return one.Sub(value)
	}
	return value
}

func clamped(c vmath.Vec4) vmath.Vec4 {
	return vmath.Vec4{unit(c[0]), unit(c[1]), unit(c[2]), unit(c[3])}
}

// unit clamps to 0 to 1; NaN gives 0.
func unit(v float32) float32 {
	if v > 1 {
		return 1
	}
	if v > 0 {
		return v
	}
	return 0
}

// Store writes a premultiplied colour as the four straight bytes of a pixel.
func (sh *Shader) Store(pixel []uint8, c vmath.Vec4) {
	if c[3] > 0 && c[3] < 1 {
		c = c.XYZ().Scale(1 / c[3]).Extend(c[3])
	}
	*(*[4]uint8)(pixel) = [4]uint8{sh.Table.Encode(c[0]), sh.Table.Encode(c[1]), sh.Table.Encode(c[2]), srgb.Byte(c[3])}
}
