package conformance

import (
	"image"
	"image/color"
	"math"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// soup is triangles in the world.
type soup [][3]vmath.Vec3d

// blocks tries every triangle, by the signs of three volumes: a method that no back end uses.
func (triangles soup) blocks(from, to vmath.Vec3d) bool {
	along := to.Sub(from)
	for i := range triangles {
		a, b, c := triangles[i][0].Sub(from), triangles[i][1].Sub(from), triangles[i][2].Sub(from)
		u, v, w := a.Cross(b).Dot(along), b.Cross(c).Dot(along), c.Cross(a).Dot(along)
		if u*v > 0 && v*w > 0 {
			if t := a.Cross(b).Dot(c) / (u + v + w); t > 0 && t < 1 {
				return true
			}
		}
	}
	return false
}

// castShadows makes the expected picture of a scene whose first node is a level floor, under its first light.
func (s Suite) castShadows(of *scene.Scene) *image.NRGBA {
	list, err := drawlist.Of(of.Nodes)
	if err != nil {
		s.Fatal(err)
	}
	view, err := camera.Resolve(&of.Camera, list, list.Bounds(), float64(Width)/Height)
	if err != nil {
		s.Fatal(err)
	}
	var casters soup
	for _, item := range list.Items[1:] {
		for i := range item.Mesh.Count() {
			a, b, c := item.Mesh.Triangle(i)
			casters = append(casters, [3]vmath.Vec3d{item.World.Point(a.F64()), item.World.Point(b.F64()), item.World.Point(c.F64())})
		}
	}
	floor, light, want := list.Items[0].Bounds, of.Lights[0], image.NewNRGBA(image.Rect(0, 0, Width, Height))
	parallel.Each(Width*Height, func(i int) {
		x, y, shade := i%Width, i/Width, uint8(128)
		origin, direction := view.Ray((float64(x)+0.5)/Width*2-1, 1-(float64(y)+0.5)/Height*2)
		distance := (floor.Min[1] - origin[1]) / direction[1]
		p := origin.Add(direction.Scale(distance))
		p[1] = floor.Min[1]
		source := light.Position
		if light.Type == scene.Directional {
			source = p.Sub(light.Direction.Unit().Scale(floor.Size().Len()))
		}
		// Where the light only grazes the floor, half its red is too little to measure.
		if distance > 0 && floor.Contains(p) && math.Abs(source.Sub(p).Unit()[1]) > 0.05 && !casters.blocks(origin, p) {
			if shade = 255; casters.blocks(p, source) {
				shade = 0
			}
		}
		want.SetNRGBA(x, y, color.NRGBA{shade, shade, shade, 255})
	})
	return want
}
