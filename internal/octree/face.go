package octree

// Face is a square between a full cube and an empty one, in cells.
type Face struct {
	// Corner is the lowest of its four.
	Corner [3]int
	Size   int
	// Axis is that of its normal, and Upper whether the normal points up that axis.
	Axis  int
	Upper bool
}

// Faces visits the boundary of the solid.
func (t Tree) Faces(depth int, visit func(Face)) {
	w := walker{visit: visit}
	w.walk(t, cube{size: 1 << depth}, 0)
}

// walker keeps the way down from the root, since shared nodes cannot name their parents.
type walker struct {
	ancestors [MaxDepth]Tree
	octants   [MaxDepth]int
	visit     func(Face)
}

func (w *walker) walk(t Tree, c cube, level int) {
	if t.children != nil {
		for octant, child := range t.children {
			w.ancestors[level], w.octants[level] = t, octant
			w.walk(child, c.octant(octant), level+1)
		}
	} else if t.full {
		for axis := range 3 {
			for side := range 2 {
				w.expose(w.neighbour(level, axis, side), c, axis, side)
			}
		}
	}
}

// neighbour finds the node, no smaller, beside the one at a level: up to the nearest common
// ancestor, and down by the mirrored path (Samet 1989). Beyond the root all is empty.
func (w *walker) neighbour(level, axis, side int) Tree {
	if level == 0 {
		return Tree{}
	}
	parent, octant := w.ancestors[level-1], w.octants[level-1]
	if octant>>axis&1 == side {
		parent = w.neighbour(level-1, axis, side)
	}
	return parent.child(octant ^ 1<<axis)
}

// expose visits the parts of one side of a full cube that its neighbour leaves bare.
func (w *walker) expose(neighbour Tree, c cube, axis, side int) {
	if neighbour.empty() {
		c.corner[axis] += side * c.size
		w.visit(Face{c.corner, c.size, axis, side == 1})
		return
	}
	for octant := 0; octant < 8 && !neighbour.full; octant++ {
		if octant>>axis&1 == side {
			w.expose(neighbour.children[octant^1<<axis], c.octant(octant), axis, side)
		}
	}
}
