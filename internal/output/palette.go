package output

import (
	"cmp"
	"math"
	"slices"
)

// colorBox is colours that will share an entry of the palette.
type colorBox struct {
	colors [][3]uint8
	mean   [3]uint8
	// spread is the squared error along channel, where it is largest.
	spread  float64
	channel int
}

func newColorBox(colors [][3]uint8) colorBox {
	box := colorBox{colors: colors}
	for channel := range 3 {
		var sum, squares float64
		for _, c := range colors {
			sum, squares = sum+float64(c[channel]), squares+float64(c[channel])*float64(c[channel])
		}
		mean := sum / float64(len(colors))
		if box.mean[channel] = uint8(mean + 0.5); squares-sum*mean > box.spread {
			box.spread, box.channel = squares-sum*mean, channel
		}
	}
	return box
}

// medianCut chooses a palette (Heckbert 1982), always splitting the box that errs most.
func medianCut(colors [][3]uint8, most int) (palette [][3]uint8) {
	if len(colors) == 0 {
		return nil
	}
	boxes := []colorBox{newColorBox(colors)}
	for len(boxes) < most {
		slices.SortFunc(boxes, func(a, b colorBox) int { return cmp.Compare(b.spread, a.spread) })
		worst := boxes[0]
		if worst.spread < 0.25 {
			break
		}
		slices.SortFunc(worst.colors, func(a, b [3]uint8) int { return int(a[worst.channel]) - int(b[worst.channel]) })
		half := len(worst.colors) / 2
		boxes = append(boxes[1:], newColorBox(worst.colors[:half]), newColorBox(worst.colors[half:]))
	}
	for _, box := range boxes {
		palette = append(palette, box.mean)
	}
	return palette
}

func nearestColor(palette [][3]uint8, c [3]int) (index uint8) {
	least := math.MaxInt
	for i, entry := range palette {
		r, g, b := int(entry[0])-c[0], int(entry[1])-c[1], int(entry[2])-c[2]
		if distance := 2*r*r + 4*g*g + b*b; distance < least {
			least, index = distance, uint8(i)
		}
	}
	return index
}
