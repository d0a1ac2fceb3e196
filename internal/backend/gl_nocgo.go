//go:build !cgo

package backend

import "errors"

// HasGL is whether this build has OpenGL and the window.
const HasGL = false

// ErrNoGL is the error of all that needs OpenGL.
var ErrNoGL = errors.New("this build has no OpenGL and no window; build it with cgo, or use viewer render with --backend raster or ray")

type glBackend struct{}

func (*glBackend) open() (renderer, error) { return nil, ErrNoGL }

func (*glBackend) close() {}

func (*glBackend) driver() (string, error) { return "", ErrNoGL }
