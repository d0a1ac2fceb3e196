package vector

import (
	"slices"

	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene"
)

// drawable returns the settings with which to set the stage.
func drawable(s scene.Settings) scene.Settings {
	s.Shadows, s.AmbientOcclusion = scene.ShadowsNone, false
	if s.Drawing != scene.DrawingShaded && s.Background == scene.DefaultSettings().Background {
		s.Background = scene.Background{Color: scene.Hex(0xffffff)}
	}
	// Outlines are found here, and no line needs the blank faces that hide it in a z-buffer.
	if s.Draw == scene.DrawSilhouette {
		s.Draw = scene.DrawFilled
	} else if s.Draw == scene.DrawHiddenLine && s.Drawing != scene.DrawingShaded {
		s.Draw = scene.DrawEdges
	}
	return s
}

func warnOfSettings(st *stage.Stage, asked *scene.Settings) {
	st.WarnOfRasterising()
	shaded := asked.Drawing == scene.DrawingShaded
	anySurface := func(test func(stage.Surface) bool) bool { return slices.ContainsFunc(st.Surfaces, test) }
	for warning, applies := range map[string]bool{
		"a drawing has no shadows": asked.Shadows == scene.ShadowsVolume || asked.Shadows == scene.ShadowsPlanar ||
			asked.Debug == scene.DebugVolumes || asked.Debug == scene.DebugShadowMap,
		"a drawing has no ambient occlusion":                               asked.AmbientOcclusion,
		"a drawing is made by no back end; write a .png to use one":        asked.Backend != scene.BackendGL || asked.Visibility != scene.VisibilityZBuffer,
		"a drawing shows the nearest surface, whatever the depth function": asked.DepthFunc != scene.Less && asked.DepthFunc != scene.LessOrEqual,
		"a drawing's background is one colour":                             st.Gradient != nil || st.Environment.Skybox,
		"a drawing has no textures; each polygon is one colour":            shaded && anySurface(func(s stage.Surface) bool { return len(s.Layers) > 0 }),
		"a drawing has no textures, so holes cut by one are closed": anySurface(func(s stage.Surface) bool {
			return len(s.Layers) > 0 && s.Coverage != stage.Opaque && s.Opacity == 1
		}),
		"surfaces have no colour in this drawing; add --drawing shaded": !shaded &&
			(asked.Shading != scene.ShadingAuto || asked.Debug != scene.DebugNone || asked.BackTint || st.Fog.Mode != scene.FogNone),
	} {
		if applies {
			st.Warn(warning)
		}
	}
}
