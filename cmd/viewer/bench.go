package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/bench"
	"github.com/gnomon/gnomon/scene"
)

func benchCommand() *cobra.Command {
	command := &cobra.Command{Use: "bench FILE", Short: "Time loading, and frames while the camera orbits", Args: cobra.ExactArgs(1)}
	frames := command.Flags().Int("frames", 60, "the `N` frames in which to make one turn")
	asJSON := addJSONFlag(command)
	size := addSizeFlag(command)
	in := addInputFlags(command)
	command.PreRunE = func(*cobra.Command, []string) error {
		if *frames < 1 {
			return errors.New("--frames must be 1 or more")
		}
		return nil
	}
	command.RunE = work(func(command *cobra.Command, paths []string) error {
		loading := in.start(paths)
		result, err := bench.Run(size.width, size.height, *frames, func() (*scene.Scene, error) {
			loaded, err := loading.wait(command.Context())
			if err != nil {
				return nil, err
			}
			return loaded.Scene, nil
		})
		if err != nil {
			return err
		}
		result.LoadMS = bench.Milliseconds(loading.took)
		if reportWarnings(result.Warnings); *asJSON {
			return writeJSON(command.OutOrStdout(), result)
		}
		_, err = fmt.Fprint(command.OutOrStdout(), result)
		return err
	})
	return command
}
