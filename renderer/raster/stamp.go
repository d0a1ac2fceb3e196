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

// holdsSample is 1 if a sample lies in the box, and otherwise 0.
func (b box) holdsSample(pattern []offset) int {
	misses := int32(-1)
	for _, o := range pattern {
		misses &= (b.right - b.left - toSample(b.left, o.x)) | (b.bottom - b.top - toSample(b.top, o.y))
	}
	return int(misses>>31) + 1
}

// Within four pixels square an edge function fits in a lane of 21 bits, so one word holds all three.
// Each lane is offset by half its range, which leaves its top bit set just where it is not negative.
const (
	laneBits = 21
	laneTops = (1 | 1<<laneBits | 1<<(2*laneBits)) << (laneBits - 1)
)

func lanes(a, b, c int64) int64 { return a + b<<laneBits + c<<(2*laneBits) }

// allInside is 1 if no lane is negative, and otherwise 0.
func allInside(edges int64) stamp { return stamp(laneTops-1-edges&laneTops) >> 63 }

// stampOf reports false if the triangle is too large for one.
func (g *grid) stampOf(p, q, r *point, area int64, bounds box) (covered stamp, fits bool) {
	// The cells are tested two by two, as most triangles need no more.
	lastColumn, lastRow := int(bounds.right-bounds.left)>>subpixelBits|1, int(bounds.bottom-bounds.top)>>subpixelBits|1
	across := 1 << (g.sampleBits() & 63)
	down := across << stampColumnBits
	if lastColumn|lastRow >= 1<<stampColumnBits || (lastRow+1)*down > 64 {
		return 0, false
	}
	turn := area>>63 | 1
	e0, e1, e2 := edgeOf(p, q, turn), edgeOf(q, r, turn), edgeOf(r, p, turn)
	e := edge{lanes(e0.perX, e1.perX, e2.perX), lanes(e0.perY, e1.perY, e2.perY), lanes(e0.constant, e1.constant, e2.constant) + laneTops}
	for row := 0; row < lastRow; row += 2 {
		for column := 0; column < lastColumn; column += 2 {
			for sample, o := range g.pattern {
				v := e.at(int64(bounds.left+toSample(bounds.left, o.x))+int64(column*pixel), int64(bounds.top+toSample(bounds.top, o.y))+int64(row*pixel))
				upper := allInside(v) | allInside(v+e.perX*pixel)<<(across&63)
				v += e.perY * pixel
				lower := allInside(v) | allInside(v+e.perX*pixel)<<(across&63)
				covered |= (upper | lower<<(down&63)) << ((row*down + column*across + sample) & 63)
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
