//go:build linux

package main

import (
	"fmt"
	"math"
	"path/filepath"
)

func compareStills(viewer string, rounds int, models []string, picture string) error {
	fmt.Println("| model | F3D | Gnomon, like for like | speed ratio | memory ratio | default look | speed ratio |")
	fmt.Println("|---|---|---|---|---|---|---|")
	logSum := 0.0
	for _, model := range models {
		costs, err := race(rounds, picture,
			f3d(model, picture),
			render(viewer, model, picture, likeForLike()...),
			render(viewer, model, picture),
		)
		if err != nil {
			return err
		}
		f3d, plain, full := costs[0], costs[1], costs[2]
		fmt.Printf("| %s | %v | %v | %.1f× | %.2f× | %v | %.1f× |\n", filepath.Base(model),
			f3d, plain, f3d.seconds/plain.seconds, plain.megabytes/f3d.megabytes, full, f3d.seconds/full.seconds)
		logSum += math.Log(f3d.seconds / plain.seconds)
	}
	fmt.Printf("\nLike for like, Gnomon is %.1f× as fast as F3D in the geometric mean.\n", math.Exp(logSum/float64(len(models))))
	return nil
}

// compareRasters times the software rasteriser against the OpenGL driver.
func compareRasters(viewer string, rounds int, models []string, picture string) error {
	fmt.Println("| model | look | OpenGL | rasteriser | speed ratio |\n|---|---|---|---|---|")
	for _, model := range models {
		for _, look := range looks() {
			costs, err := race(rounds, picture, render(viewer, model, picture, look.flags...), render(viewer, model, picture, append(look.flags, "--backend=raster")...))
			if err != nil {
				return err
			}
			fmt.Printf("| %s | %s | %v | %v | %.1f× |\n", filepath.Base(model), look.name, costs[0], costs[1], costs[0].seconds/costs[1].seconds)
		}
	}
	return nil
}

// compareDrawings times an SVG against a PNG of the same view.
func compareDrawings(viewer string, rounds int, models []string, picture string) error {
	fmt.Println("| model | PNG | SVG | cost ratio |\n|---|---|---|---|")
	for _, model := range models {
		costs, err := race(rounds, picture, render(viewer, model, picture), render(viewer, model, picture, "--format=svg"))
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %v | %v | %.2f× |\n", filepath.Base(model), costs[0], costs[1], costs[1].seconds/costs[0].seconds)
	}
	return nil
}
