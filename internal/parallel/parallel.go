// Package parallel spreads loops over every core.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Each calls work(0) to work(n-1), in any order, and returns when all are done.
func Each(n int, work func(i int)) {
	var next atomic.Int64
	drain := func() {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			work(i)
		}
	}
	var helpers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) - 1 {
		helpers.Go(drain)
	}
	drain()
	helpers.Wait()
}

// Ranges covers 0 to n with calls of at most grain items each. The ranges do not
// depend on the number of cores, so neither does a result summed range by range.
func Ranges(n, grain int, work func(start, end int)) {
	Each((n+grain-1)/grain, func(i int) { work(i*grain, min(n, (i+1)*grain)) })
}
