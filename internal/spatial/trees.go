package spatial

import (
	"cmp"
	"slices"

	"github.com/gnomon/gnomon/scene/vmath"
)

func (c *Culler) around(objects []uint32) vmath.Box {
	box := vmath.EmptyBox()
	for _, object := range objects {
		box = box.Union(c.boxes[object])
	}
	return box
}

// median sorts the objects along a direction, and returns how far along it the middle one is.
func (c *Culler) median(objects []uint32, direction vmath.Vec3d) float64 {
	along := func(object uint32) float64 {
		box := &c.boxes[object]
		return ((box.Min[0]+box.Max[0])*direction[0] + (box.Min[1]+box.Max[1])*direction[1] + (box.Min[2]+box.Max[2])*direction[2]) / 2
	}
	slices.SortFunc(objects, func(a, b uint32) int { return cmp.Compare(along(a), along(b)) })
	return (along(objects[len(objects)/2-1]) + along(objects[len(objects)/2])) / 2
}

func longestAxis(box vmath.Box) (axis int, direction vmath.Vec3d) {
	size := box.Size()
	axis = slices.Index(size[:], slices.Max(size[:]))
	direction[axis] = 1
	return axis, direction
}

// hierarchy halves the objects, and fits a box to each half (Clark 1976).
func (c *Culler) hierarchy(objects []uint32) *region {
	if len(objects) <= fewObjects {
		return &region{box: c.around(objects), objects: objects}
	}
	box := c.around(objects)
	_, direction := longestAxis(box)
	c.median(objects, direction)
	return &region{box: box, children: []*region{c.hierarchy(objects[:len(objects)/2]), c.hierarchy(objects[len(objects)/2:])}}
}

// cells divides space. An object stays in the smallest cell that holds all of it.
func (c *Culler) cells(objects []uint32, cell vmath.Box, divide func([]uint32, vmath.Box) []vmath.Box) *region {
	r := &region{box: cell, objects: objects}
	if len(objects) <= fewObjects {
		return r
	}
	for _, part := range divide(objects, cell) {
		var within []uint32
		within, r.objects = separate(r.objects, func(object uint32) bool { return part.Union(c.boxes[object]) == part })
		if len(within) > 0 && part != cell {
			r.children = append(r.children, c.cells(within, part, divide))
		} else {
			r.objects = append(r.objects, within...)
		}
	}
	return r
}

// medianCells is a k-d tree's division (Bentley 1975).
func (c *Culler) medianCells(objects []uint32, cell vmath.Box) []vmath.Box {
	axis, direction := longestAxis(cell)
	low, high := cell, cell
	low.Max[axis] = c.median(objects, direction)
	high.Min[axis] = low.Max[axis]
	return []vmath.Box{low, high}
}

// octants divides in eight, but leaves whole a side that is much shorter than the longest: in a
// flat scene every object would straddle that plane.
func octants(_ []uint32, cell vmath.Box) []vmath.Box {
	size, parts := cell.Size(), make([]vmath.Box, 8)
	for i := range parts {
		parts[i] = childBox(cell, i)
		for axis, side := range size {
			if side < slices.Max(size[:])/2 {
				parts[i].Min[axis], parts[i].Max[axis] = cell.Min[axis], cell.Max[axis]
			}
		}
	}
	return parts
}

// partition splits by planes of any direction (Fuchs, Kedem and Naylor 1980): here, across the line between two far objects.
func (c *Culler) partition(objects []uint32, depth int) *region {
	if len(objects) <= fewObjects || depth == 32 {
		return &region{box: c.around(objects), objects: objects}
	}
	farthest := func(from vmath.Vec3d) vmath.Vec3d {
		distance := func(object uint32) float64 { return c.boxes[object].Center().Sub(from).Len() }
		return c.boxes[slices.MaxFunc(objects, func(a, b uint32) int { return cmp.Compare(distance(a), distance(b)) })].Center()
	}
	end := farthest(c.boxes[objects[0]].Center())
	normal := farthest(end).Sub(end).Unit()
	middle := c.median(objects, normal)
	behind, rest := separate(objects, func(object uint32) bool { return c.boxes[object].Support(normal) < middle })
	before, across := separate(rest, func(object uint32) bool { return -c.boxes[object].Support(normal.Scale(-1)) > middle })
	return &region{plane: new(normal.Extend(-middle)), objects: across, children: []*region{c.partition(behind, depth+1), c.partition(before, depth+1)}}
}

func separate(objects []uint32, test func(uint32) bool) (passed, failed []uint32) {
	for _, object := range objects {
		if test(object) {
			passed = append(passed, object)
		} else {
			failed = append(failed, object)
		}
	}
	return passed, failed
}
