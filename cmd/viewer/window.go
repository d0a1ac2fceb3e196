package main

import (
	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/app"
)

func windowCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "viewer [FILE|DIR]...",
		Short:   "Gnomon shows 3D models in a window, and renders them to files",
		Long:    "Gnomon shows 3D models in a window; with no file, a demo. Press H there for the keys.",
		Example: "  viewer model.obj\n  viewer scans/ --shadows volume\n  viewer demo:shadows",
		Args:    cobra.ArbitraryArgs,
	}
	size := addSizeFlag(command)
	screenshotDir := addScreenshotDirFlag(command)
	in := addInputFlags(command)
	version := addVersionFlags(command)
	command.RunE = work(func(command *cobra.Command, paths []string) error {
		if version.wanted() {
			return version.print(command)
		}
		if err := in.readConfig(command); err != nil {
			return err
		}
		return app.Run(app.Config{
			Paths: paths, Load: in.load, Demo: defaultDemo, Options: in.options,
			Width: size.width, Height: size.height, ScreenshotDir: *screenshotDir, Report: report,
		})
	})
	return command
}
