//go:build cgo

package renderer

import (
	"github.com/go-gl/gl/v4.1-core/gl"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// blendOver lays straight colours over the premultiplied picture (Porter and Duff 1984).
func blendOver() { blendColor(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.FUNC_ADD) }

func blendColor(source, destination, equation uint32) {
	gl.Enable(gl.BLEND)
	gl.BlendEquationSeparate(equation, gl.FUNC_ADD)
	gl.BlendFuncSeparate(source, destination, gl.ONE, gl.ONE_MINUS_SRC_ALPHA)
}

// blendAs blends as a material asks.
func blendAs(st *stage.Stage, blend *scene.Blend) {
	if blend == nil {
		blendOver()
		return
	}
	// In the order of the scene's constants.
	factors := [...]uint32{
		gl.ZERO, gl.ONE, gl.SRC_COLOR, gl.ONE_MINUS_SRC_COLOR, gl.DST_COLOR, gl.ONE_MINUS_DST_COLOR,
		gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.DST_ALPHA, gl.ONE_MINUS_DST_ALPHA,
		gl.CONSTANT_COLOR, gl.ONE_MINUS_CONSTANT_COLOR, gl.CONSTANT_ALPHA, gl.ONE_MINUS_CONSTANT_ALPHA, gl.SRC_ALPHA_SATURATE,
	}
	equations := [...]uint32{gl.FUNC_ADD, gl.FUNC_SUBTRACT, gl.FUNC_REVERSE_SUBTRACT, gl.MIN, gl.MAX}
	constant := st.Color(blend.Constant)
	gl.BlendColor(constant[0], constant[1], constant[2], float32(blend.ConstantAlpha))
	blendColor(factors[blend.Source], factors[blend.Destination], equations[blend.Equation])
}
