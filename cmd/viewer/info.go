package main

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/internal/summary"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
)

type infoReport struct {
	summary.Summary
	Warnings []string `json:"warnings"`
}

func infoCommand() *cobra.Command {
	command := &cobra.Command{Use: "info FILE", Short: "Count what a file holds", Args: cobra.ExactArgs(1)}
	asJSON := addJSONFlag(command)
	in := new(input)
	addSettingFlags(command, "", setting.Flags(new(scene.Import)), &in.flags.loading)
	command.RunE = work(func(command *cobra.Command, paths []string) error {
		if !load.IsScene(paths[0]) {
			in.defaults.loading = []setting.Override{{Flag: "up-axis", Value: "y"}} // a model's bounds are in its own axes
		}
		result, err := in.load(paths, nil)
		if err != nil {
			return err
		}
		list, err := drawlist.Of(result.Scene.Nodes)
		if err != nil {
			return err
		}
		info := infoReport{summary.Of(list), append([]string{}, result.Warnings...)}
		if *asJSON {
			return writeJSON(command.OutOrStdout(), info)
		}
		reportWarnings(info.Warnings)
		_, err = fmt.Fprintf(command.OutOrStdout(),
			"triangles  %d\nlines      %d\npoints     %d\nvertices   %d\nmeshes     %d\nmaterials  %d\ntextures   %d\nbounds     %s to %s\n",
			info.Triangles, info.Lines, info.Points, info.Vertices, info.Meshes, info.Materials, info.Textures,
			summary.Point(info.Bounds.Min, list.Bounds()), summary.Point(info.Bounds.Max, list.Bounds()))
		return err
	})
	return command
}

func addJSONFlag(command *cobra.Command) *bool {
	return command.Flags().Bool("json", false, "print JSON")
}

func writeJSON[T any](w io.Writer, value T) error { return json.NewEncoder(w).Encode(value) }
