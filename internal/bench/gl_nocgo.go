//go:build !cgo

package bench

import "github.com/gnomon/gnomon/internal/backend"

func openScreen(_, _ int) (screen, error) { return nil, backend.ErrNoGL }
