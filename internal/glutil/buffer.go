//go:build cgo

package glutil

import (
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"
)

// Buffer is a buffer object; the zero value is one not yet made.
type Buffer uint32

// Upload replaces the buffer's contents, making it if need be, and leaves it bound to
// target. The old storage is orphaned, so a draw that still reads it causes no stall.
func Upload[T any](b *Buffer, target uint32, data []T, usage uint32) {
	if *b == 0 {
		*b = Buffer(generate(gl.GenBuffers))
	}
	gl.BindBuffer(target, uint32(*b))
	var element T
	gl.BufferData(target, len(data)*int(unsafe.Sizeof(element)), unsafe.Pointer(unsafe.SliceData(data)), usage)
}

// Delete frees the buffer.
func (b *Buffer) Delete() { release((*uint32)(b), gl.DeleteBuffers) }

// VertexArray is a vertex array object; the zero value is one not yet made.
type VertexArray uint32

// Bind makes the array current, making it if need be.
func (a *VertexArray) Bind() {
	if *a == 0 {
		*a = VertexArray(generate(gl.GenVertexArrays))
	}
	gl.BindVertexArray(uint32(*a))
}

// Delete frees the array.
func (a *VertexArray) Delete() { release((*uint32)(a), gl.DeleteVertexArrays) }

func generate(gen func(n int32, names *uint32)) uint32 {
	var name uint32
	gen(1, &name)
	return name
}

func release(name *uint32, free func(n int32, names *uint32)) {
	if *name != 0 {
		free(1, name)
		*name = 0
	}
}
