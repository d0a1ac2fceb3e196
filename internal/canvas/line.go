package canvas

import (
	"image"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene"
)

// Steps returns how many pixels come after the first in the line from a to b.
func Steps(a, b image.Point) int { return max(b.X-a.X, a.X-b.X, b.Y-a.Y, a.Y-b.Y) }

// Line plots the line from a to b, both ends included; step counts the pixels from a.
// The window only spares work: the pixels in it are those that the whole line has.
func Line(algorithm scene.LineAlgorithm, a, b image.Point, window image.Rectangle, plot func(x, y, step int)) {
	from, to, seen := clip.CohenSutherland2D(centreOf(a), centreOf(b), centreOf(window.Min.Sub(image.Pt(1, 1))), centreOf(window.Max))
	if !seen {
		return
	}
	first, last := max(Steps(a, nearest(from))-1, 0), min(Steps(a, nearest(to))+1, Steps(a, b))
	within := func(p image.Point, step int) {
		if p.In(window) {
			plot(p.X, p.Y, step)
		}
	}
	switch {
	case a == b:
		within(a, 0)
	case algorithm == scene.LineDDA:
		dda(a, b, first, last, within)
	default:
		bresenham(a, b, first, last, within)
	}
}

// dda adds the slope at each step and rounds. It adds in fixed point, so that to
// start part of the way along gives the very same sums.
func dda(a, b image.Point, first, last int, plot func(p image.Point, step int)) {
	const point = 32
	steps := int64(Steps(a, b))
	// Slopes are rounded up, so that a line exactly between two pixels always takes the later.
	dx, dy := ceilDiv(int64(b.X-a.X)<<point, steps), ceilDiv(int64(b.Y-a.Y)<<point, steps)
	x, y := 1<<(point-1)+dx*int64(first), 1<<(point-1)+dy*int64(first)
	for step := first; step <= last; step++ {
		plot(a.Add(image.Pt(int(x>>point), int(y>>point))), step)
		x, y = x+dx, y+dy
	}
}

func ceilDiv(n, positive int64) int64 {
	if n > 0 {
		n += positive - 1
	}
	return n / positive
}

// bresenham (1965) steps along the longer axis, and across it when a whole-number error says so.
func bresenham(a, b image.Point, first, last int, plot func(p image.Point, step int)) {
	along, across := image.Pt(1, 0), image.Pt(0, 1)
	long, short := int64(b.X-a.X), int64(b.Y-a.Y)
	if long < 0 {
		along, long = along.Mul(-1), -long
	}
	if short < 0 {
		across, short = across.Mul(-1), -short
	}
	if short > long {
		along, across, long, short = across, along, short, long
	}
	skipped := 2*short*int64(first) + long
	p := a.Add(along.Mul(first)).Add(across.Mul(int(skipped / (2 * long))))
	e := skipped%(2*long) - 2*long
	for step := first; step <= last; step++ {
		plot(p, step)
		p = p.Add(along)
		if e += 2 * short; e >= 0 {
			p, e = p.Add(across), e-2*long
		}
	}
}
