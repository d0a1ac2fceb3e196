package pick

import (
	"cmp"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// mostCulled bounds the faces that are looked through, each of which costs a search.
const mostCulled = 32

// Visible returns the first thing that the ray meets and that face culling leaves in the picture.
func Visible(list *drawlist.List, ray Ray, settings *scene.Inspection) (Hit, bool) {
	passed := 0.0
	for range mostCulled {
		hit, found := Nearest(list, ray)
		if !found || !culled(&hit, ray.Direction, settings) {
			hit.Distance += passed
			return hit, found
		}
		step := hit.Distance + 1e-7*list.Bounds().Size().Len()
		ray.Origin, ray.Length, ray.Radius = ray.Origin.Add(ray.Direction.Scale(step)), ray.Length-step, ray.radiusAt(step)
		passed += step
	}
	return Hit{}, false
}

func culled(hit *Hit, sight vmath.Vec3d, settings *scene.Inspection) bool {
	item := hit.Item
	if item.Mesh.Primitive != scene.Triangles {
		return false
	}
	corner := func(i int) vmath.Vec3d {
		return item.World.Point(item.Mesh.Positions[item.Mesh.Indices[3*hit.Primitive+i]].F64())
	}
	seenClockwise := corner(1).Sub(corner(0)).Cross(corner(2).Sub(corner(0))).Dot(sight) > 0
	surface := stage.Surface{Cull: *cmp.Or(settings.Cull, &item.Material.Cull)}
	return surface.Culls(seenClockwise == (item.Mirrored != (settings.FrontFace == scene.Clockwise)))
}
