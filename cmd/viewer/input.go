package main

import (
	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
)

// input loads scenes as the flags say.
type input struct {
	options   load.Options
	overrides []setting.Override
}

// addInputFlags gives the command a flag for every setting.
func addInputFlags(command *cobra.Command) *input {
	in := new(input)
	addSettingFlags(command, setting.Flags(scene.New()), func(o setting.Override) { in.overrides = append(in.overrides, o) })
	addSettingFlags(command, setting.Flags(&in.options), nil)
	return in
}

// load returns the files as one scene, or with none the demo.
func (in *input) load(paths []string, progress func(fraction float64)) (*load.Result, error) {
	options := in.options
	options.Progress = progress
	if len(paths) == 0 {
		paths = []string{"demo:sundial"}
	}
	result, err := load.Files(paths, options)
	if err != nil {
		return result, err
	}
	return result, setting.Apply(result.Scene, in.overrides...)
}
