package raster

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/internal/visibility"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// method returns the hidden-surface method to use.
func (f *frame) method() scene.Visibility {
	asked, test := f.Settings.Visibility, f.Settings.DepthFunc
	if asked != scene.VisibilityZBuffer && test != scene.Less && test != scene.LessOrEqual {
		f.Warn("only the z-buffer has a depth function, so it is used in place of --visibility " + setting.Name(asked))
		return scene.VisibilityZBuffer
	}
	return asked
}

func isSolid(s *stage.Surface) bool  { return s.Coverage == stage.Opaque }
func isCutout(s *stage.Surface) bool { return s.Coverage == stage.Cutout }

// findVisible settles which opaque triangle each sample sees. The classic methods take a triangle
// to hide all that is behind it, so cut-outs are tested against the depths that they leave.
func (f *frame) findVisible() error {
	if f.stats.method == scene.VisibilityZBuffer {
		f.findNearestTriangles(isOpaque)
		return nil
	}
	err := f.findNearestSolid()
	if _, limited := errors.AsType[*visibility.LimitError](err); limited {
		return fmt.Errorf("--visibility %s: %w; use --visibility zbuffer, which has no limit", setting.Name(f.stats.method), err)
	}
	f.findNearestTriangles(isCutout)
	return err
}

func (f *frame) findNearestSolid() error {
	triangles, err := f.gatherSolid()
	if err != nil {
		return err
	}
	fill, err := f.prepareMethod(triangles)
	if err != nil {
		return err
	}
	for sample := 0; sample < len(f.pattern) && f.ctx.Err() == nil; sample++ {
		o := f.pattern[sample]
		seen := visibility.NewMap(f.area.Dx(), f.area.Dy(), float64(f.area.Min.X)+float64(o.x)/pixel, float64(f.area.Min.Y)+float64(o.y)/pixel)
		f.stats.Add(fill(seen))
		f.record(seen, sample, triangles)
	}
	return nil
}

// gatherSolid returns the solid triangles that reach the window, with those that win ties in depth first.
func (f *frame) gatherSolid() ([]triangle, error) {
	tiles, window := make([][]triangle, f.tileCount()), boxOf(f.area)
	f.drawTriangles(pass{lens: &f.camera, grid: &f.grid, wanted: isSolid, culls: true, draw: func(b *brush, t *triangle) {
		// Of the tiles that a triangle comes to, the first keeps it.
		if bounds := boxAround(&t.a, &t.b, &t.c).within(window); bounds.left >= b.bounds.left && bounds.top >= b.bounds.top {
			tiles[b.tile] = append(tiles[b.tile], *t)
		}
	}})
	turns, next := make([]int, len(f.Placements)+1), 0
	for i := range f.Surfaces {
		for _, item := range f.Surfaces[i].Items {
			turns[item+1], next = next, next+1
		}
	}
	triangles := slices.Concat(tiles...)
	if limit := mostTriangles(f.stats.method); len(triangles) > limit {
		return nil, &visibility.LimitError{Triangles: len(triangles), Limit: limit}
	}
	slices.SortFunc(triangles, func(p, q triangle) int { return cmp.Or(turns[p.item]-turns[q.item], cmp.Compare(p.index, q.index)) })
	if f.Settings.DepthFunc == scene.LessOrEqual {
		slices.Reverse(triangles)
	}
	return triangles, nil
}

func mostTriangles(method scene.Visibility) int {
	if method == scene.VisibilityPainter || method == scene.VisibilityBSP {
		return visibility.MaxSorted
	}
	return visibility.MaxField
}

// prepareMethod does the work that all of a pixel's samples share, and returns what does the rest.
func (f *frame) prepareMethod(triangles []triangle) (fill func(*visibility.Map) visibility.Work, err error) {
	f.stats.triangles += len(triangles)
	projected := make([]visibility.Triangle, len(triangles))
	for i, t := range triangles {
		for k, p := range [3]point{t.a, t.b, t.c} {
			projected[i][k] = vmath.Vec3d{float64(p.x) / pixel, float64(p.y) / pixel, -float64(p.z)}
		}
	}
	var order visibility.Order
	switch f.stats.method {
	case scene.VisibilityScanLine:
		field := visibility.NewField(projected)
		return func(m *visibility.Map) visibility.Work { return m.ScanLine(field) }, nil
	case scene.VisibilityWarnock:
		field := visibility.NewField(projected)
		return func(m *visibility.Map) visibility.Work { return m.Warnock(field) }, nil
	case scene.VisibilityPainter:
		order, err = f.sortBy(visibility.Painter, projected)
	default:
		order, err = f.sortBy(visibility.BSP, projected)
	}
	f.stats.addOrder(&order)
	return func(m *visibility.Map) visibility.Work { return m.Paint(order.Polygons) }, err
}

// sortBy stops waiting when the context ends. The sort, which touches nothing of the frame's, then runs out alone.
func (f *frame) sortBy(sort func([]visibility.Triangle) (visibility.Order, error), triangles []visibility.Triangle) (visibility.Order, error) {
	var order visibility.Order
	done := make(chan error, 1)
	go func() {
		var err error
		order, err = sort(triangles)
		done <- err
	}()
	select {
	case err := <-done:
		return order, err
	case <-f.ctx.Done():
		return visibility.Order{}, f.ctx.Err()
	}
}

// record puts what one sample of each pixel sees in the z-buffer, for the lines, shadows and glass that follow.
func (f *frame) record(seen *visibility.Map, sample int, triangles []triangle) {
	o := f.pattern[sample]
	parallel.Each(f.tileCount(), func(tile int) {
		area, last, writes := f.tileArea(tile), int32(visibility.None), 0
		var perX, perY float64
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for x := area.Min.X; x < area.Max.X; x++ {
				source := seen.Seen[(y-f.area.Min.Y)*seen.Width+x-f.area.Min.X]
				if source == visibility.None {
					continue
				}
				t, at := &triangles[source], f.index(x, y)+sample
				if source != last {
					perX, perY = t.slopes()
				}
				z := float64(t.a.z) + perX*float64(x*pixel+int(o.x-t.a.x)) + perY*float64(y*pixel+int(o.y-t.a.y))
				f.nearness[at], f.nearest[at], last = float32(z), t.primitive, source
				writes++
			}
		}
		f.writes[tile] += writes
	})
}
