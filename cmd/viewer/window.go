package main

import (
	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/app"
)

func windowCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "viewer [FILE|DIR]...",
		Short: "Gnomon shows 3D models in a window, and renders them to files",
		Long:  "Gnomon shows 3D models in a window; with no file, a demo. Press H there for the keys.",
		Args:  cobra.ArbitraryArgs,
	}
	size := addSizeFlag(command)
	screenshotDir := command.Flags().String("screenshot-dir", ".", "the `FOLDER` in which F12 and Ctrl+S save")
	in := addInputFlags(command)
	command.RunE = work(func(_ *cobra.Command, paths []string) error {
		return app.Run(app.Config{
			Paths: paths, Load: in.load, Demo: defaultDemo, Options: in.options,
			Width: size.width, Height: size.height, ScreenshotDir: *screenshotDir, Report: report,
		})
	})
	return command
}
