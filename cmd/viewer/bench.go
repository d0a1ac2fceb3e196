package main

import (
	"errors"
	"fmt"
	"time"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/bench"
	"github.com/gnomon/gnomon/renderer"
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
		return withRenderer(in, paths, func(r *renderer.Renderer, s *scene.Scene, loading time.Duration) error {
			result, err := bench.Orbit(r, s, size.width, size.height, *frames)
			if err != nil {
				return err
			}
			result.LoadMS = bench.Milliseconds(loading)
			if *asJSON {
				return writeJSON(command.OutOrStdout(), result)
			}
			_, err = fmt.Fprintf(command.OutOrStdout(),
				"load         %.1f ms\nfirst frame  %.1f ms\nframe        %.1f ms median, %.1f ms at the 95th percentile\ndrawn        %d triangles in %d calls\nrenderer     %s\n",
				result.LoadMS, result.FirstFrameMS, result.FrameMSMedian, result.FrameMSP95, result.TrianglesDrawn, result.DrawCalls, result.Renderer)
			return err
		})
	})
	return command
}
