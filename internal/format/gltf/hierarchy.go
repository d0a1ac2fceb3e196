package gltf

import "github.com/gnomon/gnomon/internal/animate"

// hierarchy is how the nodes hang together.
type hierarchy struct {
	parents []int
	// order lists every node, each after its parent.
	order []int
	// shown lists the nodes of the file's scene likewise.
	shown []int
}

func nodePlace(index int) place { return place{list: "nodes", index: index} }

// hierarchy checks that the nodes form trees, as the specification demands.
func (r *reader) hierarchy() (h hierarchy) {
	h.parents = make([]int, len(r.Nodes))
	for i := range h.parents {
		h.parents[i] = animate.NoParent
	}
	for i := range r.Nodes {
		for _, child := range r.Nodes[i].Children {
			if parent := lookUp(r, nodePlace(i), "nodes", h.parents, child); parent != nil && *parent != animate.NoParent {
				r.fail(nodePlace(child), "is a child of both nodes[%d] and nodes[%d], which makes a cycle or a second parent", *parent, i)
			}
			if r.err != nil {
				return h
			}
			h.parents[child] = i
		}
	}
	var roots []int
	for i, parent := range h.parents {
		if parent == animate.NoParent {
			roots = append(roots, i)
		}
	}
	if h.order = r.descend(roots); len(h.order) < len(r.Nodes) {
		r.fail(nodePlace(h.nodeInCycle()), "contains itself, in a cycle")
		return h
	}
	if len(r.Scenes) > 0 {
		roots = r.sceneRoots(h.parents)
	}
	h.shown = r.descend(roots)
	return h
}

// descend lists the roots and all below them, level by level.
func (r *reader) descend(roots []int) []int {
	list := append(make([]int, 0, len(r.Nodes)), roots...)
	for start, depth := 0, 1; start < len(list); depth++ {
		if depth > maxDepth {
			r.fail(nodePlace(list[start]), "is nested more than %d deep", maxDepth)
		}
		level := list[start:]
		start = len(list)
		for _, index := range level {
			list = append(list, r.Nodes[index].Children...)
		}
	}
	return list
}

// nodeInCycle climbs from a node that no root leads to, for long enough to be going round.
func (h *hierarchy) nodeInCycle() (index int) {
	reached := make([]bool, len(h.parents))
	for _, i := range h.order {
		reached[i] = true
	}
	for reached[index] {
		index++
	}
	for range h.parents {
		index = h.parents[index]
	}
	return index
}

// sceneRoots returns the roots of the file's scene, each once. Some exporters list other
// nodes too, and those are shown through their roots.
func (r *reader) sceneRoots(parents []int) (roots []int) {
	at := place{list: "scenes", index: r.Scene}
	if r.Scene < 0 || r.Scene >= len(r.Scenes) {
		r.fail(at, "is the scene to show, but there are %d", len(r.Scenes))
		return nil
	}
	seen := make([]bool, len(parents))
	for _, index := range r.Scenes[r.Scene].Nodes {
		if lookUp(r, at, "nodes", parents, index) == nil {
			return nil
		}
		for ; index != animate.NoParent && !seen[index]; index = parents[index] {
			if seen[index] = true; parents[index] == animate.NoParent {
				roots = append(roots, index)
			}
		}
	}
	return roots
}
