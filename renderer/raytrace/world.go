package raytrace

import (
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// world is the scene in eye space: an index of instances, each of which points to its mesh's own index.
type world struct {
	*shade.Shader
	instances []instance
	index     spatial.Index
	strokes   strokes
	meshes    map[meshKey]*geometry
	// toOrigin and toDirection take a place in the picture to its ray.
	toOrigin, toDirection vmath.Mat4d
	// gap lifts a ray off the surface that it leaves.
	gap float64
	// blended counts the instances that are.
	blended int
	// studio is whether mirrors see the built-in environment, rather than the background.
	studio bool
}

type instance struct {
	*shade.Placement
	toMesh vmath.Mat4d
	// Either geometry or quadric is nil.
	*geometry
	quadric *scene.Quadric
	// solid is whether it stops all light wherever it is hit.
	solid bool
	// lag is added to the distance of its hits; see lagOf.
	lag float64
}

type geometry struct {
	positions []vmath.Vec3
	index     spatial.Index
}

type meshKey struct {
	mesh         *scene.Mesh
	revision     uint64
	acceleration scene.Acceleration
}

func (w *world) set(sh *shade.Shader, studio bool) {
	w.Shader, w.studio, w.instances, w.blended = sh, studio, w.instances[:0], 0
	w.gap = 1e-9 * sh.View.Distance()
	if !sh.Extent.Empty() {
		w.gap += 1e-7 * sh.Extent.Size().Len()
	}
	w.aim()
	w.indexMeshes()
	var bounds []spatial.Bounds
	for i := range sh.Placements {
		if p := &sh.Placements[i]; p.Mesh.Primitive == scene.Triangles {
			box := sh.List.MeshBounds(p.Mesh)
			if isExact(p.Surface) {
				// The true surface bulges beyond its triangles, but not beyond what cuts it off.
				bulge := vmath.Vec3d{1, 1, 1}.Scale(0.02 * box.Size().Len())
				box = vmath.Box{Min: box.Min.Sub(bulge), Max: box.Max.Add(bulge)}.Intersect(p.Mesh.Quadric.Clip)
			}
			w.instances, bounds = append(w.instances, w.instanceOf(p)), append(bounds, spatial.BoundsAround(box.Transform(p.ToEye)))
		}
	}
	w.index = newIndex(sh.Settings.Acceleration, bounds, 1)
	w.strokes.set(sh)
}

// isExact is false for the kinds of shading that are about triangles.
func isExact(s *stage.Surface) bool {
	return s.Mesh.Quadric != nil && s.Shading != scene.ShadingGouraud && s.Shading != scene.ShadingFlat && len(s.Mesh.Colors) == 0
}

func (w *world) keyOf(mesh *scene.Mesh) meshKey {
	return meshKey{mesh, mesh.Revision, w.Settings.Acceleration}
}

func (w *world) indexMeshes() {
	old := w.meshes
	w.meshes = map[meshKey]*geometry{}
	var fresh []*scene.Mesh
	for i := range w.Surfaces {
		s := &w.Surfaces[i]
		key := w.keyOf(s.Mesh)
		if s.Mesh.Primitive != scene.Triangles || isExact(s) || w.meshes[key] != nil {
			continue
		}
		if w.meshes[key] = old[key]; old[key] == nil {
			w.meshes[key], fresh = new(geometry), append(fresh, s.Mesh)
		}
	}
	parallel.Each(len(fresh), func(i int) { *w.meshes[w.keyOf(fresh[i])] = w.newGeometry(fresh[i].Positions, fresh[i].Indices) })
}

func (w *world) instanceOf(p *shade.Placement) instance {
	in := instance{Placement: p, solid: p.Coverage == stage.Opaque && p.Transmission == vmath.Vec3{}}
	in.lag = w.lagOf(p)
	toMesh, invertible := p.ToEye.Inverse()
	switch in.toMesh = toMesh; {
	case !invertible: // no ray can be carried into a flattened space, so the mesh comes out of it
		positions := make([]vmath.Vec3, len(p.Mesh.Positions))
		for i := range positions {
			positions[i] = p.Position(uint32(i)).F32()
		}
		in.toMesh, in.geometry = vmath.Identity(), new(w.newGeometry(positions, p.Mesh.Indices))
	case isExact(p.Surface):
		in.quadric = p.Mesh.Quadric
	default:
		in.geometry = w.meshes[w.keyOf(p.Mesh)]
	}
	return in
}

// stacked is how many blended instances in a row can lie on one another and all be seen.
const stacked = 16

// lagOf orders the next instance among faces that lie on its own, where rounding would choose afresh for each ray.
// A blended face comes more than a gap before the last, so that the ray goes on to meet that too. Refracting glass
// comes last, or its ray would start beneath what it stands on. Otherwise the scene's order decides.
func (w *world) lagOf(p *shade.Placement) float64 {
	lag := w.gap / 4 * float64(len(w.instances)) / float64(len(w.Placements))
	switch {
	case p.Transmission != vmath.Vec3{}:
		return lag + w.gap/2
	case p.Coverage == stage.Blended:
		w.blended++
		return -2 * w.gap * float64(1+(w.blended-1)%stacked)
	}
	return lag
}

func (w *world) newGeometry(positions []vmath.Vec3, indices []uint32) geometry {
	bounds := make([]spatial.Bounds, len(indices)/3)
	parallel.Ranges(len(bounds), 1<<15, func(start, end int) {
		for i := start; i < end; i++ {
			a, b, c := positions[indices[3*i]], positions[indices[3*i+1]], positions[indices[3*i+2]]
			bounds[i] = spatial.Bounds{Min: a.Min(b).Min(c), Max: a.Max(b).Max(c)}
		}
	})
	return geometry{positions, newIndex(w.Settings.Acceleration, bounds, 4)}
}

func newIndex(kind scene.Acceleration, bounds []spatial.Bounds, leafSize int) spatial.Index {
	switch kind {
	case scene.AccelerateGrid:
		return spatial.NewGrid(bounds)
	case scene.AccelerateOctree:
		return spatial.NewOctree(bounds)
	}
	return spatial.NewBVH(bounds, leafSize)
}
