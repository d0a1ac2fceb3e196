// Package app is the interactive window: its loop, input, loading and screenshots.
// All its state belongs to the main thread; other goroutines reach it through a mailbox.
package app

import "github.com/gnomon/gnomon/scene/load"

// Config says what the window shows.
type Config struct {
	// Paths are the files shown together, or folders to step through; none is the demo.
	Paths []string
	// Demo is what Load shows for no paths, and Options how it loads files. A saved scene names both.
	Demo    string
	Options func(paths []string) load.Options
	// Load is called off the main thread, and may call progress from any goroutine. With
	// an error its result still lists the files.
	Load func(paths []string, progress func(fraction float64)) (*load.Result, error)
	// Width and Height are in points.
	Width, Height int
	ScreenshotDir string
	// Report is given each warning and each screenshot's path, one at a time. The
	// text may come from a file, so it must be made printable.
	Report func(message string)
}
