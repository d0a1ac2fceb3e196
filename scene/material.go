package scene

// Material says how a surface answers light.
type Material struct {
	Shading   Shading `key:"shading" help:"how it is lit; auto is pbr if metallic or roughness is given, and otherwise phong"`
	Name      string
	Ambient   Color   `key:"ambient" help:"the share of ambient light that it reflects"`
	Diffuse   Color   `key:"diffuse" help:"its matt colour"`
	Specular  Color   `key:"specular" help:"the colour of its highlights"`
	Emission  Color   `key:"emission" help:"light that it gives off; this lights nothing else"`
	Shininess float64 `key:"shininess" range:"0," help:"the highlight's exponent; higher is tighter"`

	// In physically based shading, Diffuse is the base colour.
	Metallic         *float64 `key:"metallic" range:"0,1" help:"how much of a metal it is"`
	Roughness        *float64 `key:"roughness" range:"0,1" help:"how much it blurs reflections; from the shininess if left out"`
	SpecularWorkflow bool     `key:"specular_workflow" help:"in pbr, take specular as the reflectance face on, in place of metallic"`

	Reflection   Color   `key:"reflection" help:"the share of mirrored light that is added"`
	Transmission Color   `key:"transmission" help:"the share of refracted light that is added"`
	IOR          float64 `key:"ior" range:"0.1,10" help:"its index of refraction"`
	Cull         Cull    `key:"cull" help:"the faces that are not drawn"`

	LineWidth     *float64 `key:"line_width" range:"0.1,256" help:"the width of its lines, in pixels"`
	PointSize     *float64 `key:"point_size" range:"0.1,256" help:"the width of its points, in pixels"`
	Stipple       uint16   `key:"stipple" range:"1,65535" help:"16 bits, lowest first, that say which pixels of a line are drawn, as in 0x00ff"`
	StippleFactor int      `key:"stipple_factor" range:"1,256" help:"the pixels that each of those bits covers"`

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
	return &Material{Ambient: Gray(0.2), Diffuse: Gray(0.8), IOR: 1.5, Stipple: 0xffff, StippleFactor: 1, Opacity: 1, AlphaFunc: GreaterOrEqual}
}

// Cull is the faces that are left out.
type Cull uint8

// The choices of faces.
const (
	CullNone Cull = iota
	CullBack
	CullFront
)

// Names lists the spellings of the values, in order.
func (Cull) Names() []string { return []string{"none", "back", "front"} }
