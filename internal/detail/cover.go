package detail

import (
	"math"
	"sync/atomic"
)

func abs(v int32) int32 { return max(v, -v) }

// cover tests sample k of a block of pixels. Each edge has a band of doubt, as wide as rounding can move it.
func (s *sieve) cover(claims []claim, triangle uint32, drops int32, a, b, c *point, k int, x0, x1, y0, y1 int32) []claim {
	abx, aby, bcx, bcy, cax, cay := b.x-a.x, b.y-a.y, c.x-b.x, c.y-b.y, a.x-c.x, a.y-c.y
	area := cax*aby - cay*abx
	doubt0, doubt1, doubt2 := (abs(abx)+abs(aby))*3/2+4, (abs(bcx)+abs(bcy))*3/2+4, (abs(cax)+abs(cay))*3/2+4
	turn, sliver := area>>31|1, abs(area) <= doubt0+doubt1+doubt2
	if turn == drops && !sliver {
		return claims
	}
	for y := y0; y <= y1; y++ {
		for x := x0; x <= x1; x++ {
			px, py := x<<SubpixelBits+s.samples[k][0], y<<SubpixelBits+s.samples[k][1]
			e0, e1, e2 := turn*(abx*(py-a.y)-aby*(px-a.x)), turn*(bcx*(py-b.y)-bcy*(px-b.x)), turn*(cax*(py-c.y)-cay*(px-c.x))
			// A sliver may come out wound the other way.
			if (e0+doubt0)|(e1+doubt1)|(e2+doubt2) < 0 && (!sliver || (doubt0-e0)|(doubt1-e1)|(doubt2-e2) < 0) {
				continue
			}
			sample := (y*s.width+x)*int32(len(s.samples)) + int32(k)
			sure, za, zb, zc := &s.sure[sample], math.Float32bits(a.nearness), math.Float32bits(b.nearness), math.Float32bits(c.nearness)
			nearest := math.Float32bits(math.Float32frombits(max(za, zb, zc)) + depthMargin)
			if nearest < sure.Load() {
				continue
			}
			if claims = append(claims, claim{triangle, sample, nearest}); (e0-doubt0)|(e1-doubt1)|(e2-doubt2) >= 0 {
				raise(sure, min(za, zb, zc))
			}
		}
	}
	return claims
}

func raise(value *atomic.Uint32, to uint32) {
	for old := value.Load(); old < to && !value.CompareAndSwap(old, to); {
		old = value.Load()
	}
}

// settle leaves one claim for each triangle that nothing surely hides.
func (s *sieve) settle(t *task) {
	kept := t.claims[:0]
	for _, c := range t.claims {
		if (len(kept) == 0 || kept[len(kept)-1].triangle != c.triangle) && (c.sample < 0 || c.nearness >= s.sure[c.sample].Load()) {
			kept = append(kept, c)
		}
	}
	t.claims = kept
}

// draw records the triangle's nearness at sample k of a block of pixels.
func (s *sieve) draw(a, b, c *point, k int, x0, x1, y0, y1 int32) {
	abx, aby, cax, cay := b.x-a.x, b.y-a.y, a.x-c.x, a.y-c.y
	area := cax*aby - cay*abx
	turn := area>>31 | 1
	abx, aby, cax, cay, area = turn*abx, turn*aby, turn*cax, turn*cay, turn*area
	for y := y0; y <= y1 && area > 0; y++ {
		for x := x0; x <= x1; x++ {
			px, py := x<<SubpixelBits+s.samples[k][0]-a.x, y<<SubpixelBits+s.samples[k][1]-a.y
			if towardC, towardB := abx*py-aby*px, cax*py-cay*px; towardC|towardB|(area-towardC-towardB) >= 0 {
				nearness := a.nearness + (float32(towardB)*(b.nearness-a.nearness)+float32(towardC)*(c.nearness-a.nearness))/float32(area)
				raise(&s.sure[(y*s.width+x)*int32(len(s.samples))+int32(k)], math.Float32bits(nearness))
			}
		}
	}
}
