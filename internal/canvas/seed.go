package canvas

import "image"

// seedFill paints the part of a region that is joined to the seed, a span at a time (Smith 1979).
// It remembers where it has been, since a pattern leaves some pixels as they were.
func seedFill(seed image.Point, diagonally bool, window image.Rectangle, region func(x, y int) bool, paint func(y, left, right int)) {
	done := make([]bool, window.Dx()*window.Dy())
	place := func(x, y int) int { return (y-window.Min.Y)*window.Dx() + x - window.Min.X }
	open := func(x, y int) bool { return image.Pt(x, y).In(window) && !done[place(x, y)] && region(x, y) }
	for seeds := []image.Point{seed}; len(seeds) > 0; {
		seed, seeds = seeds[len(seeds)-1], seeds[:len(seeds)-1]
		if !open(seed.X, seed.Y) {
			continue
		}
		left, right := seed.X, seed.X
		for open(left-1, seed.Y) {
			left--
		}
		for open(right, seed.Y) {
			right++
		}
		for x := left; x < right; x++ {
			done[place(x, seed.Y)] = true
		}
		paint(seed.Y, left, right)
		if diagonally {
			left, right = left-1, right+1
		}
		for _, y := range [2]int{seed.Y - 1, seed.Y + 1} {
			for x, inSpan := left, false; x < right; x++ {
				wasInSpan := inSpan
				if inSpan = open(x, y); inSpan && !wasInSpan {
					seeds = append(seeds, image.Pt(x, y))
				}
			}
		}
	}
}
