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
			append([]string{viewer, "render", model, "-o", picture}, likeForLike()...),
			[]string{viewer, "render", model, "-o", picture},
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

func f3d(model, picture string, flags ...string) []string {
	return append([]string{"f3d", "--dry-run", "--resolution=1280,720", "--output=" + picture, model}, flags...)
}

// likeForLike turns off what F3D does not draw.
func likeForLike() []string { return []string{"--shadows=none", "--ground=false", "--samples=1"} }
