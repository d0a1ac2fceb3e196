package gltf

import (
	"cmp"

	"github.com/gnomon/gnomon/internal/animate"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// tree is the scene that is being built. Its nodes are numbered as the file's.
type tree struct {
	hierarchy
	root  *scene.Node
	nodes []animate.Node
	// mirrored is whether each node is reflected in the world, at rest.
	mirrored []bool
	// morphing holds the nodes whose weights are animated.
	morphing  map[int]bool
	deformers []*animate.Deformer
	deformed  map[deformation]*scene.Mesh
	drawable  bool
}

// build returns a node that holds the file's scene, and gives the context all else that the file brings.
func (r *reader) build() *scene.Node {
	t := &tree{hierarchy: r.hierarchy(), root: new(scene.Node), morphing: map[int]bool{}, deformed: map[deformation]*scene.Mesh{}}
	if r.err != nil {
		return nil
	}
	r.addNodes(t)
	clips := r.clips(t)
	for _, i := range t.shown {
		if r.Nodes[i].Mesh != nil && r.err == nil {
			r.addMesh(t, i)
		}
	}
	r.addLights(t)
	view := r.addCamera(t)
	if r.err != nil || !t.drawable {
		return new(scene.Node)
	}
	if len(clips) > 0 || len(t.deformers) > 0 || r.context.Lights != nil || view != nil {
		rig := animate.NewRig(t.nodes, t.order, t.deformers)
		for _, c := range clips {
			r.context.Animations = append(r.context.Animations, rig.Animation(c.name, c.channels))
		}
	}
	if view != nil {
		view.focus(t.root)
	}
	return t.root
}

func (r *reader) addNodes(t *tree) {
	t.nodes, t.mirrored = make([]animate.Node, len(r.Nodes)), make([]bool, len(r.Nodes))
	placed := make([]scene.Node, len(r.Nodes))
	for i := range r.Nodes {
		source, n := &r.Nodes[i], &t.nodes[i]
		n.Node, n.Parent = &placed[i], t.parents[i]
		n.Name = source.Name
		if source.Matrix != nil {
			n.Transform = affine(*source.Matrix)
		} else {
			n.Rest = animate.Transform{
				Translation: source.Translation, Rotation: animate.Quat(or(source.Rotation, [4]float64{3: 1})),
				Scale: or(source.Scale, [3]float64{1, 1, 1}),
			}
			n.Transform = n.Rest.Matrix()
		}
		if source.Mesh != nil {
			n.Weights = r.restWeights(i)
		}
	}
	for _, i := range t.shown {
		parent, mirrored := t.root, false
		if t.parents[i] != animate.NoParent {
			parent, mirrored = &placed[t.parents[i]], t.mirrored[t.parents[i]]
		}
		t.mirrored[i] = mirrored != placed[i].Transform.Mirrors()
		parent.Children = append(parent.Children, &placed[i])
	}
}

func affine(m vmath.Mat4d) vmath.Mat4d {
	m[3], m[7], m[11], m[15] = 0, 0, 0, 1
	return m
}

func (r *reader) addMesh(t *tree, index int) {
	source, holder := &r.Nodes[index], t.nodes[index].Node
	primitives := r.partsOf(nodePlace(index), *source.Mesh)
	if len(primitives) == 0 || !r.afford(nodePlace(index), len(primitives), partBytes) {
		return
	}
	holder.Name, t.drawable = cmp.Or(source.Name, r.Meshes[*source.Mesh].Name), true
	var skinned []scene.Part
	for _, p := range primitives {
		part := scene.Part{Mesh: r.deform(t, index, p.geometry), Material: p.material}
		if source.Skin != nil && p.hasJoints() {
			skinned = append(skinned, part)
		} else {
			holder.Parts = append(holder.Parts, part)
		}
	}
	if skinned != nil { // Their joints alone place them.
		t.root.Children = append(t.root.Children, &scene.Node{Name: holder.Name, Parts: skinned})
	}
	if instancing := source.Extensions.Instancing; instancing != nil {
		r.instance(nodePlace(index).dot("extensions.EXT_mesh_gpu_instancing"), holder, instancing.Attributes)
	}
}
