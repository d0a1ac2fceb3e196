package vector

import (
	"fmt"
	"math"

	"github.com/gnomon/gnomon/internal/clip"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	// mostFaces keeps a drawing within a few gigabytes.
	mostFaces = 12_000_000
	// hair is a distance on the page that is only rounding, and contact a depth at which things touch.
	hair, contact = 1e-3, 0.03
)

// face is a triangle in page space, with a positive area there.
type face struct {
	corners        [3]vmath.Vec3d
	item, triangle int32
}

// turn is twice the signed area of a triangle on the page.
func turn(a, b, c vmath.Vec3d) float64 { return (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0]) }

// span is the distance between points on the page.
func span(a, b vmath.Vec3d) float64 {
	return math.Sqrt((b[0]-a[0])*(b[0]-a[0]) + (b[1]-a[1])*(b[1]-a[1]))
}

func (f *face) normal() vmath.Vec3d {
	return f.corners[1].Sub(f.corners[0]).Cross(f.corners[2].Sub(f.corners[0]))
}

func (f *face) outline() []clip.Point {
	return []clip.Point{flat(f.corners[0]), flat(f.corners[1]), flat(f.corners[2])}
}

func (f *face) edgeOn() bool {
	c := &f.corners
	return turn(c[0], c[1], c[2]) <= hair*max(span(c[0], c[1]), span(c[1], c[2]), span(c[2], c[0]))
}

func (f *face) bounds() vmath.Box {
	c := &f.corners
	return vmath.Box{Min: c[0].Min(c[1]).Min(c[2]), Max: c[0].Max(c[1]).Max(c[2])}
}

func (v *view) isCap(item int) bool { return v.List.Items[item].Material == v.Inspector.Cap }

func (v *view) isSurface(item int) bool { return v.Placements[item].Casts() }

// projectFaces clips the surfaces to the view volume and culls them.
func (v *view) projectFaces() error {
	const grain = 4096
	type run struct{ item, start, end int }
	var runs []run
	total := 0
	for item := range v.List.Items {
		if count := v.List.Items[item].Mesh.Count(); v.isSurface(item) {
			for start := 0; start < count && total <= mostFaces; start += grain {
				runs = append(runs, run{item, start, min(count, start+grain)})
			}
			total += count
		}
	}
	if total > mostFaces {
		return fmt.Errorf("the scene has %d triangles, and a drawing can take %d; write a .png", total, mostFaces)
	}
	v.faces = gather(len(runs), 1, func(start, _ int) []face { return v.project(runs[start].item, runs[start].start, runs[start].end) })
	return nil
}

func (v *view) project(item, start, end int) []face {
	faces, toClip, p := make([]face, 0, end-start), v.toClip(item), &v.Placements[item]
	var clipper clip.SutherlandHodgman
	var corners [3]vmath.Vec4d
	volume := []vmath.Vec4d{{1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}, {0, 0, 1, 1}, {0, 0, -1, 1}}
	for triangle := start; triangle < end; triangle++ {
		for i := range corners {
			corners[i] = toClip.Apply(p.Mesh.Positions[p.Mesh.Indices[3*triangle+i]].F64().Extend(1))
		}
		polygon := clipper.Clip(corners[:], volume)
		for i := 2; i < len(polygon); i++ {
			a, b, c := v.toPage(polygon[0]), v.toPage(polygon[i-1]), v.toPage(polygon[i])
			clockwise := turn(a, b, c) > 0
			if !clockwise {
				b, c = c, b
			}
			if a.Add(b).Add(c).Finite() && !p.Culls(clockwise == p.Clockwise) {
				faces = append(faces, face{[3]vmath.Vec3d{a, b, c}, int32(item), int32(triangle)})
			}
		}
	}
	return faces
}
