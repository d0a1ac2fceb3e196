package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"sync"
	"syscall"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/gnomon/gnomon/internal/backend"
	"github.com/gnomon/gnomon/internal/batch"
	"github.com/gnomon/gnomon/internal/export"
	"github.com/gnomon/gnomon/internal/folder"
	"github.com/gnomon/gnomon/internal/output"
	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene/load"
)

// rendering is the render command.
type rendering struct {
	job           export.Job
	size          *size
	in            *input
	asJSON, stats *bool

	Format *output.Format `key:"format" flag:"format" help:"what to write, whatever the output's extension"`
}

func renderCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "render [FILE|DIR|-]... -o OUT",
		Short: "Make a picture, or one of each file, with no window and no display",
		Long: "Make one picture of the files together. With {name} in OUT, make one of each file,\n" +
			"of each model below a folder, and for - of each path that standard input lists.",
		Example: "  viewer render part.stl -o part.png --background transparent\n  viewer render models/ -o 'thumbs/{name}.png' --size 256x256",
	}
	r, flags := &rendering{job: export.NewJob()}, command.Flags()
	flags.StringVarP(&r.job.Pattern, "output", "o", "", "the `FILE` to write: .png, .jpg, .gif or .svg; it may hold {name}, {ext}, {dir} and {frame}")
	r.size, r.asJSON = addSizeFlag(command), addJSONFlag(command)
	flags.BoolVar(&r.job.SkipExisting, "skip-existing", false, "leave alone the outputs that are there")
	r.stats = flags.Bool("stats", false, "raster: print what the hidden-surface method did, and its time")
	addSettingFlags(command, "", slices.Concat(setting.Flags(r), setting.Flags(&r.job.Motion)), nil)
	r.in = addInputFlags(command)
	command.PreRunE, command.RunE = r.check, work(r.run)
	return command
}

func (r *rendering) isBatch() bool { return strings.Contains(r.job.Pattern, batch.NameMark) }

func (r *rendering) check(command *cobra.Command, args []string) (err error) {
	if r.job.Pattern == "" {
		return errors.New("say where the picture goes, with -o out.png")
	}
	if r.Format != nil {
		r.job.Format = *r.Format
	} else if r.job.Format, err = output.FormatOf(r.job.Pattern); err != nil {
		return err
	}
	if !r.isBatch() && (slices.Contains(args, batch.ListName) || slices.ContainsFunc(args, folder.Is)) {
		return errors.New("a folder or a list gives a picture of each file, so name them with -o 'thumbs/{name}.png'")
	}
	if r.isBatch() && len(args) == 0 && term.IsTerminal(int(os.Stdin.Fd())) {
		return errors.New("name the files or folders to render, or pipe in a list of them")
	}
	return r.in.readConfig(command)
}

func (r *rendering) plan(command *cobra.Command, args []string) ([]batch.Task, error) {
	if r.job.Width, r.job.Height = r.size.width, r.size.height; !r.isBatch() {
		r.job.Progress = (&progress{caption: "frames"}).show
		r.job.Slow = sync.OnceFunc(func() { report("still drawing: a million triangles take about ten seconds; Ctrl+C stops it") })
		return []batch.Task{{Paths: args, Job: r.job}}, nil
	}
	if len(args) == 0 {
		args = []string{batch.ListName}
	}
	sources, err := batch.Sources(args, command.InOrStdin())
	if err != nil {
		return nil, err
	}
	tasks, err := batch.Plan(sources, r.job)
	if err != nil {
		return nil, misuse{err}
	}
	return tasks, nil
}

func (r *rendering) run(command *cobra.Command, args []string) error {
	tasks, err := r.plan(command, args)
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	var pixels func(done, total int)
	if !r.isBatch() {
		pixels = (&progress{caption: "pixels"}).show
	}
	backends := backend.New(ctx, pixels)
	defer backends.Close()
	if *r.stats {
		statsTo := command.OutOrStdout()
		if *r.asJSON {
			statsTo = command.ErrOrStderr()
		}
		backends.ReportStats(func(line string) { _, _ = fmt.Fprintln(statsTo, line) })
	}
	tally := tally{total: len(tasks), isBatch: r.isBatch(), progress: progress{caption: "files"}}
	if *r.asJSON {
		tally.json = command.OutOrStdout()
	}
	rasterises := r.job.Format != output.SVG
	runner := batch.Runner{
		Backends: backends, StartGL: rasterises && r.in.mayUseGL(), FallBack: rasterises && !command.Flags().Changed("backend"),
		MakeFolders: r.isBatch(), Report: tally.add,
		Load: func(paths []string) (*load.Result, error) { return r.in.load(paths, nil) },
	}
	return tally.end(runner.Run(ctx, tasks))
}
