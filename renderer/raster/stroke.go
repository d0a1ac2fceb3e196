package raster

import (
	"cmp"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// stroke is a line on the screen, clipped, or a point, whose ends are the same.
type stroke struct {
	from, to strokeEnd
	radius   float64
	// stippleStart is how many pixels of its strip come before from.
	stippleStart float64
	primitive
}

// strokeEnd is in pixels and nearness.
type strokeEnd struct{ x, y, z float64 }

// pen sets up the strokes of one item.
type pen struct {
	*shade.Placement
	eye  *lens
	item uint32
	// A stroke is nominal/w pixels wide, but from least to most.
	nominal, least, most float64
	lift                 float64
	stippleStarts        []float64
}

func (f *frame) drawStrokes(wanted func(*stage.Surface) bool, draw func(*brush, primitive, []span)) {
	f.strokes.begin(f.ctx, &f.grid, func(b *brush, s *stroke) {
		surface := f.Placements[s.item-1].Surface
		if b.spans = b.spans[:0]; surface.Mesh.Primitive == scene.Lines && s.radius <= 0.5 && len(b.pattern) == 1 {
			b.scanThinLine(s, surface, f.Settings.LineAlgorithm)
		} else {
			b.scanStroke(s, surface)
		}
		draw(b, s.primitive, b.spans)
	})
	eye := newLens(f.View.Projection, f.Width, f.Height)
	for i := range f.Placements {
		if p := &f.Placements[i]; p.Mesh.Primitive != scene.Triangles && wanted(p.Surface) {
			pen, count := f.newPen(i, &eye), p.Mesh.Count()
			for start := 0; start < count; start += chunkSize {
				end := min(start+chunkSize, count)
				f.strokes.add(end-start, func(c *chunk[stroke]) {
					for index := start; index < end; index++ {
						pen.emit(c, index)
					}
				})
			}
		}
	}
	f.strokes.flush()
}

func (f *frame) newPen(item int, eye *lens) *pen {
	p := &pen{Placement: &f.Placements[item], eye: eye, item: uint32(item) + 1}
	if p.Mesh.Primitive == scene.Points {
		p.nominal, p.least, p.most = f.PointSize(p.Surface)
		p.nominal *= p.ToEye.Row(0).XYZ().Len()
	} else if p.least, p.most = f.LineWidth(p.Surface), f.LineWidth(p.Surface); p.Stippled() {
		f.EachStippleStart(p.Mesh, &f.List.Items[item].World, func(pixels float64) { p.stippleStarts = append(p.stippleStarts, pixels) })
	}
	p.lift = f.StrokeLift(p.least)
	return p
}

func (p *pen) emit(c *chunk[stroke], index int) {
	count := cornerCount(p.Mesh.Primitive)
	from, to := p.Position(p.Mesh.Indices[count*index]), p.Position(p.Mesh.Indices[count*index+count-1])
	if p.eye.outcode(from[0], from[1], from[2], 1)|p.eye.outcode(to[0], to[1], to[2], 1) != 0 {
		// A line is a polygon of two corners, and stays one: there and back.
		kept := c.clipper.Clip([]vmath.Vec4d{from.Extend(1), to.Extend(1)}, p.eye.planes[:])
		if len(kept) == 0 {
			return
		}
		run := to.Sub(from).Extend(0)
		along := func(a, b vmath.Vec4d) int { return cmp.Compare(a.Dot(run), b.Dot(run)) }
		from, to = slices.MinFunc(kept, along).XYZ(), slices.MaxFunc(kept, along).XYZ()
	}
	start, w := p.end(from)
	s := stroke{from: start, to: start, primitive: primitive{p.item, uint32(index)}}
	if count > 1 {
		s.to, _ = p.end(to)
	}
	if s.radius = min(max(p.nominal/w, p.least), p.most) / 2; p.stippleStarts != nil {
		s.stippleStart = p.stippleStarts[index]
	}
	if bounds := s.bounds().within(c.bounds); !bounds.empty() {
		c.primitives = append(c.primitives, s)
		c.bin(bounds)
	}
}

// end projects a point. It is brought nearer, in depth alone, so that it shows on the faces that it lies on.
func (p *pen) end(at vmath.Vec3d) (e strokeEnd, w float64) {
	m := &p.eye.toScreen
	row := func(i int) float64 { return m[i]*at[0] + m[4+i]*at[1] + m[8+i]*at[2] + m[12+i] }
	w = row(3)
	e = strokeEnd{row(0) / w, row(1) / w, 1}
	if lifted := w + m[11]*p.lift*w; lifted > 0 {
		e.z = min((row(2)+m[10]*p.lift*w)/lifted, 1)
	}
	return e, w
}

func (s *stroke) bounds() box {
	reach := max(s.radius, 1)
	return box{snap(min(s.from.x, s.to.x) - reach), snap(min(s.from.y, s.to.y) - reach), snap(max(s.from.x, s.to.x) + reach), snap(max(s.from.y, s.to.y) + reach)}
}

// inked reports whether the stipple is on, some share of the way along. It counts pixels along the longer axis.
func (s *stroke) inked(surface *stage.Surface, along float64) bool {
	pixels := s.stippleStart + along*max(math.Abs(s.to.x-s.from.x), math.Abs(s.to.y-s.from.y))
	return along >= 0 && along < 1 && surface.Material.Stipple>>(int(pixels)/max(surface.Material.StippleFactor, 1)&15)&1 == 1
}

// scanStroke adds the samples within the radius of a stroke, whose round ends also join a strip.
func (b *brush) scanStroke(s *stroke, surface *stage.Surface) {
	runX, runY, bounds := s.to.x-s.from.x, s.to.y-s.from.y, s.bounds().within(b.bounds)
	perLength, stippled := 1/max(runX*runX+runY*runY, 1e-12), surface.Mesh.Primitive == scene.Lines && surface.Stippled()
	// A row meets the band around the line within this of where it meets the line.
	reach := s.radius * math.Sqrt(runX*runX+runY*runY) / math.Abs(runY)
	for sample, o := range b.pattern {
		pixels, left := bounds.pixels(o), float64(o.x)/pixel-s.from.x
		for row := int(pixels.top); row <= int(pixels.bottom); row++ {
			y, first, last := float64(row)+float64(o.y)/pixel-s.from.y, int(pixels.left), int(pixels.right)
			if reach < guardBand {
				middle := y*runX/runY - left
				first, last = max(first, int(middle-reach)), min(last, int(middle+reach))
			}
			for column := first; column <= last; column++ {
				x := float64(column) + left
				along := (x*runX + y*runY) * perLength
				if stippled && !s.inked(surface, along) {
					continue
				}
				along = min(max(along, 0), 1)
				if offX, offY := x-along*runX, y-along*runY; offX*offX+offY*offY <= s.radius*s.radius {
					b.plot(s, b.index(column, row)+sample, along)
				}
			}
		}
	}
}

// plot adds one sample of a stroke, some share of the way along it.
func (b *brush) plot(s *stroke, at int, along float64) {
	b.spans = append(b.spans, span{first: int32(at), count: 1, z: s.from.z + along*(s.to.z-s.from.z)})
}
