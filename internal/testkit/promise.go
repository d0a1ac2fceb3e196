package testkit

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Promises holds lines against a list in api/. With PROMISE set in the environment, new ones are
// added to the list. None is ever taken from it.
func Promises(t testing.TB, list string, lines []string) {
	t.Helper()
	path := filepath.Join(Root(), "api", list)
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	promised := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range promised {
		if !slices.Contains(lines, line) {
			t.Errorf("api/%s promises what is gone or changed: %s", list, line)
		}
	}
	if os.Getenv("PROMISE") != "" {
		all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(promised, lines))))
		Write(t, Root(), "api/"+list, strings.Join(all, "\n")+"\n")
		return
	}
	for _, line := range lines {
		if !slices.Contains(promised, line) {
			t.Errorf("api/%s lacks this; if it is to be kept for good, run make promise: %s", list, line)
		}
	}
}
