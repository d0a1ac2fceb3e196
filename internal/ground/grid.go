package ground

// grid is a picture of numbers.
type grid struct {
	width, height int
	values        []float32
}

func newGrid(width, height int) grid { return grid{width, height, make([]float32, width*height)} }

// spread averages, twice over, the cells within a fixed reach of each.
func (g grid) spread(reach int) grid {
	turned, result := newGrid(g.height, g.width), newGrid(g.width, g.height)
	for _, from := range [...]grid{g, result} {
		from.averageRows(turned, reach)
		turned.averageRows(result, reach)
	}
	return result
}

// averageRows keeps a running sum along each row, and writes it as a column.
func (g grid) averageRows(into grid, reach int) {
	share := 1 / float64(2*reach+1)
	for y := range g.height {
		row, sum := g.values[y*g.width:][:g.width], 0.0
		for x := -reach; x < g.width; x++ {
			if x+reach < g.width {
				sum += float64(row[x+reach])
			}
			if x > reach {
				sum -= float64(row[x-reach-1])
			}
			if x >= 0 {
				into.values[x*g.height+y] = float32(sum * share)
			}
		}
	}
}

// blur averages a square of any radius around each cell, in constant time, through
// a summed-area table (Crow 1984). A radius of ½ changes nothing.
func (g grid) blur(radius func(cell int) float32) grid {
	stride := g.width + 2 // a row and column of zeros before, and a spare one after for interpolation
	sums := make([]float64, stride*(g.height+2))
	for y := range g.height {
		row := 0.0
		for x := range g.width {
			row += float64(g.values[y*g.width+x])
			sums[(y+1)*stride+x+1] = sums[y*stride+x+1] + row
		}
	}
	sumTo := func(x, y edge) float64 {
		at := y.whole*stride + x.whole
		above := sums[at] + x.part*(sums[at+1]-sums[at])
		below := sums[at+stride] + x.part*(sums[at+stride+1]-sums[at+stride])
		return above + y.part*(below-above)
	}
	blurred := newGrid(g.width, g.height)
	for y := range g.height {
		for x := range g.width {
			r := float64(radius(y*g.width + x))
			left, right := edgeAt(x, -r, g.width), edgeAt(x, r, g.width)
			top, bottom := edgeAt(y, -r, g.height), edgeAt(y, r, g.height)
			sum := sumTo(right, bottom) - sumTo(left, bottom) - sumTo(right, top) + sumTo(left, top)
			blurred.values[y*g.width+x] = float32(sum / (4 * r * r))
		}
	}
	return blurred
}

// edge is a place along one axis, in cells.
type edge struct {
	whole int
	part  float64
}

func edgeAt(cell int, offset float64, limit int) edge {
	place := float64(cell) + 0.5 + offset
	if place <= 0 {
		return edge{}
	}
	if whole := int(place); whole < limit {
		return edge{whole, place - float64(whole)}
	}
	return edge{whole: limit}
}
