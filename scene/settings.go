package scene

// Settings choose among the techniques. They are the render section of a scene file.
type Settings struct {
	Backend          Backend      `key:"backend" flag:"backend" help:"what draws the picture: OpenGL, the ray tracer or the software rasteriser"`
	Shading          Shading      `key:"shading" flag:"shading" help:"how surfaces are lit; auto is as each material says"`
	Shadows          Shadows      `key:"shadows" flag:"shadows" help:"how shadows are made"`
	Ground           bool         `key:"ground" flag:"ground" help:"stand the scene on a ground that shows only its shadow; on for a bare model"`
	Samples          int          `key:"samples" flag:"samples" range:"1,64" help:"samples a pixel; 1 is no anti-aliasing"`
	Background       Background   `key:"background" flag:"background" help:"a colour, transparent, or gradient(space, top, bottom)"`
	ColorSpace       ColorSpace   `key:"color_space" flag:"color-space" help:"linear lights in linear space and writes sRGB; classic converts nothing and clamps as fixed-function OpenGL does"`
	Highlight        Highlight    `key:"highlight" flag:"highlight" help:"the specular term: blinn uses the half vector, phong the reflected ray"`
	LocalViewer      bool         `key:"local_viewer" flag:"local-viewer" help:"aim highlights at the eye, rather than at a viewer infinitely far away"`
	TwoSided         bool         `key:"two_sided" flag:"two-sided" help:"light the back of a face with its normal reversed"`
	SeparateSpecular bool         `key:"separate_specular" flag:"separate-specular" help:"add highlights after texturing, so that they stay white"`
	Exposure         float64      `key:"exposure" flag:"exposure" range:"-30,30" help:"brightens what is lit, in stops"`
	ToneMapping      ToneMapping  `key:"tone_mapping" flag:"tone-mapping" help:"how bright light is fitted to the screen; auto is neutral for pbr and under an environment image, and none in classic colour"`
	AmbientOcclusion bool         `key:"ambient_occlusion" flag:"ambient-occlusion" help:"darken creases and corners"`
	Transparency     Transparency `key:"transparency" flag:"transparency" help:"how transparent surfaces are ordered; auto sorts where that is exact, and peels elsewhere"`
	Debug            Debug        `key:"debug" flag:"debug" help:"show a technique at work, or a property of the surfaces"`
	KeyAzimuth       float64      `key:"key_azimuth" flag:"key-azimuth" range:"-360,360" help:"where the studio's key light stands, in degrees from the front toward the right"`
	KeyAltitude      float64      `key:"key_altitude" flag:"key-altitude" range:"5,90" help:"the height of the studio's key light, in degrees above the ground"`
	Inspection
	Economy
	Tracing
	Rasterising
	Drafting
}

// DefaultSettings returns the settings that a new scene has.
func DefaultSettings() Settings {
	return Settings{
		Samples: 4, Background: Background{Color: Hex(0xe1e4e9)},
		LocalViewer: true, TwoSided: true, SeparateSpecular: true,
		KeyAzimuth: -20, KeyAltitude: 48, Inspection: defaultInspection(),
		Tracing: Tracing{RayDepth: 6},
	}
}

// Shading is where and how the lighting is evaluated.
type Shading uint8

// The kinds of shading.
const (
	ShadingAuto Shading = iota
	ShadingPhong
	ShadingGouraud
	ShadingFlat
	ShadingPBR
	ShadingUnlit
)

// Names lists the spellings of the values, in order.
func (Shading) Names() []string { return []string{"auto", "phong", "gouraud", "flat", "pbr", "unlit"} }

// Shadows is a way to find shadows.
type Shadows uint8

// The kinds of shadow.
const (
	ShadowsMap Shadows = iota
	ShadowsVolume
	ShadowsPlanar
	ShadowsNone
)

// Names lists the spellings of the values, in order.
func (Shadows) Names() []string { return []string{"map", "volume", "planar", "none"} }

// ColorSpace is the space in which light is added up.
type ColorSpace uint8

// The colour spaces.
const (
	ColorLinear ColorSpace = iota
	ColorClassic
)

// Names lists the spellings of the values, in order.
func (ColorSpace) Names() []string { return []string{"linear", "classic"} }

// Highlight is a formula for the specular term.
type Highlight uint8

// The highlights.
const (
	HighlightBlinn Highlight = iota
	HighlightPhong
)

// Names lists the spellings of the values, in order.
func (Highlight) Names() []string { return []string{"blinn", "phong"} }

// Debug is a view of how a picture is made.
type Debug uint8

// The debug views.
const (
	DebugNone Debug = iota
	DebugVolumes
	DebugShadowMap
	DebugNormals
	DebugUVs
	DebugDepth
)

// Names lists the spellings of the values, in order.
func (Debug) Names() []string {
	return []string{"none", "volumes", "shadow-map", "normals", "uvs", "depth"}
}

// ToneMapping is how light beyond the screen's range is shown.
type ToneMapping uint8

// The tone mappings. Neutral is Khronos PBR Neutral.
const (
	ToneAuto ToneMapping = iota
	ToneNeutral
	ToneNone
)

// Names lists the spellings of the values, in order.
func (ToneMapping) Names() []string { return []string{"auto", "neutral", "none"} }
