package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/layout"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
)

const defaultDemo = "demo:sundial"

// input loads scenes as the flags and the config file say.
type input struct {
	// flags overrule a scene file, which overrules defaults.
	flags, defaults choices
}

// choices are values for the settings of a scene, and for those of its loading.
type choices struct{ scene, loading []setting.Override }

// addInputFlags gives the command a flag for every setting.
func addInputFlags(command *cobra.Command) *input {
	in := new(input)
	for _, section := range setting.Of(scene.New()) {
		heading := strings.ToUpper(section.Key[:1]) + section.Key[1:]
		if section.Kind() != setting.Group {
			heading = "Environment" // of the one that stands alone, the ambient light
		}
		addSettingFlags(command, heading, section.Flags(), &in.flags.scene)
	}
	addSettingFlags(command, "Reading models", setting.Flags(new(scene.Import)), &in.flags.loading)
	addSettingFlags(command, "Restyling every material", setting.Flags(new(scene.Style)), &in.flags.loading)
	return in
}

// options returns how to load the files. Every value was checked when it was given.
func (in *input) options(paths []string) load.Options {
	options := load.Options{Defaults: func(s *scene.Scene) { _ = setting.Apply(s, in.defaults.scene...) }}
	set := func(overrides []setting.Override) {
		for _, o := range overrides {
			option, _ := setting.Find(&options, o.Flag)
			_ = option.Set(o.Value)
		}
	}
	// A style is laid over a scene, so by default only over a bare model.
	if set(in.defaults.loading); len(paths) == 0 || slices.ContainsFunc(paths, load.IsScene) {
		options.Style = scene.Style{}
	}
	set(in.flags.loading)
	return options
}

// load returns the files as one scene, or with none the demo.
func (in *input) load(paths []string, progress func(fraction float64)) (*load.Result, error) {
	if len(paths) == 0 {
		paths = []string{defaultDemo}
	}
	options := in.options(paths)
	options.Progress = progress
	result, err := load.Files(paths, options)
	if err != nil {
		return result, err
	}
	if err := setting.Apply(result.Scene, in.flags.scene...); err != nil {
		return result, err
	}
	return result, loadVariants(result.Scene, paths, in.options(paths))
}

// loadVariants loads the files again for each value of a compared setting that acts on loading.
func loadVariants(s *scene.Scene, paths []string, options load.Options) error {
	flag, values, _ := layout.Comparison(s.Layout.Compare) // drawing reports a bad one
	for _, option := range setting.Flags(&options) {
		for i := 0; option.Flag == flag && i < len(values); i++ {
			if err := option.Set(values[i]); err != nil {
				return fmt.Errorf("compare: %w", err)
			}
			variant, err := load.Files(paths, options)
			if err != nil {
				return err
			}
			s.Layout.Variants = append(s.Layout.Variants, variant.Scene)
		}
	}
	return nil
}

// checkComparison finds a wrong --compare while it is still a matter of usage.
func checkComparison(text string) error {
	flag, values, err := layout.Comparison(text)
	if err != nil || isLoadingFlag(flag) {
		return err
	}
	for _, value := range values {
		if err := setting.Apply(scene.New(), setting.Override{Flag: flag, Value: value}); err != nil {
			return err
		}
	}
	return nil
}

func isLoadingFlag(flag string) bool {
	_, err := setting.Find(new(load.Options), flag)
	return err == nil
}

// mayUseGL is false if the user asks for another back end.
func (in *input) mayUseGL() bool {
	s := scene.New()
	return setting.Apply(s, slices.Concat(in.defaults.scene, in.flags.scene)...) != nil || s.Render.Backend == scene.BackendGL
}
