package raster

import (
	"math"

	"github.com/gnomon/gnomon/internal/shade"
	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

// flattenCasters draws the casters into each light's mask, projected onto the floor (Blinn 1988).
func (f *frame) flattenCasters() {
	if f.floor.Update(f.Stage); !f.floor.Found {
		f.Warn("planar shadows need a horizontal plane to fall on, and the scene has none; add --ground")
		return
	}
	f.clearMasks()
	floor := f.floor.Plane()
	for light, mask := range f.masks {
		position := f.Lights[light].Position
		if floor.Dot(position) <= 0 {
			continue
		}
		flatten := shadow.Flatten(floor, position)
		flat := f.camera.of(&flatten)
		// What is below the floor, or above the light, would throw a false shadow.
		flat.planes[nearPlane], flat.planes[farPlane] = floor.Add(vmath.Vec4d{3: -f.floor.Tolerance}), flatten.Row(3)
		f.drawTriangles(pass{&flat, &f.grid, (*stage.Surface).Casts, false, func(b *brush, t *triangle) {
			for at := range b.samples(b.scan(t)) {
				if mask[at] < 255 {
					mask[at] = max(mask[at], srgb.Byte(b.stopped(f, &flat, t.primitive, at)))
				}
			}
		}})
	}
}

func (f *frame) onFloor(at *shade.Fragment) bool {
	up := f.EyeToWorld.Row(1)
	height := up.Dot(at.Position.Extend(1)) - f.floor.Level
	return math.Abs(height) < f.floor.Tolerance+1e-6*at.Position.Len() && at.Face.F64().Dot(up.XYZ()) >= 0.9
}
