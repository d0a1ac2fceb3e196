package main

import (
	"errors"
	"time"

	"github.com/gnomon/gnomon/internal/export"
	"github.com/gnomon/gnomon/internal/setting"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/renderer"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
)

func renderCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "render [FILE]... -o OUT",
		Short:   "Make a picture, with no window and no display",
		Example: "  viewer render part.stl -o part.png --background transparent",
	}
	job := export.NewJob()
	command.Flags().StringVarP(&job.Path, "output", "o", "", "the `FILE` to write: .png, .jpg or .gif; {frame} numbers the frames")
	size := addSizeFlag(command)
	addSettingFlags(command, setting.Flags(&job.Motion), nil)
	in := addInputFlags(command)
	command.PreRunE = func(*cobra.Command, []string) error {
		if job.Path == "" {
			return errors.New("say where the picture goes, with -o out.png")
		}
		_, err := output.FormatOf(job.Path)
		return err
	}
	command.RunE = work(func(_ *cobra.Command, paths []string) error {
		job.Width, job.Height, job.Progress = size.width, size.height, progressBar("frames")
		if err := output.Check(job.FirstPath()); err != nil {
			return err
		}
		return withRenderer(in, paths, func(r *renderer.Renderer, s *scene.Scene, _ time.Duration) error {
			warnings, err := job.Write(r, s)
			reportWarnings(warnings)
			return err
		})
	})
	return command
}

// withRenderer makes a context while the files load, and reports the warnings of both.
func withRenderer(in *input, paths []string, draw func(r *renderer.Renderer, s *scene.Scene, loading time.Duration) error) error {
	var result *load.Result
	var loading time.Duration
	var loader errgroup.Group
	loader.Go(func() (err error) {
		began := time.Now()
		result, err = in.load(paths, nil)
		loading = time.Since(began)
		return err
	})
	r, contextErr := renderer.NewHeadless()
	if contextErr == nil {
		defer r.Close()
	}
	if err := loader.Wait(); err != nil {
		return err
	}
	if contextErr != nil {
		return contextErr
	}
	reportWarnings(result.Warnings)
	err := draw(r, result.Scene, loading)
	reportWarnings(r.Warnings())
	return err
}
