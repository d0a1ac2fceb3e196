//go:build linux

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const (
	shortDrag, longDrag = 2, 17
	// dragStep turns F3D's camera by 6°, as a frame of viewer bench does.
	dragStep = 38
)

// compareOrbits times a frame of each while the camera turns. F3D has no timer, so its frame
// is the difference between replaying a long drag and a short one.
func compareOrbits(viewer string, rounds int, models []string, picture string) error {
	short, long := filepath.Join(filepath.Dir(picture), "short.log"), filepath.Join(filepath.Dir(picture), "long.log")
	if err := cmp.Or(writeDrag(short, shortDrag), writeDrag(long, longDrag)); err != nil {
		return err
	}
	fmt.Println("| model | F3D | Gnomon, like for like | speed ratio | default look | speed ratio |\n|---|---|---|---|---|---|")
	for _, model := range models {
		costs, err := race(rounds, picture, f3d(model, picture, "--interaction-test-play="+short), f3d(model, picture, "--interaction-test-play="+long))
		if err != nil {
			return err
		}
		theirs := 1000 * (costs[1].seconds - costs[0].seconds) / (longDrag - shortDrag)
		ours, err := raceFrames(viewer, rounds, model, likeForLike(), nil)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %.0f ms | %.0f ms | %.1f× | %.0f ms | %.1f× |\n", filepath.Base(model), theirs, ours[0], theirs/ours[0], ours[1], theirs/ours[1])
	}
	return nil
}

// compareShadows times a frame with each kind of shadow against one with none.
func compareShadows(viewer string, rounds int, models []string, _ string) error {
	fmt.Println("| model | no shadows | maps | cost ratio | volumes | cost ratio |\n|---|---|---|---|---|---|")
	for _, model := range models {
		ms, err := raceFrames(viewer, rounds, model, []string{"--shadows=none"}, []string{"--shadows=map"}, []string{"--shadows=volume"})
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %.0f ms | %.0f ms | %.2f× | %.0f ms | %.2f× |\n", filepath.Base(model), ms[0], ms[1], ms[1]/ms[0], ms[2], ms[2]/ms[0])
	}
	return nil
}

// compareInside times two views of crowd.glb that hold a twentieth of it against the whole, at full detail.
func compareInside(viewer string, rounds int, models []string, _ string) error {
	fmt.Println("| look | the whole | from above | cost ratio | at eye level | cost ratio |\n|---|---|---|---|---|---|")
	for _, model := range models {
		for _, look := range looks() {
			view := func(flags ...string) []string { return slices.Concat(look.flags, flags, []string{"--detail=full"}) }
			ms, err := raceFrames(viewer, rounds, model, view(),
				view("--eye=150,90,-149", "--target=150,0,-150"), view("--eye=150,3,-150", "--target=150,0,-140", "--far=90"))
			if err != nil {
				return err
			}
			fmt.Printf("| %s | %.0f ms | %.0f ms | %.2f× | %.0f ms | %.2f× |\n", look.name, ms[0], ms[1], ms[1]/ms[0], ms[2], ms[2]/ms[0])
		}
	}
	return nil
}

// writeDrag writes a drag of the left button as VTK records one.
func writeDrag(path string, moves int) error {
	log := new(strings.Builder)
	event := func(name string, move int) { fmt.Fprintf(log, "%sEvent %d 360 0 0 0 0\n", name, move*dragStep) }
	log.WriteString("# StreamVersion 1.1\n")
	event("LeftButtonPress", 0)
	for move := range moves {
		event("MouseMove", move+1)
	}
	event("LeftButtonRelease", moves)
	return os.WriteFile(path, []byte(log.String()), 0o666)
}

// raceFrames runs viewer bench with each set of flags in turn, and returns the median frame of each in milliseconds.
func raceFrames(viewer string, rounds int, model string, flagSets ...[]string) ([]float64, error) {
	times := make([][]float64, len(flagSets))
	for range rounds {
		for i, flags := range flagSets {
			var report struct {
				Median float64 `json:"frame_ms_median"`
			}
			bench := exec.Command(viewer, slices.Concat([]string{"bench", model, "--json", "--no-config"}, flags)...)
			bench.Stderr = os.Stderr
			said, err := bench.Output()
			if err := cmp.Or(err, json.Unmarshal(said, &report)); err != nil {
				return nil, fmt.Errorf("%v: %w", bench, err)
			}
			times[i] = append(times[i], report.Median)
		}
	}
	medians := make([]float64, len(times))
	for i := range times {
		medians[i] = median(times[i])
	}
	return medians, nil
}
