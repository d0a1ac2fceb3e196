package main

import (
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"github.com/gnomon/gnomon/internal/bench"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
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
		return in.readConfig(command)
	}
	command.RunE = work(func(command *cobra.Command, paths []string) error {
		var loading errgroup.Group
		var loaded *load.Result
		var took time.Duration
		began := time.Now()
		loading.Go(func() (err error) {
			loaded, err = in.load(paths, nil)
			took = time.Since(began)
			return err
		})
		result, err := bench.Run(size.width, size.height, *frames, func() (*scene.Scene, error) {
			if err := loading.Wait(); err != nil {
				return nil, err
			}
			reportWarnings(loaded.Warnings)
			return loaded.Scene, nil
		})
		if err != nil {
			return err
		}
		result.LoadMS = bench.Milliseconds(took)
		if reportWarnings(result.Warnings); *asJSON {
			return writeJSON(command.OutOrStdout(), result)
		}
		_, err = fmt.Fprint(command.OutOrStdout(), result)
		return err
	})
	return command
}
