// Package scene is the plain data that readers make and renderers draw: nodes,
// meshes, materials, lights, a camera and settings. It does no I/O and needs no GL.
//
// Axes are right-handed with Y up, and angles are degrees. A field's key tag is
// its name in a scene file; with its help tag it also yields the flag, the panel
// control and the reference entry.
package scene

import "github.com/gnomon/gnomon/scene/vmath"

// Scene is everything that decides a picture.
type Scene struct {
	Nodes []*Node
	// Lights is nil for the studio rig; an empty list means no light at all.
	Lights      []Light
	Camera      Camera      `key:"camera" help:"how the scene is seen; whatever is left out is fitted to it"`
	Render      Settings    `key:"render" help:"the choice of techniques"`
	Ambient     Color       `key:"ambient" flag:"ambient" help:"light that is everywhere; black for a bare model"`
	Fog         Fog         `key:"fog" help:"fog and depth cueing"`
	Environment Environment `key:"environment" help:"what surrounds the scene"`
	Layout      Layout      `key:"layout" help:"several views in one picture"`
	// Canvas is drawn over the finished picture, in order.
	Canvas     []Figure
	Animations []Animation
	Playback   Playback `key:"animation" help:"the moment that is shown"`
}

// New returns a scene of the nodes, with every setting at its default.
func New(nodes ...*Node) *Scene {
	return &Scene{Nodes: nodes, Ambient: Gray(0.2), Camera: defaultCamera(), Render: DefaultSettings(), Playback: Playback{Track: 1}}
}

// Node places parts and other nodes. A node, mesh or material may appear any
// number of times in a scene and is stored once, but a node may not contain itself.
type Node struct {
	Name string
	// Transform is affine, from this node to its parent. The zero matrix stands for the identity.
	Transform vmath.Mat4d
	Parts     []Part
	Children  []*Node
	// Material, if set, replaces the materials of the parts here and below,
	// down to the next node that sets one.
	Material *Material
	Hidden   bool
}

// Local returns the node's matrix.
func (n *Node) Local() vmath.Mat4d {
	if n.Transform == (vmath.Mat4d{}) {
		return vmath.Identity()
	}
	return n.Transform
}

// Part is a mesh in a material. With no material it has its vertex colours; failing
// those it is clay under the studio rig, and OpenGL's default material under other lights.
type Part struct {
	Mesh     *Mesh
	Material *Material
}
