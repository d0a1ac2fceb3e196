package scene

import "github.com/gnomon/gnomon/scene/vmath"

// Inspection is the settings that look into a model rather than light it.
type Inspection struct {
	Draw      Draw    `key:"draw" flag:"draw" help:"how triangles are shown"`
	LineColor *Color  `key:"line_color" flag:"line-color" help:"the colour of edges and guides; one that stands out if left out"`
	LineWidth float64 `key:"line_width" flag:"line-width" range:"0.1,256" help:"the width in pixels of edges, and of lines whose material gives none"`
	// PointSize is nil to close the gaps of a cloud.
	PointSize *float64 `key:"point_size" flag:"point-size" range:"0.1,256" help:"the width in pixels of points whose material gives none"`

	Cull      *Cull      `key:"cull" flag:"cull" help:"the faces that are not drawn; as each material says if left out"`
	FrontFace Winding    `key:"front_face" flag:"front-face" help:"the way the front of a triangle winds"`
	DepthFunc Comparison `key:"depth_func" flag:"depth-func" help:"how an opaque fragment's depth must compare with the picture's for it to be drawn"`
	BackTint  bool       `key:"back_tint" flag:"back-tint" help:"paint the backs of faces red"`

	Grid   bool `key:"grid" flag:"grid" help:"draw a grid under the scene"`
	Axes   bool `key:"axes" flag:"axes" help:"draw X, Y and Z in red, green and blue"`
	Bounds bool `key:"bounds" flag:"bounds" help:"draw the box around each part"`

	Section  *vmath.Vec4d `key:"section" flag:"section" help:"a, b, c, d: cut away all where ax + by + cz + d > 0"`
	CapColor Color        `key:"cap_color" flag:"cap-color" help:"the colour of the cut faces of solids"`
}

func defaultInspection() Inspection {
	return Inspection{LineWidth: 1, DepthFunc: Less, CapColor: Hex(0xe0683c)}
}

// Draw is a way to show triangles.
type Draw uint8

// The ways to show triangles. DrawEdges is edges over the fill, and DrawSilhouette
// the visible outlines, creases and boundaries.
const (
	DrawFilled Draw = iota
	DrawWireframe
	DrawEdges
	DrawHiddenLine
	DrawSilhouette
	DrawPoints
)

// Names lists the spellings of the values, in order.
func (Draw) Names() []string {
	return []string{"filled", "wireframe", "edges", "hidden-line", "silhouette", "points"}
}

// Winding is the order of a triangle's corners on the screen.
type Winding uint8

// The windings.
const (
	Anticlockwise Winding = iota
	Clockwise
)

// Names lists the spellings of the values, in order.
func (Winding) Names() []string { return []string{"ccw", "cw"} }
