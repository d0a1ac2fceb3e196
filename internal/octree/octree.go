// Package octree holds solids as region octrees (Meagher 1982) over a cube of 2^depth cells a side.
package octree

// MaxDepth is the depth of the finest tree.
const MaxDepth = 9

// Tree is a cube that is full, empty (the zero value), or cut in eight. Trees share parts and never change.
type Tree struct {
	// Bits 0, 1 and 2 of a child's index choose the upper half in x, y and z.
	children *[8]Tree
	full     bool
}

// join returns the tree of eight children, as one leaf if they are alike.
func join(children [8]Tree) Tree {
	for _, child := range children {
		if child.children != nil || child != children[0] {
			return Tree{children: new(children)}
		}
	}
	return children[0]
}

// child treats a leaf as eight of itself.
func (t Tree) child(octant int) Tree {
	if t.children == nil {
		return t
	}
	return t.children[octant]
}

func (t Tree) empty() bool { return t == Tree{} }

// Union returns what is in either.
func Union(a, b Tree) Tree {
	switch {
	case a.full || b.empty():
		return a
	case b.full || a.empty():
		return b
	}
	return descend(a, b, Union)
}

// Intersection returns what is in both.
func Intersection(a, b Tree) Tree {
	switch {
	case a.empty() || b.full:
		return a
	case b.empty() || a.full:
		return b
	}
	return descend(a, b, Intersection)
}

// Difference returns what is in a but not in b.
func Difference(a, b Tree) Tree {
	switch {
	case a.empty() || b.empty():
		return a
	case b.full:
		return Tree{}
	}
	return descend(a, b, Difference)
}

func descend(a, b Tree, operation func(a, b Tree) Tree) Tree {
	var children [8]Tree
	for octant := range children {
		children[octant] = operation(a.child(octant), b.child(octant))
	}
	return join(children)
}

// cube is a block of cells.
type cube struct {
	corner [3]int
	size   int
}

func (c cube) octant(octant int) cube {
	c.size /= 2
	for axis := range c.corner {
		c.corner[axis] += (octant >> axis & 1) * c.size
	}
	return c
}
