package raster

import (
	"context"
	"runtime"
	"slices"
	"sync"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/internal/parallel"
)

// chunkSize is about how many primitives one core sets up at a stretch.
const chunkSize = 1 << 13

// queue is a sort-middle pipeline (Molnar et al. 1994). The cores set up chunks of primitives and sort
// them into tiles; then they take a tile each, and draw its primitives in the order in which they were
// added. So nothing is locked, the picture does not depend on the cores, and only a few chunks are ever held.
type queue[T any] struct {
	ctx    context.Context
	grid   *grid
	draw   func(*brush, *T)
	chunks []chunk[T]
	// filling is the chunk that takes the next task.
	filling int
	brushes sync.Pool
}

type chunk[T any] struct {
	*grid
	bounds box
	tasks  []func(*chunk[T])
	load   int

	primitives []T
	// bins lists each tile's primitives.
	bins     [][]int32
	vertices []vertex
	clipper  clip.SutherlandHodgman
}

// brush is what one core needs to draw in one tile.
type brush struct {
	*grid
	tile   int
	bounds box
	spans  []span
	probe  probe
}

// span is the same sample of count pixels in a row. Its nearness starts at z.
type span struct {
	first, count int32
	z, step      float64
}

func (q *queue[T]) begin(ctx context.Context, g *grid, draw func(*brush, *T)) {
	if q.ctx, q.grid, q.draw = ctx, g, draw; q.chunks == nil {
		q.chunks = make([]chunk[T], max(16, 4*runtime.GOMAXPROCS(0)))
		q.brushes.New = func() any { return new(brush) }
	}
}

// add queues a task that sets up about load primitives.
func (q *queue[T]) add(load int, task func(*chunk[T])) {
	c := &q.chunks[q.filling]
	if c.tasks, c.load = append(c.tasks, task), c.load+load; c.load < chunkSize {
		return
	}
	if q.filling++; q.filling == len(q.chunks) {
		q.flush()
	}
}

// flush draws all that is queued.
func (q *queue[T]) flush() {
	chunks := q.chunks[:min(q.filling+1, len(q.chunks))]
	if len(chunks[0].tasks) > 0 && q.ctx.Err() == nil {
		parallel.Each(len(chunks), func(i int) { chunks[i].setUp(q.grid) })
		parallel.Each(q.grid.tileCount(), func(tile int) { q.drawTile(tile, chunks) })
	}
	for i := range chunks {
		clear(chunks[i].tasks)
		chunks[i].tasks, chunks[i].load = chunks[i].tasks[:0], 0
	}
	q.filling = 0
}

func (q *queue[T]) drawTile(tile int, chunks []chunk[T]) {
	b := q.brushes.Get().(*brush)
	defer q.brushes.Put(b)
	b.grid, b.tile, b.bounds, b.probe.aimed = q.grid, tile, boxOf(q.grid.tileArea(tile)), primitive{}
	for i := 0; i < len(chunks) && q.ctx.Err() == nil; i++ {
		for _, index := range chunks[i].bins[tile] {
			q.draw(b, &chunks[i].primitives[index])
		}
	}
}

func (c *chunk[T]) setUp(g *grid) {
	c.grid, c.primitives, c.bins = g, c.primitives[:0], slices.Grow(c.bins[:0], g.tileCount())[:g.tileCount()]
	c.bounds = boxOf(g.area)
	for i := range c.bins {
		c.bins[i] = c.bins[i][:0]
	}
	for _, task := range c.tasks {
		task(c)
	}
}

// bin files the newest primitive under the tiles that its bounds touch. They must lie within the grid.
func (c *chunk[T]) bin(bounds box) {
	const shift = subpixelBits + tileBits
	left, top, newest := c.bounds.left, c.bounds.top, int32(len(c.primitives)-1)
	for row := (bounds.top - top) >> shift; row <= (bounds.bottom-top)>>shift; row++ {
		for column := (bounds.left - left) >> shift; column <= (bounds.right-left)>>shift; column++ {
			bin := &c.bins[int(row)*c.columns+int(column)]
			*bin = append(*bin, newest)
		}
	}
}
