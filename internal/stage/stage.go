// Package stage settles everything about one picture of a scene that does not
// depend on the back end: the draw list, view, lights, colours and ground.
package stage

import (
	"cmp"
	"image"
	"slices"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/inspect"
	"github.com/gnomon/gnomon/internal/spatial"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/texel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Stage is a scene made ready to draw. All colours are in the space in which light
// is added up. The zero value is ready for Set.
type Stage struct {
	Shot Shot
	// Width and Height are those of the tile that is drawn.
	Width, Height int
	Settings      scene.Settings
	// Model is the scene's own items, and List those to draw: the same, but for inspection.
	Model     drawlist.List
	List      *drawlist.List
	Inspector inspect.Inspector
	// Surfaces has one entry for each of List.Batches.
	Surfaces []Surface
	// View sees the tile, and Whole the picture. What must match across tiles goes by Whole.
	View, Whole camera.View
	Lighting
	Environment Environment
	// Exposure multiplies all that is lit.
	Exposure float32
	Ground   Ground
	Backdrop
	Fog Fog
	// Extent is the box around all that is drawn, the ground too.
	Extent vmath.Box

	// Warnings lists what the picture cannot do as the scene asks; back ends add theirs.
	Warnings []string

	subject    Subject
	culler     *spatial.Culler
	cullerFor  cullerKey
	revision   uint64
	listExtent vmath.Box
	layers     []texel.Layer
	coverages  map[imageChannel]Coverage
	prepared   preparedMap
	lowest     lowestPose
}

// Set prepares a shot of s. While s does not change, it allocates nothing.
func (st *Stage) Set(s *scene.Scene, shot Shot) error {
	if shot.Tile.Empty() {
		shot.Tile = image.Rect(0, 0, shot.Width, shot.Height)
	}
	st.Shot, st.Width, st.Height, st.Warnings = shot, shot.Tile.Dx(), shot.Tile.Dy(), st.Warnings[:0]
	st.setSettings(s.Render)
	st.warnOfCanvas(s)
	if err := st.setList(s); err != nil {
		return err
	}
	if err := cmp.Or(st.setSurfaces(), st.setEnvironment(s), st.setLights(s)); err != nil {
		return err
	}
	st.setGround()
	st.setBackdrop()
	if err := st.setView(s); err != nil {
		return err
	}
	if s.Lights == nil && !st.Environment.Custom {
		st.addCameraLights()
	}
	return st.setFog(&s.Fog)
}

// setSettings turns on the technique that a debug view shows, and turns off shadows where nothing is lit.
func (st *Stage) setSettings(settings scene.Settings) {
	switch {
	case settings.Debug == scene.DebugVolumes:
		settings.Shadows = scene.ShadowsVolume
	case settings.Debug == scene.DebugShadowMap:
		settings.Shadows = scene.ShadowsMap
	case settings.Debug != scene.DebugNone, settings.Draw != scene.DrawFilled && settings.Draw != scene.DrawEdges:
		settings.Shadows, settings.AmbientOcclusion = scene.ShadowsNone, false
	}
	st.Settings = settings
}

func (st *Stage) setList(s *scene.Scene) (err error) {
	st.Model.Classic = s.Lights != nil
	if err := cmp.Or(st.pose(s), st.Model.Update(s.Nodes)); err != nil {
		return err
	}
	var viewpoint vmath.Vec4d
	if st.Settings.Draw == scene.DrawSilhouette {
		st.Extent = st.Model.Bounds()
		if err := st.setView(s); err != nil {
			return err
		}
		viewpoint = st.Whole.Viewpoint()
	}
	if st.List, err = st.Inspector.Apply(&st.Model, &st.Settings, viewpoint); err == nil && st.List.Revision != st.revision {
		st.revision, st.listExtent = st.List.Revision, st.List.Extent()
		st.forgetUnusedImages()
	}
	if st.Settings.Section != nil && len(st.Model.Items) > 0 && st.Inspector.CutsAll() {
		st.Warn("the section cuts away the whole scene; change the sign of its numbers, or move it with the last")
	}
	return err
}

// Warn adds a warning, unless it is empty or already there.
func (st *Stage) Warn(warning string) {
	if warning != "" && !slices.Contains(st.Warnings, warning) {
		st.Warnings = append(st.Warnings, warning)
	}
}

// Linear reports whether light is added in linear space, and so must be encoded at the end.
func (st *Stage) Linear() bool { return st.Settings.ColorSpace == scene.ColorLinear }

// Color returns c in the space in which light is added up.
func (st *Stage) Color(c scene.Color) vmath.Vec3 {
	if c.Encoded && st.Linear() {
		return vmath.Vec3{srgb.Decode(c.RGB[0]), srgb.Decode(c.RGB[1]), srgb.Decode(c.RGB[2])}
	}
	return c.RGB
}
