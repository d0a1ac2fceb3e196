package obj

import (
	"sync"

	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/srgb"
)

// vertexColors are the colours that follow positions. Few files have any, so they are allocated on first use.
type vertexColors struct {
	allocate sync.Once
	values   [][4]float32
}

func (c *vertexColors) set(index, total int, channels []float64) {
	c.allocate.Do(func() {
		c.values = make([][4]float32, total)
		for i := range c.values {
			c.values[i] = [4]float32{-1, -1, -1, -1}
		}
	})
	for i, channel := range channels {
		c.values[index][i] = max(0, float32(channel))
	}
}

// bytes returns the colours, white where none was given. A file counts either to 1 or to 255 throughout.
func (c *vertexColors) bytes() [][4]uint8 {
	if c.values == nil {
		return nil
	}
	full := float32(1)
	for _, color := range c.values {
		if max(color[0], color[1], color[2]) >= 2 {
			full = 255
			break
		}
	}
	colors := meshing.Vertices[[4]uint8](len(c.values))
	for i, color := range c.values {
		for channel, value := range color {
			switch {
			case value < 0:
				value = 1
			case channel < 3 || value > 1:
				value /= full
			}
			colors[i][channel] = srgb.Byte(value)
		}
	}
	return colors
}
