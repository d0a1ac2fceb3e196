package visibility

import "github.com/gnomon/gnomon/scene/vmath"

const leafBoxes = 8

// boxTree finds the boxes that another may hide, so that not every pair need be tried.
type boxTree struct {
	bounds vmath.Box
	halves [2]*boxTree
	// items is a leaf's boxes.
	items []numberedBox
}

type numberedBox struct {
	vmath.Box
	number int32
}

// newBoxTree parts the boxes by their centres, across the longer side of the picture. It reorders items.
func newBoxTree(items []numberedBox) *boxTree {
	tree := &boxTree{bounds: vmath.EmptyBox()}
	centres := vmath.EmptyBox()
	for i := range items {
		tree.bounds = tree.bounds.Union(items[i].Box)
		centres = centres.Grow(items[i].Center())
	}
	axis := 0
	if size := centres.Size(); size[1] > size[0] {
		axis = 1
	}
	below, middle := 0, centres.Center()[axis]
	for i := range items {
		if items[i].Center()[axis] < middle {
			items[i], items[below] = items[below], items[i]
			below++
		}
	}
	if len(items) <= leafBoxes || below == 0 || below == len(items) {
		tree.items = items
	} else {
		tree.halves = [2]*boxTree{newBoxTree(items[:below]), newBoxTree(items[below:])}
	}
	return tree
}

// behind appends the numbers of the boxes that box may hide.
func (t *boxTree) behind(found []int32, box *vmath.Box) []int32 {
	if !mayHide(box, &t.bounds) {
		return found
	}
	if t.halves[0] != nil {
		return t.halves[1].behind(t.halves[0].behind(found, box), box)
	}
	for i := range t.items {
		if mayHide(box, &t.items[i].Box) {
			found = append(found, t.items[i].number)
		}
	}
	return found
}
