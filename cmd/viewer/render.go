package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/gnomon/gnomon/internal/backend"

	"github.com/gnomon/gnomon/internal/export"
	"github.com/gnomon/gnomon/internal/setting"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/output"
)

func renderCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "render [FILE]... -o OUT",
		Short:   "Make a picture, with no window and no display",
		Example: "  viewer render part.stl -o part.png --background transparent",
	}
	job := export.NewJob()
	command.Flags().StringVarP(&job.Path, "output", "o", "", "the `FILE` to write: .png, .jpg, .gif or .svg; {frame} numbers the frames")
	size := addSizeFlag(command)
	addSettingFlags(command, setting.Flags(&job.Motion), nil)
	stats := command.Flags().Bool("stats", false, "raster: print what the hidden-surface method did, and its time")
	in := addInputFlags(command)
	command.PreRunE = func(*cobra.Command, []string) error {
		if job.Path == "" {
			return errors.New("say where the picture goes, with -o out.png")
		}
		_, err := output.FormatOf(job.Path)
		return err
	}
	command.RunE = work(func(command *cobra.Command, paths []string) error {
		job.Width, job.Height, job.Progress = size.width, size.height, progressBar("frames")
		if err := output.Check(job.FirstPath()); err != nil {
			return err
		}
		ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		backends := backend.New(ctx, progressBar("pixels"))
		defer backends.Close()
		if *stats {
			backends.ReportStats(func(line string) { fmt.Println(line) })
		}
		loading := in.start(paths)
		if in.mayUseGL() && !job.IsDrawing() {
			backends.StartGL()
		}
		result, err := loading.wait(ctx)
		if err != nil {
			return err
		}
		if job.IsDrawing() {
			warnings, err := job.WriteDrawing(ctx, result.Scene)
			reportWarnings(warnings)
			return err
		}
		if !command.Flags().Changed("backend") {
			backends.FallBack(result.Scene)
		}
		warnings, err := job.Write(backends, result.Scene)
		reportWarnings(slices.Concat(backends.TakeWarnings(), warnings))
		return err
	})
	return command
}
