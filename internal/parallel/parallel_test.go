package parallel

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestRangesVisitEachItemOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		visits := make([]int, rapid.IntRange(0, 500).Draw(t, "n"))
		Ranges(len(visits), rapid.IntRange(1, 64).Draw(t, "grain"), func(start, end int) {
			for i := start; i < end; i++ {
				visits[i]++
			}
		})
		if slices.ContainsFunc(visits, func(n int) bool { return n != 1 }) {
			t.Fatal(visits)
		}
	})
}
