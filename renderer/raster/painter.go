package raster

import (
	"cmp"
	"image"
	"slices"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// painter shades the pixels of one tile, and tells the shader of their shadows.
type painter struct {
	*frame
	probe  probe
	ground shade.Fragment
	// groundArea holds the pixels that may see the ground.
	groundArea image.Rectangle
	list       *layerList

	// first is the number of the pixel's first sample.
	first int
	// hits is what the pixel's samples see, and shading those of them that are being shaded.
	hits, shading []hit
	colors        [maxSamples]vmath.Vec4
}

// hit is a primitive, or the background, at one sample.
type hit struct {
	primitive
	sample int32
	// layer is one more than its place in the tile's list; 0 if it is opaque.
	layer int32
	color vmath.Vec4
}

func (f *frame) paint(img *image.NRGBA) {
	var groundArea image.Rectangle
	if f.Ground.Present {
		up := f.Pixels(f.View.Seen(f.Ground.Area, vmath.Identity()))
		groundArea = image.Rect(up.Min.X, f.Height-up.Max.Y, up.Max.X, f.Height-up.Min.Y)
	}
	parallel.Each(f.tileCount(), func(tile int) {
		if f.ctx.Err() == nil {
			(&painter{frame: f, groundArea: groundArea, list: &f.layers.tiles[tile]}).paintTile(img, tile)
		}
	})
}

func (p *painter) paintTile(img *image.NRGBA, tile int) {
	area := p.tileArea(tile)
	bare := p.writes[tile] == 0 && len(p.list.layers) == 0
	for y := area.Min.Y; y < area.Max.Y; y++ {
		var plain [4]uint8
		p.Store(plain[:], p.Behind(p.across(area.Min.X), p.up(y)))
		for x := area.Min.X; x < area.Max.X; x++ {
			out := img.Pix[img.PixOffset(x, y):]
			p.first = p.index(x, y)
			if (bare || p.seesNothing()) && p.plainBehind(x, y) {
				*(*[4]uint8)(out) = plain
			} else {
				p.Store(out, p.pixelColor(x, y, bare))
			}
		}
	}
}

func (p *painter) across(x int) float64 { return float64(2*x+1)/float64(p.Width) - 1 }
func (p *painter) up(y int) float64     { return 1 - float64(2*y+1)/float64(p.Height) }

func (p *painter) seesNothing() bool {
	for _, seen := range p.nearest[p.first:][:len(p.pattern)] {
		if seen.item != 0 {
			return false
		}
	}
	return len(p.list.layers) == 0
}

// plainBehind reports whether the background at a pixel is that of its whole row.
func (p *painter) plainBehind(x, y int) bool {
	return !p.Environment.Skybox && !image.Pt(x, y).In(p.groundArea) && len(p.volumes.sides) == 0
}

// pixelColor shades each primitive in the pixel once, lays them on their samples from back to front, and averages.
func (p *painter) pixelColor(x, y int, bare bool) vmath.Vec4 {
	p.gather(bare)
	for rest := p.hits; len(rest) > 0; rest = rest[len(p.shading):] {
		p.shading = rest[:groupFirst(rest[:min(len(rest), maxSamples)])]
		p.shadeHits(x, y)
	}
	if len(p.hits) > len(p.pattern) {
		p.blendLayers()
	}
	p.tintVolumes()
	var r, g, b, a float32
	for i := range p.pattern {
		c := &p.colors[i]
		r, g, b, a = r+c[0], g+c[1], b+c[2], a+c[3]
	}
	count := float32(len(p.pattern))
	return vmath.Vec4{r / count, g / count, b / count, a / count}
}

func (p *painter) gather(bare bool) {
	p.hits = slices.Grow(p.hits[:0], len(p.pattern))[:len(p.pattern)]
	for i := range p.hits {
		h := &p.hits[i]
		if h.primitive, h.sample, h.layer = (primitive{}), int32(i), 0; !bare {
			h.primitive = p.nearest[p.first+i]
		}
	}
	for i := 0; len(p.list.layers) > 0 && i < len(p.pattern); i++ {
		for at := p.layers.heads[p.first+i]; at != 0; at = p.list.layers[at-1].next {
			p.hits = append(p.hits, hit{primitive: p.list.layers[at-1].primitive, sample: int32(i), layer: at})
		}
	}
	if len(p.hits) > maxSamples { // so that each primitive's hits lie within that many of its first
		slices.SortFunc(p.hits, func(a, b hit) int { return cmp.Or(cmp.Compare(a.item, b.item), cmp.Compare(a.index, b.index)) })
	}
}

// groupFirst brings the hits on the first one's primitive to the front, and counts them.
func groupFirst(hits []hit) int {
	count := 1
	for i := 1; i < len(hits); i++ {
		if hits[i].primitive == hits[0].primitive {
			if i != count {
				hits[count], hits[i] = hits[i], hits[count]
			}
			count++
		}
	}
	return count
}

// shadeHits shades a primitive at the centroid of its samples, which unlike the pixel's centre is always on it.
func (p *painter) shadeHits(x, y int) {
	var color vmath.Vec4
	if first := &p.shading[0]; first.item == 0 {
		color = p.background(x, y)
	} else {
		var sumX, sumY int32
		for i := range p.shading {
			o := p.pattern[p.shading[i].sample]
			sumX, sumY = sumX+o.x, sumY+o.y
		}
		scale := 1 / float64(pixel*len(p.shading))
		f := p.probe.fragmentAt(p.frame, &p.camera, first.primitive, float64(x)+float64(sumX)*scale, float64(y)+float64(sumY)*scale)
		if passes := p.Examine(f); first.layer == 0 { // a cut-out's samples have passed already
			color = p.Blend(f.Surface, p.Shade(f, p), vmath.Vec4{})
		} else if color[3] = discarded; passes {
			color = p.Shade(f, p)
		}
	}
	for i := range p.shading {
		if h := &p.shading[i]; h.layer == 0 {
			p.colors[h.sample] = color
		} else {
			h.color = color
		}
	}
}

// discarded is the alpha of a layer that fails the alpha test.
const discarded = -1

func (p *painter) blendLayers() {
	layers := slices.DeleteFunc(p.hits, func(h hit) bool { return h.layer == 0 || h.color[3] == discarded })
	slices.SortFunc(layers, func(a, b hit) int {
		return cmp.Or(cmp.Compare(p.list.layers[a.layer-1].nearness, p.list.layers[b.layer-1].nearness), int(a.layer-b.layer))
	})
	for i := range layers {
		h := &layers[i]
		p.colors[h.sample] = p.Blend(p.Placements[h.item-1].Surface, h.color, p.colors[h.sample])
	}
}

func (p *painter) background(x, y int) vmath.Vec4 {
	across, up := p.across(x), p.up(y)
	behind := p.Behind(across, up)
	if !image.Pt(x, y).In(p.groundArea) {
		return behind
	}
	origin := p.View.InEyeAt(across, up, p.View.Near)
	return p.OnGround(behind, origin, p.View.InEyeAt(across, up, p.View.Far).Sub(origin), p, &p.ground)
}

// Arriving returns the share of a light that reaches the fragment that is being shaded.
func (p *painter) Arriving(light int, f *shade.Fragment) vmath.Vec3 {
	share := float32(1)
	if p.Settings.Shadows == scene.ShadowsMap {
		share = p.maps.arriving(light, &p.EyeLights[light], f)
	} else if len(p.masks) > 0 && (p.Settings.Shadows == scene.ShadowsVolume || p.onFloor(f)) {
		share = p.unmasked(light)
	}
	return vmath.Vec3{share, share, share}
}

// unmasked averages a light's mask over the samples that are being shaded.
func (p *painter) unmasked(light int) float32 {
	stopped := 0
	for i := range p.shading {
		if h := &p.shading[i]; h.layer != 0 && len(p.list.masks) > 0 {
			stopped += int(p.list.masks[int(h.layer-1)*p.Casters+light])
		} else {
			stopped += int(p.masks[light][p.first+int(h.sample)])
		}
	}
	return 1 - float32(stopped)/float32(255*len(p.shading))
}
