package scene

import "image"

// Material says how a surface answers light.
type Material struct {
	Name      string
	Ambient   Color   `key:"ambient" help:"the share of ambient light that it reflects"`
	Diffuse   Color   `key:"diffuse" help:"its matt colour"`
	Specular  Color   `key:"specular" help:"the colour of its highlights"`
	Emission  Color   `key:"emission" help:"light that it gives off; this lights nothing else"`
	Shininess float64 `key:"shininess" range:"0," help:"the highlight's exponent; higher is tighter"`

	Opacity   float64    `key:"opacity" range:"0,1" help:"its alpha, which texture and vertex alpha multiply"`
	AlphaMode AlphaMode  `key:"alpha_mode" help:"whether alpha is ignored, only tested, or blended"`
	AlphaTest *float64   `key:"alpha_test" range:"0,1" help:"the value that alpha is tested against; 0.5 for a mask"`
	AlphaFunc Comparison `key:"alpha_func" help:"how alpha must compare with it for a fragment to stay"`
	Blend     *Blend     `key:"blend" help:"blend factors and equation, in place of ordinary transparency"`
	Glass     *Glass     `key:"glass" help:"Kay's curved glass"`

	Textures []Texture
}

// NewMaterial returns OpenGL's default material.
func NewMaterial() *Material {
	return &Material{Ambient: Gray(0.2), Diffuse: Gray(0.8), Opacity: 1, AlphaFunc: GreaterOrEqual}
}

// Texture is an image and the way it is laid on a surface.
type Texture struct {
	// Image has straight alpha. Renderers keep it by its address, so replace it rather than edit it.
	Image  *image.NRGBA
	Filter Filter `key:"filter" help:"how it is read between and across texels"`
	WrapU  Wrap   `key:"wrap_u" help:"how it goes on past its left and right edges"`
	WrapV  Wrap   `key:"wrap_v" help:"how it goes on past its top and bottom"`
}

// Filter is how a texture is read between and across its texels.
type Filter uint8

// The filters.
const (
	FilterTrilinear Filter = iota
	FilterNearest
	FilterLinear
)

// Names lists the spellings of the values, in order.
func (Filter) Names() []string { return []string{"trilinear", "nearest", "linear"} }

// Wrap is how a texture goes on outside 0 to 1.
type Wrap uint8

// The wrap modes.
const (
	WrapRepeat Wrap = iota
	WrapClamp
	WrapMirror
)

// Names lists the spellings of the values, in order.
func (Wrap) Names() []string { return []string{"repeat", "clamp", "mirror"} }
