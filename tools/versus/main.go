//go:build linux

// Command versus times Gnomon and a peer in turn on each model named, and prints a
// Markdown table. F3D needs a display.
package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
)

func main() {
	viewer := flag.String("viewer", "bin/viewer", "Gnomon's command")
	rounds := flag.Int("rounds", 5, "runs of each command, of which the median counts")
	race := flag.String("race", "still", "still, orbit or batch against F3D; ray against POV-Ray; shadows, inside, raster or drawing against Gnomon itself")
	flag.Parse()
	if err := run(*race, *viewer, max(*rounds, 1), flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "versus:", err)
		os.Exit(1)
	}
}

func run(kind, viewer string, rounds int, models []string) error {
	scratch, err := os.MkdirTemp("", "versus")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	compare, known := map[string]func(viewer string, rounds int, models []string, picture string) error{
		"still": compareStills, "orbit": compareOrbits, "shadows": compareShadows, "ray": compareRays,
		"inside": compareInside, "raster": compareRasters, "batch": compareBatches, "drawing": compareDrawings,
	}[kind]
	if !known {
		return fmt.Errorf("there is no race %q", kind)
	}
	return compare(viewer, rounds, models, filepath.Join(scratch, "out.png"))
}
