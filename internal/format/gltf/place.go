package gltf

import "fmt"

// The limits, which docs/gltf.md states. Accessors may overlap, have no bytes at all or be
// instanced, so a small file can describe a vast scene: all that is made is counted first.
const (
	freeBytes = 256 << 20
	maxGrowth = 32
	// partBytes is about what it takes to draw one more part.
	partBytes = 400
	maxDepth  = 5000

	freeObjects     = 200_000
	leastObjectSize = 10
)

// place is a path into the JSON, such as meshes[2].primitives[0].
type place struct {
	list  string
	index int
	rest  string
}

func (p place) String() string { return fmt.Sprintf("%s[%d]%s", p.list, p.index, p.rest) }

// dot returns the place of a property.
func (p place) dot(name string) place { return place{p.list, p.index, p.rest + "." + name} }

// item returns the place of an element of a property.
func (p place) item(name string, i int) place { return p.dot(fmt.Sprintf("%s[%d]", name, i)) }

// fail records that the file breaks the specification.
func (r *reader) fail(at place, format string, args ...any) {
	if r.err == nil {
		r.err = r.file.Errorf("%s: %s; export or copy the model again", at, fmt.Sprintf(format, args...))
	}
}

// lookUp returns an element of the list that has the given name, or nil.
func lookUp[T any](r *reader, from place, name string, list []T, index int) *T {
	if index < 0 || index >= len(list) {
		r.fail(from, "refers to %s[%d], but there are %d", name, index, len(list))
		return nil
	}
	return &list[index]
}

// afford reports whether count things of a size may be made, and if so counts them.
func (r *reader) afford(at place, count, size int) bool {
	if r.err == nil && count > r.allowance/max(1, size) {
		r.err = r.file.Errorf("%s: a count of %d takes the model beyond %d MB plus %d times the size of its files; if that is right, split it",
			at, count, freeBytes>>20, maxGrowth)
	}
	if r.err != nil {
		return false
	}
	r.allowance -= count * size
	return true
}
