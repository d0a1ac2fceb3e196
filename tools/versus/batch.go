//go:build linux

package main

import (
	"fmt"
	"os"
	"path/filepath"
)

// compareBatches renders a thousand copies of the models in one run, and a tenth of them in another to
// see whether memory grows, against calling F3D for each.
func compareBatches(viewer string, rounds int, models []string, picture string) error {
	const many, few = 1000, 100
	var theirs float64
	for _, model := range models {
		costs, err := race(rounds, picture, f3d(model, picture))
		if err != nil {
			return err
		}
		theirs += costs[0].seconds / float64(len(models))
	}
	fmt.Printf("F3D takes %.0f ms a file.\n\n| Gnomon | a file | speed ratio | peak at %d files | at %d |\n|---|---|---|---|---|\n", 1000*theirs, few, many)
	for _, look := range looks() {
		var costs []cost
		for _, count := range []int{few, many} {
			dir := filepath.Join(filepath.Dir(picture), fmt.Sprint(look.name, count))
			if err := fillFolder(dir, models, count); err != nil {
				return err
			}
			c, err := measure(render(viewer, dir, filepath.Join(dir, "{name}.png"), look.flags...), filepath.Join(dir, fmt.Sprint(count-1, ".png")))
			if costs = append(costs, c); err != nil {
				return err
			}
		}
		each := costs[1].seconds / many
		fmt.Printf("| %s | %.0f ms | %.1f× | %.0f MB | %.0f MB |\n", look.name, 1000*each, theirs/each, costs[0].megabytes, costs[1].megabytes)
	}
	return nil
}

func fillFolder(dir string, models []string, count int) error {
	err := os.Mkdir(dir, 0o777)
	for i := 0; i < count && err == nil; i++ {
		var model string
		if model, err = filepath.Abs(models[i%len(models)]); err == nil {
			err = os.Symlink(model, filepath.Join(dir, fmt.Sprint(i, filepath.Ext(model))))
		}
	}
	return err
}
