package raster

import (
	"maps"
	"math"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/internal/shadow"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// shadowVolumes counts volumes by depth failures, which is right wherever the eye is
// (Bilodeau and Songy 1999, Carmack 2000).
type shadowVolumes struct {
	casters map[meshKey]*shadow.Caster
	stencil []int16
	// sides, in the debug view, counts for each light the sides in front of each sample.
	sides [][]uint8
}

type meshKey struct {
	mesh     *scene.Mesh
	revision uint64
}

// opacitySteps is how finely transparent casters are told apart: each step is counted on its own.
const opacitySteps = 20

// extrusion places a volume's vertices in the world. Its far end is reach/w from the caster.
type extrusion struct {
	world    *vmath.Mat4d
	light    vmath.Vec4d
	reach, w float64
}

func (e *extrusion) position(p vmath.Vec3, far bool) (x, y, z, w float64) {
	at := e.world.Point(p.F64())
	if !far {
		return at[0], at[1], at[2], 1
	}
	// Under the sun all far ends must be one point, since the volume has no far cap.
	at = at.Scale(e.light[3]).Sub(e.light.XYZ()).Unit().Scale(e.reach).Add(at.Scale(e.light[3] * e.w))
	return at[0], at[1], at[2], e.w
}

func (f *frame) countVolumes() {
	f.clearMasks()
	f.addGroundDepth()
	v := &f.volumes
	maps.DeleteFunc(v.casters, func(key meshKey, _ *shadow.Caster) bool {
		return !f.List.Uses(key.mesh) || key.revision != key.mesh.Revision
	})
	v.stencil = zeroed(v.stencil, f.size())
	for i := range f.layers.tiles {
		f.layers.tiles[i].masks = make([]uint8, len(f.layers.tiles[i].layers)*f.Casters)
	}
	for light := range f.Casters {
		if f.Settings.Debug == scene.DebugVolumes {
			v.sides = append(v.sides, make([]uint8, f.size()))
		}
		for step, items := range f.castersByOpacity(light) {
			if step > 0 && len(items) > 0 {
				f.drawVolumes(light, items)
				parallel.Each(f.tileCount(), func(tile int) { f.darkenCounted(tile, light, float32(step)/opacitySteps) })
			}
		}
	}
}

// addGroundDepth puts the ground in the empty samples, so that volumes are counted against it too.
func (f *frame) addGroundDepth() {
	toWorld, invertible := f.camera.toScreen.Inverse()
	if !f.Ground.Present || !invertible {
		return
	}
	plane := toWorld.Transpose().Apply(vmath.Vec4d{0, 1, 0, -f.Ground.Area.Min[1]})
	parallel.Ranges(f.size(), 1<<16, func(start, end int) {
		for at := start; at < end; at++ {
			if f.nearest[at].item == 0 {
				x, y := f.place(at)
				f.nearness[at] = float32(-(plane[0]*x + plane[1]*y + plane[3]) / plane[2])
			}
		}
	})
}

// castersByOpacity lists the items whose shadows may be seen.
func (f *frame) castersByOpacity(light int) (steps [opacitySteps + 1][]int) {
	seen := f.camera.volume(f.area)
	for i := range f.Placements {
		if s := f.Placements[i].Surface; s.Casts() && seen.TouchesShadow(&f.List.Items[i].Bounds, f.Lights[light].Position) {
			step := int(math.Round(float64(s.ShadowOpacity()) * opacitySteps))
			if steps[step] = append(steps[step], i); s.Coverage == stage.Cutout {
				f.Warn("shadow volumes follow geometry, so cut-out textures cast solid shadows; --shadows map cuts them out")
			}
		}
	}
	return steps
}

// The parts of a volume, which its triangles carry in place of an item.
const (
	volumeCaps = iota
	volumeSides
)

func (f *frame) drawVolumes(light int, items []int) {
	f.triangles.begin(f.ctx, &f.grid, func(b *brush, t *triangle) { f.countCrossings(b, t, light) })
	endless, position := f.camera, f.Lights[light].Position
	endless.planes[farPlane] = vmath.Vec4d{}
	// In a parallel view a point at infinity has no place on the screen, so there volumes stop far beyond the scene.
	push := extrusion{light: position, reach: f.Extent.Size().Len() + f.View.Distance()}
	if f.View.Parallel {
		push.w = 1e-3
	}
	for i := 0; i < len(items) && f.ctx.Err() == nil; i++ {
		item, placed := &f.List.Items[items[i]], push
		placed.world = &item.World
		caster := f.volumes.casterOf(item.Mesh)
		volume := caster.Cast(shadow.Localize(position, &item.World), shadow.Volume{})
		for part, indices := range [...][]uint32{volumeCaps: volume.Indices[:volume.Caps], volumeSides: volume.Indices[volume.Caps:]} {
			f.submit(&shape{lens: endless, item: uint32(part), positions: caster.Positions, indices: indices, extrusion: &placed})
		}
	}
	f.triangles.flush()
}

func (v *shadowVolumes) casterOf(mesh *scene.Mesh) *shadow.Caster {
	if v.casters == nil {
		v.casters = map[meshKey]*shadow.Caster{}
	}
	key := meshKey{mesh, mesh.Revision}
	if v.casters[key] == nil {
		v.casters[key] = shadow.NewCaster(mesh)
	}
	return v.casters[key]
}

// countCrossings adds a back face to the stencil of each surface that hides it, and takes away a front face.
func (f *frame) countCrossings(b *brush, t *triangle, light int) {
	spans := b.scan(t)
	if len(spans) == 0 {
		return
	}
	change, nudge := int16(1), float32(0)
	if doubleArea(&t.a, &t.b, &t.c) < 0 {
		change = -1
	}
	if t.item == volumeCaps { // the near cap is the caster itself, and must be surely behind its own lit face
		perX, perY := t.slopes()
		nudge = float32(max(math.Abs(perX), math.Abs(perY))*pixel/4) + 1e-6*max(t.a.z, t.b.z, t.c.z, 0)
	}
	stencil, nearness, layers := f.volumes.stencil, f.nearness, f.layers.tiles[b.tile].layers
	for at, z := range b.samples(spans) {
		if z-nudge <= nearness[at] {
			stencil[at] += change
		}
	}
	if len(layers) > 0 {
		for at, z := range b.samples(spans) {
			for i := f.layers.heads[at]; i != 0; i = layers[i-1].next {
				if z-nudge <= layers[i-1].nearness {
					layers[i-1].stencil += change
				}
			}
		}
	}
	if t.item == volumeSides && len(f.volumes.sides) > 0 {
		f.countSides(b, spans, light)
	}
}

// darkenCounted stops a share of the light wherever the count is not zero, and zeroes the count.
func (f *frame) darkenCounted(tile, light int, share float32) {
	darken := func(stencil *int16, mask *uint8) {
		if *stencil != 0 {
			*stencil, *mask = 0, *mask+uint8(float32(255-*mask)*share+0.5)
		}
	}
	area, list, mask := f.tileArea(tile), &f.layers.tiles[tile], f.masks[light]
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for at, end := f.index(area.Min.X, y), f.index(area.Max.X, y); at < end; at++ {
			darken(&f.volumes.stencil[at], &mask[at])
		}
	}
	for i := range list.layers {
		darken(&list.layers[i].stencil, &list.masks[i*f.Casters+light])
	}
}
