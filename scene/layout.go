package scene

// Layout divides a picture among several views of the scene.
type Layout struct {
	FourViews bool   `key:"four_views" flag:"four-views" help:"show top, front and right at one scale beside the camera's view"`
	Compare   string `key:"compare" flag:"compare" help:"show a setting's values side by side, as in shadows=map,volume; put ; between values that have commas"`
	// Variants, if not nil, has for each compared value the scene whose nodes and environment
	// to show. It serves the settings that act while a scene loads.
	Variants []*Scene

	Stereo      Stereo   `key:"stereo" flag:"stereo" help:"show a view for each eye"`
	Separation  *float64 `key:"eye_separation" flag:"eye-separation" help:"the distance between the eyes; a thirtieth of the convergence if left out"`
	Convergence *float64 `key:"convergence" flag:"convergence" range:"1e-30," help:"the depth that appears at the screen; the target's if left out"`
}

// Stereo is a way to show two eyes' views.
type Stereo uint8

// The kinds of stereo. An anaglyph has the left eye in red and the right in cyan.
const (
	StereoNone Stereo = iota
	StereoAnaglyph
	StereoSideBySide
)

// Names lists the spellings of the values, in order.
func (Stereo) Names() []string { return []string{"none", "anaglyph", "side-by-side"} }
