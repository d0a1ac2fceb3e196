package backend

import (
	"context"
	"image"
	"slices"
	"sync"
	"time"

	"github.com/gnomon/gnomon/scene"
)

// pause lets a camera come to rest before any work is spent on its view.
const pause = 120 * time.Millisecond

// Pass is one of the ever finer pictures of a scene, or with a nil Image only news of progress.
type Pass struct {
	Image    *image.NRGBA
	Warnings []string
	Err      error
	Progress float64
	Last     bool
}

// Refiner draws with the CPU back ends in the background. Its zero value is ready, and it belongs to one goroutine.
type Refiner struct {
	cancel context.CancelFunc
	// busy is held by whichever job is using the back ends.
	busy sync.Mutex
	set  Set
}

// Stop abandons the work under way. A pass may still be delivered, with a context that has ended.
func (r *Refiner) Stop() {
	if r.cancel != nil {
		r.cancel()
		r.cancel = nil
	}
}

// Start begins on a copy of the scene, so the caller may go on changing it. Deliver is called on another goroutine.
func (r *Refiner) Start(s *scene.Scene, width, height int, deliver func(context.Context, Pass)) {
	r.Stop()
	ctx, cancel := context.WithCancel(context.Background())
	r.cancel, s = cancel, frozen(s)
	go func() {
		select {
		case <-ctx.Done():
		case <-time.After(pause):
			r.refine(ctx, s, width, height, func(p Pass) { deliver(ctx, p) })
		}
	}()
}

func (r *Refiner) refine(ctx context.Context, s *scene.Scene, width, height int, deliver func(Pass)) {
	r.busy.Lock()
	defer r.busy.Unlock()
	type step struct{ shrink, samples int }
	steps := []step{{1, s.Render.Samples}}
	if s.Render.Backend == scene.BackendRay {
		steps = slices.Compact([]step{{3, 1}, {1, 1}, steps[0]})
	}
	r.set.ctx = ctx
	for i, next := range steps {
		told := 0
		r.set.ray.Progress = func(done, total int) {
			if twentieths := 20 * done / total; twentieths > told && i > 0 {
				told = twentieths
				deliver(Pass{Progress: (float64(i-1) + float64(done)/float64(total)) / float64(len(steps)-1)})
			}
		}
		s.Render.Samples = next.samples
		img, err := r.set.Image(s, max(width/next.shrink, min(width, 64)), max(height/next.shrink, min(height, 64)))
		last := err != nil || i == len(steps)-1
		if deliver(Pass{img, r.set.TakeWarnings(), err, float64(i) / float64(max(len(steps)-1, 1)), last}); last {
			return
		}
	}
}

// frozen copies all of a scene that a window changes: the nodes, lights and camera, and any mesh that is animated.
func frozen(s *scene.Scene) *scene.Scene {
	s.Pose()
	copied, nodes := *s, map[*scene.Node]*scene.Node{}
	var copyAll func(originals []*scene.Node) []*scene.Node
	copyAll = func(originals []*scene.Node) []*scene.Node {
		copies := make([]*scene.Node, len(originals))
		for i, node := range originals {
			if nodes[node] == nil {
				nodes[node] = &scene.Node{
					Name: node.Name, Transform: node.Transform, Material: node.Material, Hidden: node.Hidden,
					Parts: frozenParts(node.Parts), Children: copyAll(node.Children),
				}
			}
			copies[i] = nodes[node]
		}
		return copies
	}
	copied.Nodes, copied.Lights, copied.Animations, copied.Playback = copyAll(s.Nodes), slices.Clone(s.Lights), nil, scene.Playback{}
	c := &copied.Camera
	c.Eye, c.Target, c.Up, c.Window = clone(c.Eye), clone(c.Target), clone(c.Up), clone(c.Window)
	return &copied
}

func frozenParts(parts []scene.Part) []scene.Part {
	parts = slices.Clone(parts)
	for i, part := range parts {
		if mesh := part.Mesh; mesh != nil && mesh.Revision > 0 {
			parts[i].Mesh = clone(mesh)
			parts[i].Mesh.Positions, parts[i].Mesh.Normals = slices.Clone(mesh.Positions), slices.Clone(mesh.Normals)
		}
	}
	return parts
}

func clone[T any](value *T) *T {
	if value == nil {
		return nil
	}
	return new(*value)
}
