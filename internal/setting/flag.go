package setting

import (
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/internal/camera"
	"github.com/gnomon/gnomon/scene"
)

// Flags returns those of a struct's settings, at any depth, that have a flag.
func Flags[T any](structure *T) []Setting { return flagged(Of(structure)) }

func flagged(settings []Setting) []Setting {
	var flags []Setting
	for _, s := range settings {
		if s.Flag != "" {
			flags = append(flags, s)
		} else if s.Kind() == Group && !s.Optional() {
			flags = append(flags, flagged(fieldsOf(s.field))...)
		}
	}
	return flags
}

// Find returns the struct's setting that has the flag.
func Find[T any](structure *T, flag string) (Setting, error) {
	flags := Flags(structure)
	names := make([]string, len(flags))
	for i := range flags {
		if names[i] = flags[i].Flag; names[i] == flag {
			return flags[i], nil
		}
	}
	return Setting{}, fmt.Errorf("there is no setting %q; did you mean %q?", flag, Nearest(flag, names))
}

// Override is a value for the setting that has a flag.
type Override struct{ Flag, Value string }

// Apply changes the scene's settings. Whatever the scene said that would hide an
// override is dropped first, so the order of the overrides does not matter.
func Apply(s *scene.Scene, overrides ...Override) error {
	given := func(flag string) bool {
		return slices.ContainsFunc(overrides, func(o Override) bool { return o.Flag == flag })
	}
	before, fog := s.Camera, s.Fog
	for _, o := range overrides {
		setting, err := Find(s, o.Flag)
		if err == nil {
			err = setting.Set(o.Value)
		}
		if err != nil {
			return err
		}
	}
	if !given("fog") && s.Fog != fog {
		ImplyFogMode(&s.Fog)
	}
	var hiding []string
	if given("view") {
		hiding = append(hiding, "eye", "target", "up", "window", "near", "far", "vpn", "vup")
	}
	if reprojected := s.Camera.Projection != before.Projection; reprojected || given("fov") {
		if hiding = append(hiding, "window"); reprojected && camera.HasOwnDirection(&s.Camera) {
			hiding = append(hiding, "eye", "target", "up", "near", "far")
		}
	}
	for _, setting := range Of(&s.Camera) {
		if slices.Contains(hiding, setting.Flag) && !given(setting.Flag) {
			setting.field.SetZero()
		}
	}
	return nil
}

// ImplyFogMode turns on the fog of someone who described it but named no mode.
func ImplyFogMode(fog *scene.Fog) {
	switch {
	case fog.Mode != scene.FogNone || *fog == scene.Fog{}:
	case fog.Density != nil:
		fog.Mode = scene.FogExp
	default:
		fog.Mode = scene.FogLinear
	}
}

// Flags returns the setting if it has a flag, or else those within it that do.
func (s Setting) Flags() []Setting { return flagged([]Setting{s}) }
