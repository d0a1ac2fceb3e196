package main

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/gnomon/gnomon/internal/layout"

	"github.com/gnomon/gnomon/internal/setting"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/load"
)

const defaultDemo = "demo:sundial"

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
		paths = []string{defaultDemo}
	}
	result, err := load.Files(paths, options)
	if err != nil {
		return result, err
	}
	if err := setting.Apply(result.Scene, in.overrides...); err != nil {
		return result, err
	}
	return result, loadVariants(result.Scene, paths, in.options)
}

// loadVariants loads the files again for each value of a compared setting that acts on loading.
func loadVariants(s *scene.Scene, paths []string, options load.Options) error {
	flag, values, _ := layout.Comparison(s.Layout.Compare) // drawing reports a bad one
	for _, option := range setting.Flags(&options) {
		for i := 0; option.Flag == flag && i < len(values); i++ {
			if err := option.Set(values[i]); err != nil {
				return fmt.Errorf("compare: %w", err)
			}
			variant, err := load.Files(paths, options)
			if err != nil {
				return err
			}
			s.Layout.Variants = append(s.Layout.Variants, variant.Scene)
		}
	}
	return nil
}

// checkComparison finds a wrong --compare while it is still a matter of usage.
func checkComparison(text string) error {
	flag, values, err := layout.Comparison(text)
	if err != nil || slices.ContainsFunc(setting.Flags(new(load.Options)), func(s setting.Setting) bool { return s.Flag == flag }) {
		return err
	}
	for _, value := range values {
		if err := setting.Apply(scene.New(), setting.Override{Flag: flag, Value: value}); err != nil {
			return err
		}
	}
	return nil
}

// mayUseGL is false if the flags ask for another back end.
func (in *input) mayUseGL() bool {
	s := scene.New()
	return setting.Apply(s, in.overrides...) != nil || s.Render.Backend == scene.BackendGL
}

// pending is a load on another goroutine, which leaves this one free to make a context.
type pending struct {
	done   chan struct{}
	result *load.Result
	err    error
	took   time.Duration
}

func (in *input) start(paths []string) *pending {
	p, began := &pending{done: make(chan struct{})}, time.Now()
	go func() {
		p.result, p.err = in.load(paths, nil)
		p.took = time.Since(began)
		close(p.done)
	}()
	return p
}

// wait returns the result, having reported its warnings.
func (p *pending) wait(ctx context.Context) (*load.Result, error) {
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-p.done:
	}
	if p.err == nil {
		reportWarnings(p.result.Warnings)
	}
	return p.result, p.err
}
