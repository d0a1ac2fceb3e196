// Package animate moves nodes by keyframes, and bends meshes by skins and morph
// targets, as glTF 2.0 defines them. It works on the CPU, so every back end sees the same geometry.
package animate

import (
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// NoParent is the parent of a root.
const NoParent = -1

// Node is a scene's node, and what a rig must know of it.
type Node struct {
	*scene.Node
	Parent int
	// Rest is its Transform in parts. If it is zero, it is worked out from the matrix.
	Rest Transform
	// Weights are those of its morph targets, at rest.
	Weights []float64
	// Moved, if set, is told each new matrix from the node to the rig's space.
	Moved func(world vmath.Mat4d)
}

// Property is what a channel changes.
type Property uint8

// The properties.
const (
	Translation Property = iota
	Rotation
	Scale
	Weights
)

// Channel drives one property of one node.
type Channel struct {
	Node     int
	Property Property
	Keyframes
}

// nodeState is a node as it is now.
type nodeState struct {
	Node
	restMatrix, world vmath.Mat4d
	pose              Transform
	weights           []float64
	// driven is whether a channel that is playing moves it.
	driven bool
}

type clip struct {
	channels []Channel
	playing  bool
}

// Rig is the nodes and meshes of one model. Its clips play at one time, later ones over earlier.
type Rig struct {
	nodes   []nodeState
	order   []int
	clips   []*clip
	seconds float64
	bender  bender
}

// NewRig takes hold of the nodes and of the deformers' meshes, and poses them at rest.
// Order lists every node, each after its parent.
func NewRig(nodes []Node, order []int, deformers []*Deformer) *Rig {
	r := &Rig{nodes: make([]nodeState, len(nodes)), order: order}
	for i, node := range nodes {
		if node.Rest == (Transform{}) {
			node.Rest = decompose(node.Local())
		}
		r.nodes[i] = nodeState{Node: node, restMatrix: node.Local(), weights: slices.Clone(node.Weights)}
	}
	r.bender.prepare(deformers)
	r.update()
	return r
}

// Animation adds a clip.
func (r *Rig) Animation(name string, channels []Channel) scene.Animation {
	c, duration := &clip{channels: channels}, 0.0
	r.clips = append(r.clips, c)
	for _, channel := range channels {
		duration = max(duration, float64(channel.Times[len(channel.Times)-1]))
	}
	return scene.Animation{
		Name: name, Duration: duration,
		Pose: func(seconds float64) {
			if !c.playing || seconds != r.seconds {
				c.playing, r.seconds = true, seconds
				r.update()
			}
		},
		Rest: func() {
			if c.playing {
				c.playing = false
				r.update()
			}
		},
	}
}

func (r *Rig) update() {
	for i := range r.nodes {
		n := &r.nodes[i]
		n.pose, n.driven = n.Rest, false
		copy(n.weights, n.Weights)
	}
	for _, c := range r.clips {
		for i := 0; c.playing && i < len(c.channels); i++ {
			r.nodes[c.channels[i].Node].drive(&c.channels[i], r.seconds)
		}
	}
	for _, i := range r.order {
		r.place(&r.nodes[i])
	}
	r.bender.update(r.nodes)
}

func (n *nodeState) drive(c *Channel, seconds float64) {
	switch c.Property {
	case Translation:
		c.sample(seconds, n.pose.Translation[:])
	case Rotation:
		n.pose.Rotation = c.rotation(seconds)
	case Scale:
		c.sample(seconds, n.pose.Scale[:])
	case Weights:
		c.sample(seconds, n.weights)
		return
	}
	n.driven = true
}

func (r *Rig) place(n *nodeState) {
	if n.Transform = n.restMatrix; n.driven {
		n.Transform = n.pose.Matrix()
	}
	world := n.Transform
	if n.Parent != NoParent {
		world = r.nodes[n.Parent].world.Mul(world)
	}
	if world != n.world && n.Moved != nil {
		n.Moved(world)
	}
	n.world = world
}
