package raster

import "math/bits"

// stamp is the samples that a small triangle covers. The cells of a lattice, a pixel apart, start at the top
// left of its bounds, and each holds every sample once; a bit is numbered by row, column and sample.
// Dense meshes are nearly all such triangles, and a stamp is made with no branch that depends on their shape.
type stamp uint64

const stampColumnBits = 2

func (g *grid) sampleBits() int { return bits.Len(uint(len(g.pattern) - 1)) }

// toSample returns how far beyond a coordinate the next sample lies.
func toSample(from, offset int32) int32 { return (offset - from) & (pixel - 1) }

func (b box) holdsSample(pattern []offset) bool {
	misses := int32(-1)
	for _, o := range pattern {
		misses &= (b.right - b.left - toSample(b.left, o.x)) | (b.bottom - b.top - toSample(b.top, o.y))
	}
	return misses >= 0
}

// stampOf reports false if the triangle is too large for one. Its corners must run clockwise.
func (g *grid) stampOf(p, q, r *point, bounds box) (covered stamp, fits bool) {
	columns, rows, shift := int(bounds.right-bounds.left)>>subpixelBits+1, int(bounds.bottom-bounds.top)>>subpixelBits+1, g.sampleBits()
	if columns > 1<<stampColumnBits || rows<<stampColumnBits<<shift > 64 {
		return 0, false
	}
	e0, e1, e2 := edgeOf(p, q), edgeOf(q, r), edgeOf(r, p)
	for row := range rows {
		for column := range columns {
			left, top := int64(bounds.left)+int64(column*pixel), int64(bounds.top)+int64(row*pixel)
			bit := stamp(1) << ((row<<stampColumnBits | column) << shift & 63)
			for _, o := range g.pattern {
				x, y := left+int64(toSample(bounds.left, o.x)), top+int64(toSample(bounds.top, o.y))
				covered |= bit &^ stamp((e0.at(x, y)|e1.at(x, y)|e2.at(x, y))>>63)
				bit <<= 1
			}
		}
	}
	return covered, true
}

// scanStamp is scan for a triangle whose samples are known.
func (b *brush) scanStamp(t *triangle) []span {
	left, top, shift := min(t.a.x, t.b.x, t.c.x), min(t.a.y, t.b.y, t.c.y), b.sampleBits()
	perX, perY := t.slopes()
	spans := b.spans[:0]
	for rest := uint64(t.stamp); rest != 0; rest &= rest - 1 {
		bit := bits.TrailingZeros64(rest)
		sample, cell := bit&(1<<shift-1), int32(bit>>shift)
		o := b.pattern[sample]
		x, y := left+cell&(1<<stampColumnBits-1)*pixel+toSample(left, o.x), top+cell>>stampColumnBits*pixel+toSample(top, o.y)
		if !(box{x, y, x, y}).within(b.bounds).empty() {
			spans = append(spans, span{})
			s := &spans[len(spans)-1]
			s.first, s.count = int32(b.index(int(x>>subpixelBits), int(y>>subpixelBits))+sample), 1
			s.z = float64(t.a.z) + perX*float64(x-t.a.x) + perY*float64(y-t.a.y)
		}
	}
	b.spans = spans
	return spans
}
