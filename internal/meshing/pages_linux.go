package meshing

import (
	"os"
	"syscall"
	"unsafe"
)

// preferHugePages spares a large slice most of its page faults, and its random reads most TLB misses.
func preferHugePages[T any](values []T) {
	const worthwhile = 2 << 20
	size := len(values) * int(unsafe.Sizeof(values[0]))
	if size < worthwhile {
		return
	}
	memory := unsafe.Slice((*byte)(unsafe.Pointer(&values[0])), size)
	toPageStart := -uintptr(unsafe.Pointer(&memory[0])) % uintptr(os.Getpagesize())
	_ = syscall.Madvise(memory[toPageStart:], syscall.MADV_HUGEPAGE) // It is only a hint.
}
