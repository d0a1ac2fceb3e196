// Command manual remakes the parts of the manual that come from the code: the
// reference, the schema, and each picture whose title is the command that draws it.
// Run it from the project's folder.
package main

import (
	"flag"
	"fmt"
	"os"
)

func main() {
	viewer := flag.String("viewer", "", "the viewer command; without it, pictures are not redrawn")
	flag.Parse()
	if err := run(*viewer); err != nil {
		fmt.Fprintln(os.Stderr, "manual:", err)
		os.Exit(1)
	}
}

func run(viewer string) error {
	files, err := generated()
	if err != nil {
		return err
	}
	for path, content := range files {
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			return err
		}
	}
	if viewer == "" {
		return nil
	}
	return redraw(viewer)
}
