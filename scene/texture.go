package scene

import "image"

// MaxTextures is the most textures that a material may have.
const MaxTextures = 8

// Texture is an image and the way it is laid on a surface. The zero value, given an
// image, multiplies the colour through the mesh's own coordinates.
type Texture struct {
	// Image has straight alpha, and is sRGB if the role is a colour. One row is a 1D texture.
	// Renderers keep it by its address, so replace it rather than edit it.
	Image    *image.NRGBA
	Role     Role     `key:"role" help:"what it changes"`
	Combine  Combine  `key:"combine" help:"how a colour texture meets the colour so far"`
	Channel  Channel  `key:"channel" help:"the channel read for a role that takes one number"`
	Strength *float64 `key:"strength" help:"scales a normal, bump or occlusion map; 1 if left out"`
	Filter   Filter   `key:"filter" help:"how it is read between and across texels"`
	WrapU    Wrap     `key:"wrap_u" help:"how it goes on past its left and right edges"`
	WrapV    Wrap     `key:"wrap_v" help:"how it goes on past its top and bottom"`

	Mapping Mapping     `key:"mapping" help:"where its coordinates come from: the mesh, or a surface around the object"`
	Via     Via         `key:"via" help:"the ray along which a point reaches that surface"`
	Axis    *Axis       `key:"axis" help:"that surface's axis; z for planar and y for the rest if left out"`
	Sector  *[4]float64 `key:"sector" help:"the degrees that it spans: from and to around the axis, then from and to down from the pole"`

	// The coordinates are scaled, turned anticlockwise about 0, 0, and offset, in that order.
	Scale    *[2]float64 `key:"scale" help:"how many times it repeats along u and v"`
	Rotation float64     `key:"rotation" help:"a turn of its coordinates"`
	Offset   [2]float64  `key:"offset" help:"a move of its coordinates"`
}

// Role is what a texture changes. Each multiplies the material's own value, but for normal and bump.
type Role uint8

// The roles.
const (
	RoleColor Role = iota
	RoleEmission
	RoleSpecular
	RoleOpacity
	RoleNormal
	RoleBump
	RoleOcclusion
	RoleMetallic
	RoleRoughness
	// RoleGlossiness multiplies the shininess, or 1 − roughness.
	RoleGlossiness
	// RoleMetallicRoughness has roughness in green and metalness in blue, as in glTF.
	RoleMetallicRoughness
)

// Names lists the spellings of the values, in order.
func (Role) Names() []string {
	return []string{
		"color", "emission", "specular", "opacity", "normal", "bump", "occlusion",
		"metallic", "roughness", "glossiness", "metallic_roughness",
	}
}

// IsColor reports whether a texture in this role holds sRGB colours rather than plain numbers.
func (r Role) IsColor() bool { return r <= RoleSpecular }

// Combine is one of OpenGL's texture functions.
type Combine uint8

// The texture functions.
const (
	CombineModulate Combine = iota
	CombineReplace
	CombineDecal
	CombineAdd
)

// Names lists the spellings of the values, in order.
func (Combine) Names() []string { return []string{"modulate", "replace", "decal", "add"} }

// Channel is one channel of an image.
type Channel uint8

// The channels.
const (
	Red Channel = iota
	Green
	Blue
	Alpha
)

// Names lists the spellings of the values, in order.
func (Channel) Names() []string { return []string{"red", "green", "blue", "alpha"} }

// Filter is how a texture is read between and across its texels.
type Filter uint8

// The filters.
const (
	FilterTrilinear Filter = iota
	FilterNearest
	FilterLinear
	FilterAnisotropic
)

// Names lists the spellings of the values, in order.
func (Filter) Names() []string { return []string{"trilinear", "nearest", "linear", "anisotropic"} }

// Wrap is how a texture goes on outside 0 to 1.
type Wrap uint8

// The wrap modes. Beyond a border, a texture is transparent black.
const (
	WrapRepeat Wrap = iota
	WrapClamp
	WrapMirror
	WrapBorder
)

// Names lists the spellings of the values, in order.
func (Wrap) Names() []string { return []string{"repeat", "clamp", "mirror", "border"} }

// Mapping is where a texture's coordinates come from. The generated ones are fitted to
// all that is under the node whose material has the texture.
type Mapping uint8

// The mappings. MappingUV on a mesh with no coordinates is MappingBox.
const (
	MappingUV Mapping = iota
	MappingUV2
	MappingLinear
	MappingPlanar
	MappingCylindrical
	MappingSpherical
	MappingBox
)

// Names lists the spellings of the values, in order.
func (Mapping) Names() []string {
	return []string{"uv", "uv2", "linear", "planar", "cylindrical", "spherical", "box"}
}

// Via is the first step of two-step mapping (Bier and Sloan 1986): the ray from a
// point of the object to the surface that carries the texture.
type Via uint8

// The rays: along that surface's normal, the object's normal, the line from the
// object's centre, and the reflected view ray.
const (
	ViaSurface Via = iota
	ViaNormal
	ViaCentroid
	ViaReflection
)

// Names lists the spellings of the values, in order.
func (Via) Names() []string { return []string{"surface", "normal", "centroid", "reflection"} }
