package scene

// AlphaMode is what a surface's alpha does.
type AlphaMode uint8

// The alpha modes. Auto blends if anything is partly transparent, and cuts out if
// the texture's alpha is all or nothing.
const (
	AlphaAuto AlphaMode = iota
	AlphaOpaque
	AlphaMask
	AlphaBlend
)

// Names lists the spellings of the values, in order.
func (AlphaMode) Names() []string { return []string{"auto", "opaque", "mask", "blend"} }

// Comparison is one of OpenGL's test functions, in OpenGL's order.
type Comparison uint8

// The comparisons. Each is the union of Less, Equal and Greater that it accepts.
const (
	Never Comparison = iota
	Less
	Equal
	LessOrEqual
	Greater
	NotEqual
	GreaterOrEqual
	Always
)

// Names lists the spellings of the values, in order.
func (Comparison) Names() []string {
	return []string{"never", "less", "equal", "lequal", "greater", "notequal", "gequal", "always"}
}

// Blend is glBlendFunc and glBlendEquation for a surface's colour. Alpha always accumulates as coverage.
type Blend struct {
	Source        BlendFactor   `key:"source" default:"src_alpha" help:"what multiplies the surface's colour"`
	Destination   BlendFactor   `key:"destination" default:"one_minus_src_alpha" help:"what multiplies the colour behind it"`
	Equation      BlendEquation `key:"equation" help:"how the two combine; min and max ignore the factors"`
	Constant      Color         `key:"constant" help:"the colour of the constant factors"`
	ConstantAlpha float64       `key:"constant_alpha" range:"0,1" help:"the alpha of the constant factors"`
}

// BlendFactor is one of OpenGL's blend factors.
type BlendFactor uint8

// The blend factors.
const (
	FactorZero BlendFactor = iota
	FactorOne
	FactorSrcColor
	FactorOneMinusSrcColor
	FactorDstColor
	FactorOneMinusDstColor
	FactorSrcAlpha
	FactorOneMinusSrcAlpha
	FactorDstAlpha
	FactorOneMinusDstAlpha
	FactorConstantColor
	FactorOneMinusConstantColor
	FactorConstantAlpha
	FactorOneMinusConstantAlpha
	FactorSrcAlphaSaturate
)

// Names lists the spellings of the values, in order.
func (BlendFactor) Names() []string {
	return []string{
		"zero", "one", "src_color", "one_minus_src_color", "dst_color", "one_minus_dst_color",
		"src_alpha", "one_minus_src_alpha", "dst_alpha", "one_minus_dst_alpha",
		"constant_color", "one_minus_constant_color", "constant_alpha", "one_minus_constant_alpha", "src_alpha_saturate",
	}
}

// BlendEquation is one of OpenGL's blend equations.
type BlendEquation uint8

// The blend equations.
const (
	BlendAdd BlendEquation = iota
	BlendSubtract
	BlendReverseSubtract
	BlendMin
	BlendMax
)

// Names lists the spellings of the values, in order.
func (BlendEquation) Names() []string {
	return []string{"add", "subtract", "reverse_subtract", "min", "max"}
}

// Glass is clear face on and denser toward its outline (Kay and Greenberg 1979). It lets
// through KMin + (KMax − KMin)(1 − (1 − |Nz|)^Exponent), with the normal in eye space.
type Glass struct {
	KMin     float64 `key:"kmin" default:"0.1" range:"0,1" help:"the share of light let through at the outline"`
	KMax     float64 `key:"kmax" default:"0.9" range:"0,1" help:"the share let through face on"`
	Exponent float64 `key:"exponent" default:"2" range:"0," help:"higher is thinner glass"`
}

// Transparency is how transparent surfaces are put in order.
type Transparency uint8

// The orderings. Auto sorts where that is exact, and peels elsewhere.
const (
	TransparencyAuto Transparency = iota
	TransparencyPeel
	TransparencySort
)

// Names lists the spellings of the values, in order.
func (Transparency) Names() []string { return []string{"auto", "peel", "sort"} }
