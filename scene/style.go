package scene

// Style restyles every material of a scene as it is loaded. What is left out stays as it was.
type Style struct {
	Color        *Color   `key:"color" flag:"color" help:"the diffuse and ambient colour"`
	Opacity      *float64 `key:"opacity" flag:"opacity" range:"0,1" help:"the opacity"`
	Metallic     *float64 `key:"metallic" flag:"metallic" range:"0,1" help:"how much of a metal each surface is"`
	Roughness    *float64 `key:"roughness" flag:"roughness" range:"0,1" help:"how much each surface blurs reflections"`
	Reflection   *Color   `key:"reflection" flag:"reflection" help:"the share of mirrored light"`
	Transmission *Color   `key:"transmission" flag:"transmission" help:"the share of refracted light"`
	IOR          *float64 `key:"ior" flag:"ior" range:"0.1,10" help:"the index of refraction"`

	Texture   string `key:"texture" flag:"texture" help:"a colour texture: an image file, checker, noise, or gradient(space, colours…)"`
	Bump      string `key:"bump" flag:"bump" help:"a height map, named in the same way"`
	NormalMap string `key:"normal_map" flag:"normal-map" help:"a tangent-space normal map"`

	// These apply to the textures above or, if there are none, to those that the materials have.
	Mapping *Mapping    `key:"mapping" flag:"mapping" help:"where texture coordinates come from"`
	Via     *Via        `key:"via" flag:"mapping-via" help:"the ray along which a point reaches the mapping's surface"`
	Axis    *Axis       `key:"axis" flag:"mapping-axis" help:"the mapping's axis"`
	Sector  *[4]float64 `key:"sector" flag:"mapping-sector" help:"the degrees that it spans: around the axis, then down from the pole"`
	Scale   *[2]float64 `key:"scale" flag:"texture-scale" help:"how many times textures repeat along u and v"`
	Filter  *Filter     `key:"filter" flag:"texture-filter" help:"how textures are filtered"`
	Wrap    *Wrap       `key:"wrap" flag:"texture-wrap" help:"how textures go on past their edges"`
	Combine *Combine    `key:"combine" flag:"texture-combine" help:"how a colour texture meets the lit colour"`

	Environment string `key:"environment" flag:"environment" help:"a panorama to light the scene: Radiance HDR, or any other image"`
}
