package scene

import "image"

// Material says how a surface answers light.
type Material struct {
	Name      string
	Ambient   Color
	Diffuse   Color
	Specular  Color
	Emission  Color
	Shininess float64
	Opacity   float64
	Textures  []Texture
}

// NewMaterial returns OpenGL's default material.
func NewMaterial() *Material {
	return &Material{Ambient: Gray(0.2), Diffuse: Gray(0.8), Opacity: 1}
}

// Texture is an image and the way it is laid on a surface.
type Texture struct {
	// Image has straight alpha. Renderers keep it by its address, so replace it rather than edit it.
	Image        *image.NRGBA
	Filter       Filter
	WrapU, WrapV Wrap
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
