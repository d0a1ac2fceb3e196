package scene

import "github.com/gnomon/gnomon/scene/vmath"

// Camera says how the scene is seen. Whatever is nil is fitted to the scene.
type Camera struct {
	Projection Projection   `key:"projection" flag:"projection" help:"how space is flattened"`
	View       View         `key:"view" flag:"view" help:"the side to look from, when no eye is given"`
	Eye        *vmath.Vec3d `key:"eye" flag:"eye" help:"where the camera is"`
	Target     *vmath.Vec3d `key:"target" flag:"target" help:"the point it looks at"`
	Up         *vmath.Vec3d `key:"up" flag:"up" help:"the direction that is up in the picture"`
	FOV        float64      `key:"fov" flag:"fov" range:"0.01,179" help:"vertical field of view in degrees"`
	Near       *float64     `key:"near" flag:"near" help:"distance to the near clipping plane"`
	Far        *float64     `key:"far" flag:"far" help:"distance to the far clipping plane"`
	Window     *[4]float64  `key:"window" flag:"window" help:"left, right, bottom, top, as in glFrustum and glOrtho"`
	KeepAspect bool         `key:"keep_aspect" flag:"keep-aspect" help:"scale the window uniformly and centre it, instead of filling the picture"`

	DepthScale *float64   `key:"depth_scale" flag:"depth-scale" range:"0.01,1" help:"how long depth is drawn: 0.5 for dimetric and cabinet, 1 for cavalier"`
	DepthAngle float64    `key:"depth_angle" flag:"depth-angle" range:"-360,360" help:"the angle at which cavalier and cabinet draw depth"`
	Angles     [2]float64 `key:"angles" flag:"angles" range:"-360,360" help:"trimetric's turns, about Y and then about X"`

	VRP      *vmath.Vec3d `key:"vrp" flag:"vrp" help:"PHIGS: the view reference point"`
	VPN      *vmath.Vec3d `key:"vpn" flag:"vpn" help:"PHIGS: the view plane's normal"`
	VUP      *vmath.Vec3d `key:"vup" flag:"vup" help:"PHIGS: the view's up"`
	PRP      *vmath.Vec3d `key:"prp" flag:"prp" help:"PHIGS: the projection reference point, in the view's own frame"`
	Parallel bool         `key:"parallel" flag:"parallel" help:"PHIGS: project from PRP toward the window's centre, in parallel"`
	Front    *float64     `key:"front" flag:"front" help:"PHIGS: the front plane, along VPN from VRP"`
	Back     *float64     `key:"back" flag:"back" help:"PHIGS: the back plane, along VPN from VRP"`
}

func defaultCamera() Camera { return Camera{FOV: 30, DepthAngle: 45, Angles: [2]float64{30, 25}} }

// Projection is how space is flattened into a picture.
type Projection uint8

// The projections.
const (
	Perspective Projection = iota
	Orthographic
	Isometric
	Dimetric
	Trimetric
	Cavalier
	Cabinet
	OnePoint
	TwoPoint
	ThreePoint
	Frustum
	PHIGS
)

// Names lists the spellings of the values, in order.
func (Projection) Names() []string {
	return []string{
		"perspective", "orthographic", "isometric", "dimetric", "trimetric", "cavalier", "cabinet",
		"one-point", "two-point", "three-point", "frustum", "phigs",
	}
}

// View is a side from which to look at the scene.
type View uint8

// The views. The front faces +Z.
const (
	ViewThreeQuarter View = iota
	ViewFront
	ViewBack
	ViewLeft
	ViewRight
	ViewTop
	ViewBottom
)

// Names lists the spellings of the values, in order.
func (View) Names() []string {
	return []string{"three-quarter", "front", "back", "left", "right", "top", "bottom"}
}
