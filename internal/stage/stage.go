// Package stage settles everything about one picture of a scene that does not
// depend on the back end: the draw list, view, lights, colours and ground.
package stage

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/internal/texel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Stage is a scene made ready to draw. All colours are in the space in which light
// is added up. The zero value is ready for Set.
type Stage struct {
	Width, Height int
	Settings      scene.Settings
	List          drawlist.List
	// Surfaces has one entry for each of List.Batches.
	Surfaces []Surface
	View     camera.View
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

	layers    []texel.Layer
	coverages map[imageChannel]Coverage
	prepared  preparedMap
	lowest    lowestPose
}

// Set prepares a picture of s. While s does not change, it allocates nothing.
func (st *Stage) Set(s *scene.Scene, width, height int) error {
	if width < 1 || height < 1 {
		return fmt.Errorf("a picture cannot be %dx%d pixels", width, height)
	}
	st.Width, st.Height, st.Settings, st.Warnings = width, height, s.Render, st.Warnings[:0]
	switch s.Render.Debug { // a view of a technique needs the technique
	case scene.DebugVolumes:
		st.Settings.Shadows = scene.ShadowsVolume
	case scene.DebugShadowMap:
		st.Settings.Shadows = scene.ShadowsMap
	}
	if err := st.pose(s); err != nil {
		return err
	}
	revision := st.List.Revision
	st.List.Classic = s.Lights != nil
	if err := st.List.Update(s.Nodes); err != nil {
		return err
	}
	if st.List.Revision != revision {
		st.forgetUnusedImages()
	}
	if err := cmp.Or(st.setSurfaces(), st.setEnvironment(s), st.setLights(s)); err != nil {
		return err
	}
	st.setGround()
	st.setBackdrop()
	var err error
	if st.View, err = camera.Resolve(&s.Camera, &st.List, st.Extent, float64(width)/float64(height)); err != nil {
		return err
	}
	if s.Lights == nil && !st.Environment.Custom {
		st.addCameraLights()
	}
	return st.setFog(&s.Fog)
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
