//go:build !linux

package meshing

// preferHugePages does nothing where the system takes no such hint.
func preferHugePages[T any]([]T) {}
