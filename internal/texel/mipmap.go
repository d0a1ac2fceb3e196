package texel

import (
	"image"
	"math"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const mostTaps = 8

// Mipmap is an image at every halving of its size (Williams 1983).
type Mipmap struct {
	levels []*image.NRGBA
	table  *srgb.Table
}

// Place is texture coordinates, and their change to the next pixel across and up.
type Place struct{ UV, PerX, PerY vmath.Vec2 }

// NewMipmap filters an image whose bytes the table decodes.
func NewMipmap(img *image.NRGBA, table *srgb.Table) *Mipmap {
	m := &Mipmap{[]*image.NRGBA{img}, table}
	for img.Rect.Dx() > 1 || img.Rect.Dy() > 1 {
		img = halved(img, table)
		m.levels = append(m.levels, img)
	}
	return m
}

// Levels returns the image and its halvings.
func (m *Mipmap) Levels() []*image.NRGBA { return m.levels }

// halved averages the four texels around the centre of each new one.
func halved(img *image.NRGBA, table *srgb.Table) *image.NRGBA {
	from := img.Rect.Size()
	half := image.NewNRGBA(image.Rect(0, 0, max(from.X/2, 1), max(from.Y/2, 1)))
	pair := func(i, from, to int) (first, second int) {
		first = max(((2*i+1)*from/to-1)/2, 0)
		return first, min(first+1, from-1)
	}
	columns := make([][2]int, half.Rect.Dx())
	for x := range columns {
		columns[x][0], columns[x][1] = pair(x, from.X, len(columns))
	}
	parallel.Ranges(half.Rect.Dy(), 32, func(start, end int) {
		for y := start; y < end; y++ {
			upper, lower := pair(y, from.Y, half.Rect.Dy())
			above, below, row := img.Pix[upper*img.Stride:], img.Pix[lower*img.Stride:], half.Pix[y*half.Stride:]
			for x := range columns {
				left, right := 4*columns[x][0], 4*columns[x][1]
				average((*[4]uint8)(row[4*x:]), (*[4]uint8)(above[left:]), (*[4]uint8)(above[right:]), (*[4]uint8)(below[left:]), (*[4]uint8)(below[right:]), table)
			}
		}
	})
	return half
}

func average(mean, a, b, c, d *[4]uint8, table *srgb.Table) {
	if *a == *b && *a == *c && *a == *d {
		*mean = *a
		return
	}
	for i := range 3 {
		mean[i] = table.Encode((table.Decode(a[i]) + table.Decode(b[i]) + table.Decode(c[i]) + table.Decode(d[i])) / 4)
	}
	mean[3] = uint8((int(a[3]) + int(b[3]) + int(c[3]) + int(d[3]) + 2) / 4)
}

// Sample reads the image as the texture's filter and wrap say.
func (m *Mipmap) Sample(t *scene.Texture, at *Place) (sum vmath.Vec4) {
	size := m.levels[0].Rect.Size()
	switch t.Filter {
	case scene.FilterNearest:
		return m.texel(t, 0, floor(at.UV[0]*float32(size.X)), floor((1-at.UV[1])*float32(size.Y)))
	case scene.FilterLinear:
		return m.bilinear(t, 0, at.UV)
	}
	texels := func(step vmath.Vec2) float32 {
		return vmath.Vec3{step[0] * float32(size.X), step[1] * float32(size.Y)}.Len()
	}
	major, long, short := at.PerX, texels(at.PerX), texels(at.PerY)
	if short > long {
		major, long, short = at.PerY, short, long
	}
	taps := 1
	if t.Filter == scene.FilterAnisotropic && long > 1 {
		taps = int(min(long/max(short, 1)+0.99, mostTaps))
	}
	for i := range taps {
		along := (float32(i)+0.5)/float32(taps) - 0.5
		sum = sum.Add(m.trilinear(t, vmath.Vec2{at.UV[0] + along*major[0], at.UV[1] + along*major[1]}, long/float32(taps)))
	}
	return sum.Scale(1 / float32(taps))
}

func (m *Mipmap) trilinear(t *scene.Texture, uv vmath.Vec2, footprint float32) vmath.Vec4 {
	if !(footprint > 1) {
		return m.bilinear(t, 0, uv)
	}
	last := len(m.levels) - 1
	level := float32(min(math.Log2(float64(footprint)), float64(last)))
	finer, share := int(level), level-float32(int(level))
	return m.bilinear(t, finer, uv).Scale(1 - share).Add(m.bilinear(t, min(finer+1, last), uv).Scale(share))
}

func (m *Mipmap) bilinear(t *scene.Texture, level int, uv vmath.Vec2) vmath.Vec4 {
	size := m.levels[level].Rect.Size()
	x, y := uv[0]*float32(size.X)-0.5, (1-uv[1])*float32(size.Y)-0.5
	left, top := floor(x), floor(y)
	across, down := x-float32(left), y-float32(top)
	above := m.texel(t, level, left, top).Scale(1 - across).Add(m.texel(t, level, left+1, top).Scale(across))
	below := m.texel(t, level, left, top+1).Scale(1 - across).Add(m.texel(t, level, left+1, top+1).Scale(across))
	return above.Scale(1 - down).Add(below.Scale(down))
}

func (m *Mipmap) texel(t *scene.Texture, level, x, y int) vmath.Vec4 {
	p := bytesAt(m.levels[level], t, x, y)
	return vmath.Vec4{m.table.Decode(p[0]), m.table.Decode(p[1]), m.table.Decode(p[2]), float32(p[3]) / 255}
}
