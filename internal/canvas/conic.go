package canvas

import (
	"image"
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// circle mirrors one octant eight ways: four that advance by columns, and four by rows.
func circle(centre image.Point, radius int, window image.Rectangle, plot func(x, y int)) {
	mirror := func(x, y int) {
		for _, offset := range [4]image.Point{{x, y}, {-x, y}, {x, -y}, {-x, -y}} {
			if p := centre.Add(offset); p.In(window) {
				plot(p.X, p.Y)
			}
		}
	}
	around := window.Sub(centre)
	octant(radius, around.Min.X, around.Max.X-1, mirror)
	octant(radius, around.Min.Y, around.Max.Y-1, func(x, y int) { mirror(y, x) })
}

// octant is Bresenham's circle (1977) from the top to the diagonal, for each x that is, or whose mirror is, from low to high.
func octant(radius, low, high int, plot func(x, y int)) {
	r, x, last := int64(radius), int64(max(0, low, -high)), int64(max(-low, high))
	if x > r {
		return
	}
	y := int64(round(math.Sqrt(float64(r*r - x*x))))
	// d is the sum of the errors of the two pixels that may come next: 3 − 2r at the top.
	d := 2*(x+1)*(x+1) + y*y + (y-1)*(y-1) - 2*r*r
	for ; x <= min(y, last); x++ {
		plot(int(x), int(y))
		if d < 0 {
			d += 4*x + 6
		} else {
			d += 4*(x-y) + 10
			y--
		}
	}
}

// ellipse plots the pixel nearest to each place where the curve crosses a row or a column (Freeman 1961).
// That is the midpoint rule's choice, and leaves no gap however thin or turned the ellipse is.
func ellipse(centre, radii [2]float64, angle float64, window image.Rectangle, plot func(x, y int)) {
	within := func(x, y int) {
		if image.Pt(x, y).In(window) {
			plot(x, y)
		}
	}
	sin, cos := math.Sincos(vmath.Radians(angle))
	a, b := radii[0], radii[1]
	shear := (a*a - b*b) * sin * cos
	// crossings takes the lines from low to high across an axis, along which the ellipse has the reach.
	crossings := func(axis, low, high int, reach float64, visit func(line, at int)) {
		for line := low; line < high; line++ {
			if u := (float64(line) - centre[axis]) / reach; math.Abs(u) <= 1 {
				middle, half := centre[1-axis]+shear*u/reach, a*b*math.Sqrt(1-u*u)/reach
				visit(line, round(middle-half))
				visit(line, round(middle+half))
			}
		}
	}
	crossings(0, window.Min.X, window.Max.X, math.Hypot(a*cos, b*sin), within)
	crossings(1, window.Min.Y, window.Max.Y, math.Hypot(a*sin, b*cos), func(y, x int) { within(x, y) })
}
