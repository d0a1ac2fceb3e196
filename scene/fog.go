package scene

// Fog mixes each fragment toward a colour by its depth along the view axis.
// Whatever is nil is fitted to the scene.
type Fog struct {
	Mode    FogMode  `key:"mode" flag:"fog" help:"how fog thickens with depth; depth-cue is linear fog to the background, fitted to the scene"`
	Start   *float64 `key:"start" flag:"fog-start" help:"the depth at which linear fog begins"`
	End     *float64 `key:"end" flag:"fog-end" help:"the depth at which linear fog hides everything"`
	Density *float64 `key:"density" flag:"fog-density" range:"0," help:"how thick exp and exp2 fog are"`
	Color   *Color   `key:"color" flag:"fog-color" help:"the fog's colour; the background's if left out"`
}

// FogMode is a formula for how much of a fragment the fog leaves.
type FogMode uint8

// The fog modes.
const (
	FogNone FogMode = iota
	FogLinear
	FogExp
	FogExp2
	FogDepthCue
)

// Names lists the spellings of the values, in order.
func (FogMode) Names() []string { return []string{"none", "linear", "exp", "exp2", "depth-cue"} }
