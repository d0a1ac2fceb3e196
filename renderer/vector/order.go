package vector

import (
	"slices"

	"github.com/gnomon/gnomon/internal/parallel"
)

// gather works on ranges on every core, and returns their results in order.
func gather[T any](n, grain int, work func(start, end int) []T) []T {
	parts := make([][]T, (n+grain-1)/grain)
	parallel.Ranges(n, grain, func(start, end int) { parts[start/grain] = work(start, end) })
	return slices.Concat(parts...)
}

// groups sorts values by key. Unlike a map it keeps the order in which the keys came, and so the file's bytes.
type groups[K comparable, V any] struct {
	keys    []K
	members [][]V
	numbers map[K]int
}

func (g *groups[K, V]) add(key K, value V) {
	if g.numbers == nil {
		g.numbers = map[K]int{}
	}
	number, known := g.numbers[key]
	if !known {
		number = len(g.keys)
		g.numbers[key], g.keys, g.members = number, append(g.keys, key), append(g.members, nil)
	}
	g.members[number] = append(g.members[number], value)
}
