//go:build linux

// Command versus times Gnomon and F3D in turn on each model named, from file to a
// 1280x720 PNG, and prints a Markdown table. F3D needs a display.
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
	flag.Parse()
	if err := run(*viewer, max(*rounds, 1), flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "versus:", err)
		os.Exit(1)
	}
}

func run(viewer string, rounds int, models []string) error {
	scratch, err := os.MkdirTemp("", "versus")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	return compareStills(viewer, rounds, models, filepath.Join(scratch, "out.png"))
}
