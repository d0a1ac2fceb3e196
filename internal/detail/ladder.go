package detail

import (
	"math"
	"sync"
	"sync/atomic"

	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/topology"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	// Fewest is the least triangles that are worth a ladder.
	Fewest = 64
	// finest is the most triangles that a level need have: more could not be told from the mesh itself.
	finest = 1 << 20
)

// Level is a simpler mesh, none of whose vertices is more than about Cell from where it was.
type Level struct {
	Mesh *scene.Mesh
	Cell float64
}

// Ladder is a mesh at ever less detail. The first level is the mesh itself.
type Ladder struct {
	Levels []Level
	// Solid is whether it is so nearly closed, and faces outward, that its backs may go unseen while the camera moves.
	Solid bool
}

// NewLadder makes each level from the one before, with about half of its triangles.
func NewLadder(mesh *scene.Mesh) *Ladder {
	ladder, bounds := &Ladder{Levels: []Level{{Mesh: mesh}}}, mesh.Bounds()
	size, witness := bounds.Size(), mesh
	longest := max(size[0], size[1], size[2])
	// A surface that fills its box has about six triangles for each square of one side's grid.
	for across := math.Sqrt(float64(min(mesh.Count()/3, finest)) / 6); across >= 3 && longest > 0; across /= math.Sqrt2 {
		last := ladder.Levels[len(ladder.Levels)-1].Mesh
		simple := cluster(last, bounds.Min, 1.0001*longest/across)
		if simple.Count() < 8 {
			break
		}
		if ladder.Levels = append(ladder.Levels, Level{simple, longest / across}); simple.Count() > 10_000 {
			witness = simple
		}
	}
	ladder.Solid = isNearlySolid(topology.Of(witness))
	return ladder
}

// isNearlySolid reports whether the holes, each measured by the vector area of its rim, are under a thirtieth of the surface.
func isNearlySolid(edges *topology.Edges) bool {
	balance, rims := edges.Balance(), forest(meshing.Sequence(len(edges.Positions)))
	for edge, ends := range edges.Ends {
		rims.joinIf(balance[edge] != 0, ends[0], ends[1])
	}
	holes := map[uint32]vmath.Vec3d{}
	for edge, ends := range edges.Ends {
		if balance[edge] != 0 {
			rim, from, to := rims.root(ends[0]), edges.Positions[ends[0]].F64(), edges.Positions[ends[1]].F64()
			holes[rim] = holes[rim].Add(from.Cross(to).Scale(float64(balance[edge])))
		}
	}
	var open, surface float64
	for _, hole := range holes {
		open += hole.Len()
	}
	for triangle := range len(edges.Corners) / 3 {
		surface += edges.Plane(triangle).XYZ().Len()
	}
	return open < surface/30 && edges.Volume() > 0
}

// Choose returns the simplest level whose cells are no larger than the one given.
func (l *Ladder) Choose(cell float64) (level int) {
	for level+1 < len(l.Levels) && l.Levels[level+1].Cell <= cell {
		level++
	}
	return level
}

// Library builds ladders in the background. The zero value is ready; it belongs to one goroutine.
type Library struct {
	ladders map[*scene.Mesh]*atomic.Pointer[Ladder]
	// turn is held by the one that is being built, so that drawing keeps the other cores.
	turn sync.Mutex
}

// Of returns the mesh's ladder, or nil until it is built. A mesh that changes gets none.
func (l *Library) Of(mesh *scene.Mesh) *Ladder {
	if mesh.Revision > 0 || mesh.Primitive != scene.Triangles || mesh.Count() < Fewest {
		return nil
	}
	slot := l.ladders[mesh]
	if slot == nil {
		if slot = new(atomic.Pointer[Ladder]); l.ladders == nil {
			l.ladders = map[*scene.Mesh]*atomic.Pointer[Ladder]{}
		}
		l.ladders[mesh] = slot
		l.build(mesh, slot)
	}
	return slot.Load()
}

func (l *Library) build(mesh *scene.Mesh, slot *atomic.Pointer[Ladder]) {
	go func() {
		l.turn.Lock()
		defer l.turn.Unlock()
		slot.Store(NewLadder(mesh))
	}()
}

// Keep forgets the ladders of the meshes that are not in the set, and adds the levels of the rest to it.
func (l *Library) Keep(meshes map[*scene.Mesh]bool) {
	for mesh, slot := range l.ladders {
		if ladder := slot.Load(); !meshes[mesh] {
			delete(l.ladders, mesh)
		} else if ladder != nil {
			for _, level := range ladder.Levels {
				meshes[level.Mesh] = true
			}
		}
	}
}
