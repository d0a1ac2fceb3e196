package raster

import "iter"

// triangle is on the screen, clipped, and has an area. A clipped primitive may be several.
type triangle struct {
	a, b, c point
	primitive
	// stamp is zero unless the triangle is small.
	stamp stamp
}

// doubleArea is positive if the corners run clockwise as the picture is seen.
func doubleArea(a, b, c *point) int64 {
	return int64(b.x-a.x)*int64(c.y-a.y) - int64(b.y-a.y)*int64(c.x-a.x)
}

func boxAround(a, b, c *point) box {
	return box{min(a.x, b.x, c.x), min(a.y, b.y, c.y), max(a.x, b.x, c.x), max(a.y, b.y, c.y)}
}

// edge is a function that is not negative on its inner side (Pineda 1988). It is exact, and a sample that lies
// on the edge is inside only a top or a left one, so triangles that share an edge never share a sample.
type edge struct{ perX, perY, constant int64 }

// edgeOf takes a turn of 1 for a triangle that runs clockwise, and −1 for one that does not.
func edgeOf(from, to *point, turn int64) edge {
	perX, perY := turn*int64(from.y-to.y), turn*int64(to.x-from.x)
	// The shift gives −1 unless perX, or failing that perY, is positive.
	return edge{perX, perY, (perX<<31+perY-1)>>63 - perX*int64(from.x) - perY*int64(from.y)}
}

func (e edge) at(x, y int64) int64 { return e.perX*x + e.perY*y + e.constant }

// misses reports whether all of the box is outside.
func (e edge) misses(b box) bool {
	return max(e.perX*int64(b.left), e.perX*int64(b.right))+max(e.perY*int64(b.top), e.perY*int64(b.bottom))+e.constant < 0
}

// trim narrows the steps from first to last, a pixel each from x, y, to those that are inside.
func (e edge) trim(x, y, first, last int64) (int64, int64) {
	switch value, step := e.at(x, y), e.perX*pixel; {
	case value+first*step >= 0 && value+last*step >= 0:
		return first, last
	case step > 0:
		return max(first, (step-1-value)/step), last
	case step < 0 && value >= 0:
		return first, min(last, value/-step)
	}
	return 0, -1
}

// slopes returns the change of nearness for a fixed-point step across and down.
func (t *triangle) slopes() (perX, perY float64) {
	toB, toC, scale := float64(t.b.z)-float64(t.a.z), float64(t.c.z)-float64(t.a.z), 1/float64(doubleArea(&t.a, &t.b, &t.c))
	return (toB*float64(t.c.y-t.a.y) - toC*float64(t.b.y-t.a.y)) * scale, (toC*float64(t.b.x-t.a.x) - toB*float64(t.c.x-t.a.x)) * scale
}

// scan returns the samples of the brush's tile that the triangle covers, good until the next scan.
func (b *brush) scan(t *triangle) []span {
	if t.stamp != 0 {
		return b.scanStamp(t)
	}
	p, q, r := &t.a, &t.b, &t.c
	turn := doubleArea(p, q, r)>>63 | 1
	e0, e1, e2 := edgeOf(p, q, turn), edgeOf(q, r, turn), edgeOf(r, p, turn)
	bounds, spans := boxAround(p, q, r).within(b.bounds), b.spans[:0]
	if e0.misses(bounds) || e1.misses(bounds) || e2.misses(bounds) {
		return nil
	}
	perX, perY := t.slopes()
	for sample, o := range b.pattern {
		pixels := bounds.pixels(o)
		if pixels.empty() {
			continue
		}
		x, steps := int64(pixels.left*pixel+o.x), int64(pixels.right-pixels.left)
		for row := pixels.top; row <= pixels.bottom; row++ {
			y := int64(row*pixel + o.y)
			first, last := e0.trim(x, y, 0, steps)
			first, last = e1.trim(x, y, first, last)
			first, last = e2.trim(x, y, first, last)
			if first <= last {
				z := float64(p.z) + perX*float64(x+first*pixel-int64(p.x)) + perY*float64(y-int64(p.y))
				spans = append(spans, span{int32(b.index(int(pixels.left)+int(first), int(row)) + sample), int32(last - first + 1), z, perX * pixel})
			}
		}
	}
	b.spans = spans
	return spans
}

// samples yields the number and nearness of every sample of the spans.
func (g *grid) samples(spans []span) iter.Seq2[int, float32] {
	return func(yield func(int, float32) bool) {
		stride := len(g.pattern)
		for i := range spans {
			s := &spans[i]
			for at, z, left := int(s.first), s.z, s.count; left > 0; at, z, left = at+stride, z+s.step, left-1 {
				if !yield(at, float32(z)) {
					return
				}
			}
		}
	}
}
