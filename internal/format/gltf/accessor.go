package gltf

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene/vmath"
)

const grain = 1 << 15

// array is an accessor whose every element is known to lie within its data.
type array struct {
	data                 []byte
	count, stride, width int
	component            component
	normalized           bool
	// numbers is every element, once keyframes have needed that.
	numbers []float32
}

func (a *array) elementSize() int { return a.width * a.component.size() }

// read fills into with the numbers of element i, as far as both go.
func (a *array) read(i int, into []float32) {
	data := a.data[i*a.stride:]
	into = into[:min(len(into), a.width)]
	if a.component == float {
		for k := range into {
			into[k] = math.Float32frombits(binary.LittleEndian.Uint32(data[4*k:]))
		}
		return
	}
	for k := range into {
		into[k] = a.component.number(data[k*a.component.size():], a.normalized)
	}
}

func (a *array) unsigned(i int) uint32 { return a.component.unsigned(a.data[i*a.stride:]) }

func (a *array) vec3(i int) (v vmath.Vec3) {
	a.read(i, v[:])
	return v
}

func (a *array) vec4(i int) vmath.Vec4 {
	v := vmath.Vec4{3: 1}
	a.read(i, v[:])
	return v
}

// gather returns the chosen elements.
func gather[T any](chosen []uint32, element func(i int) T) []T {
	values := make([]T, len(chosen))
	parallel.Ranges(len(chosen), grain, func(start, end int) {
		for i := start; i < end; i++ {
			values[i] = element(int(chosen[i]))
		}
	})
	return values
}

// array returns an accessor that must have one of the types, or nil.
func (r *reader) array(from place, index int, types ...string) *array {
	source := lookUp(r, from, "accessors", r.Accessors, index)
	if source != nil && !slices.Contains(types, source.Type) {
		r.fail(from, "accessors[%d] has the type %q, not %s", index, source.Type, types[0])
	}
	if r.err == nil && r.arrays[index] == nil {
		r.arrays[index] = r.newArray(place{list: "accessors", index: index}, source)
	}
	if r.err != nil {
		return nil
	}
	return r.arrays[index]
}

func (r *reader) newArray(at place, source *accessor) *array {
	width := map[string]int{"SCALAR": 1, "VEC2": 2, "VEC3": 3, "VEC4": 4, "MAT4": 16}[source.Type]
	a := &array{count: source.Count, width: width, component: source.ComponentType, normalized: source.Normalized}
	switch {
	case a.elementSize() == 0:
		r.fail(at, "%d is not a componentType", a.component)
	case a.count < 0:
		r.fail(at, "count is %d", a.count)
	case source.BufferView != nil:
		r.bind(at, a, *source.BufferView, source.ByteOffset)
	case r.afford(at, a.count, a.elementSize()):
		a.data = make([]byte, a.elementSize()) // With a stride of 0, every element is this one.
	}
	if source.Sparse != nil && r.afford(at, a.count, a.elementSize()) {
		r.substitute(at.dot("sparse"), a, source.Sparse)
	}
	return a
}

// bind gives an array its bytes, if there are enough.
func (r *reader) bind(at place, a *array, view, offset int) {
	data, stride := r.view(at, view)
	size := a.elementSize()
	if stride == 0 {
		stride = size
	}
	switch {
	case stride < size:
		r.fail(at, "its elements of %d bytes are only %d apart", size, stride)
	case offset < 0 || offset > len(data) || a.count > (len(data)-offset+stride-size)/stride:
		r.fail(at, "%d elements from byte %d do not fit in the %d bytes of bufferViews[%d]", a.count, offset, len(data), view)
	default:
		a.data, a.stride = data[offset:], stride
	}
}

// substitute gives an array its own copy of the data, with the sparse elements replaced.
func (r *reader) substitute(at place, a *array, s *sparse) {
	indices := array{count: s.Count, width: 1, component: s.Indices.ComponentType}
	values := array{count: s.Count, width: a.width, component: a.component}
	if !indices.component.isUnsigned() || s.Count > a.count {
		r.fail(at, "needs at most %d indices, of an unsigned type", a.count)
		return
	}
	r.bind(at.dot("indices"), &indices, s.Indices.BufferView, s.Indices.ByteOffset)
	r.bind(at.dot("values"), &values, s.Values.BufferView, s.Values.ByteOffset)
	if r.err != nil {
		return
	}
	size := a.elementSize()
	dense := make([]byte, a.count*size)
	for i := 0; i < a.count && a.stride > 0; i++ {
		copy(dense[i*size:][:size], a.data[i*a.stride:])
	}
	for i := range s.Count {
		target := int(indices.unsigned(i))
		if target >= a.count {
			r.fail(at, "index %d is %d, but there are %d elements", i, target, a.count)
			return
		}
		copy(dense[target*size:][:size], values.data[i*values.stride:])
	}
	a.data, a.stride = dense, size
}
