//go:build !cgo

package app

import "github.com/gnomon/gnomon/internal/backend"

// Run fails, since a window needs OpenGL.
func Run(Config) error { return backend.ErrNoGL }
