package ui

import (
	"image/color"
	"math"
)

// Point is a place, in points.
type Point struct{ X, Y float64 }

// Distance returns how far apart two places are.
func (p Point) Distance(q Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// Lerp returns the place that is a share of the way to q.
func (p Point) Lerp(q Point, share float64) Point {
	return Point{p.X + (q.X-p.X)*share, p.Y + (q.Y-p.Y)*share}
}

// Contains reports whether a place is in the area.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.X && p.X < r.X+r.W && p.Y >= r.Y && p.Y < r.Y+r.H
}

// clip returns the shares of a segment between which it is in the area (Liang and Barsky).
func (r Rect) clip(a, b Point) (enter, leave float64) {
	leave = 1
	for _, slab := range [2][3]float64{{r.X - a.X, r.X + r.W - a.X, b.X - a.X}, {r.Y - a.Y, r.Y + r.H - a.Y, b.Y - a.Y}} {
		low, high := slab[0]/slab[2], slab[1]/slab[2]
		enter, leave = max(enter, min(low, high)), min(leave, max(low, high))
	}
	return enter, leave
}

// disc does not snap to pixels, so that it moves smoothly.
func (c *Canvas) disc(at Point, radius float64, fill color.NRGBA) {
	x, y, r := float32(at.X*c.Scale), float32(at.Y*c.Scale), float32(radius*c.Scale)
	c.add(Quad{Box: [4]float32{x - r, y - r, x + r, y + r}, Radius: r, Feather: 1.3, Color: fill})
}

// stroke draws a line as discs, a gap apart; with no gap they run together.
func (c *Canvas) stroke(a, b Point, width, gap float64, fill color.NRGBA) {
	steps := math.Ceil(a.Distance(b)/max(gap, 0.35*width)) + 1
	for i := 0.0; i <= steps; i++ {
		c.disc(a.Lerp(b, i/steps), width/2, fill)
	}
}

// Ruler draws the part of a measured line that is within an area, and its label.
func (c *Canvas) Ruler(a, b Point, within Rect, label string) {
	enter, leave := within.Inset(2).clip(a, b)
	if !(enter <= leave) {
		return
	}
	a, b = a.Lerp(b, enter), a.Lerp(b, leave)
	c.stroke(a, b, 4, 0, rgba(cardFill))
	c.stroke(a, b, 2, 0, rgba(caution))
	middle, width := a.Lerp(b, 0.5), c.Measure(label, Label)+18
	if a.Distance(b) < width+24 {
		middle.Y = min(a.Y, b.Y) - 20
	}
	c.Card(Rect{middle.X - width/2, middle.Y - 10, width, 20}, 10)
	c.Text(middle.X-width/2+9, middle.Y, label, Label, rgba(brightInk))
}

// Marker draws a picked point, if it is within an area.
func (c *Canvas) Marker(at Point, within Rect) {
	if within.Contains(at) {
		c.disc(at, 6, rgba(cardFill))
		c.disc(at, 4.5, rgba(caution))
		c.disc(at, 1.5, rgba(cardFill))
	}
}

// Dotted draws the part of a guide line that is within an area.
func (c *Canvas) Dotted(a, b Point, within Rect) {
	if enter, leave := within.Inset(1).clip(a, b); enter <= leave {
		c.stroke(a.Lerp(b, enter), a.Lerp(b, leave), 2, 5, rgba(0x4f8fe6ff))
	}
}

// HandleRadius is how near a handle's centre it can be taken hold of.
const HandleRadius = 14

// Handle draws a knob that slides along a unit direction.
func (c *Canvas) Handle(at, along Point, hot bool) {
	ink := rgba(accent)
	if hot {
		ink = rgba(brightInk)
	}
	c.disc(at, HandleRadius, ink)
	c.disc(at, HandleRadius-1.5, rgba(cardFill))
	for _, way := range [2]float64{-1, 1} {
		tip := Point{at.X + 8*way*along.X, at.Y + 8*way*along.Y}
		c.stroke(at, tip, 1.5, 0, ink)
		c.chevron(tip, Point{way * along.X, way * along.Y}, ink)
	}
}

// chevron draws an arrowhead that points along a unit direction.
func (c *Canvas) chevron(tip, along Point, ink color.NRGBA) {
	const arm = 3.5
	for _, side := range [2]float64{-arm, arm} {
		c.stroke(tip, Point{tip.X - arm*along.X - side*along.Y, tip.Y - arm*along.Y + side*along.X}, 1.5, 0, ink)
	}
}
