package raster

import (
	"fmt"
	"strings"
	"time"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/visibility"
	"github.com/gnomon/gnomon/scene"
)

// stats is what a hidden-surface method did for one pane.
type stats struct {
	method scene.Visibility
	// wanted is whether it is worth counting the samples.
	wanted             bool
	triangles, covered int
	order              visibility.Order
	visibility.Work
	time time.Duration
}

func (s *stats) addOrder(o *visibility.Order) {
	sum := &s.order
	sum.Splits, sum.Tests, sum.Moves, sum.Cycles = sum.Splits+o.Splits, sum.Tests+o.Tests, sum.Moves+o.Moves, sum.Cycles+o.Cycles
	sum.Nodes, sum.Depth = sum.Nodes+o.Nodes, max(sum.Depth, o.Depth)
}

// count adds a window whose hidden surfaces have just been found.
func (s *stats) count(z *zBuffer, start time.Time) {
	if s.time += time.Since(start); !s.wanted {
		return
	}
	for _, seen := range z.nearest {
		if seen.item != 0 {
			s.covered++
		}
	}
	for tile := 0; s.method == scene.VisibilityZBuffer && tile < len(z.writes); tile++ {
		s.Written += z.writes[tile]
	}
}

func (s *stats) String() string {
	var line strings.Builder
	fmt.Fprintf(&line, "%s: ", setting.Name(s.method))
	if s.method != scene.VisibilityZBuffer {
		fmt.Fprintf(&line, "triangles %d, ", s.triangles)
	}
	switch o := &s.order; s.method {
	case scene.VisibilityScanLine:
		fmt.Fprintf(&line, "edges %d, spans %d, ", s.Edges, s.Spans)
	case scene.VisibilityPainter:
		fmt.Fprintf(&line, "tests %d, moves %d, cycles %d, splits %d, ", o.Tests, o.Moves, o.Cycles, o.Splits)
	case scene.VisibilityBSP:
		fmt.Fprintf(&line, "nodes %d, depth %d, splits %d, ", o.Nodes, o.Depth, o.Splits)
	case scene.VisibilityWarnock:
		fmt.Fprintf(&line, "areas %d, ", s.Areas)
	}
	fmt.Fprintf(&line, "samples %d, overdraw %.2f, time %.1f ms", s.covered, float64(s.Written)/float64(max(s.covered, 1)), s.time.Seconds()*1000)
	return line.String()
}
