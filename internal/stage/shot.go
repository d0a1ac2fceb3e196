package stage

import (
	"image"
	"math"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Reach is the farthest, in pixels, that anything drawn at one pixel affects another.
const Reach = 256

// Eye is which of a stereo pair a picture is.
type Eye int8

// The eyes, by the way each is moved.
const (
	LeftEye Eye = iota - 1
	BothEyes
	RightEye
)

// Shot is what to draw of a scene.
type Shot struct {
	// Width and Height are those of the whole picture.
	Width, Height int
	// Tile is the part of it to draw, from the top left; if empty, all.
	Tile image.Rectangle
	Eye  Eye
	// Moving is whether the picture is one of a moving camera's, which may show less.
	Moving bool
}

func (st *Stage) setView(s *scene.Scene) (err error) {
	shot := &st.Shot
	st.subject = Subject{&st.Model, s}
	if st.Whole, err = camera.Resolve(&s.Camera, &st.subject, st.Extent, shot.aspect()); err != nil {
		return err
	}
	if shot.Eye != BothEyes {
		st.Whole.ForEye(float64(shot.Eye), &s.Layout)
	}
	st.View = st.Whole
	if part := st.TileSpan(); part != [4]float64{-1, 1, -1, 1} {
		st.View.Crop(part[0], part[1], part[2], part[3])
	}
	return nil
}

func (s *Shot) aspect() float64 { return float64(s.Width) / float64(s.Height) }

// TileSpan returns the left, right, bottom and top of what is drawn, from −1 to 1 over the whole picture.
func (st *Stage) TileSpan() [4]float64 {
	tile, width, height := st.Shot.Tile, float64(st.Shot.Width), float64(st.Shot.Height)
	return [4]float64{2*float64(tile.Min.X)/width - 1, 2*float64(tile.Max.X)/width - 1, 1 - 2*float64(tile.Max.Y)/height, 1 - 2*float64(tile.Min.Y)/height}
}

// PixelsPerUnit returns how many pixels high a unit is, at a clip-space w of 1.
func (st *Stage) PixelsPerUnit() float64 {
	return math.Abs(st.Whole.Projection[5]) * float64(st.Shot.Height) / 2
}

// ScreenToSky takes the direction x, y, 1 of a place in the tile to the skybox's direction there, in eye space.
func (st *Stage) ScreenToSky() vmath.Mat4d {
	s := st.TileSpan()
	return st.Whole.ScreenToSky().Mul(vmath.Mat4d{0: (s[1] - s[0]) / 2, 5: (s[3] - s[2]) / 2, 8: (s[0] + s[1]) / 2, 9: (s[2] + s[3]) / 2, 10: 1, 15: 1})
}

// Cull marks the items that may touch the volume that a matrix takes to the clip cube. The result is good until the next call.
func (st *Stage) Cull(toClip vmath.Mat4d) *spatial.Culler {
	if key := (cullerKey{st.List.Revision, st.Settings.Culling}); st.culler == nil || key != st.cullerFor {
		boxes := make([]vmath.Box, len(st.List.Items))
		for i := range boxes {
			boxes[i] = st.List.Items[i].Bounds
		}
		st.culler, st.cullerFor = spatial.NewCuller(key.kind, boxes), key
	}
	st.culler.Cull(toClip)
	return st.culler
}

type cullerKey struct {
	revision uint64
	kind     scene.Culling
}
