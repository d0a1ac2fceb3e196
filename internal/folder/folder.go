// Package folder lists the models and scene files in a folder, in the order a person would.
package folder

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/gnomon/gnomon/internal/diag"
	"github.com/gnomon/gnomon/scene/load"
)

// Is reports whether the path names a folder.
func Is(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// List returns the paths of the files in dir that can be loaded, in natural order. It leaves
// out hidden files and subfolders. To find none is an error.
func List(dir string) (paths []string, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, diag.Errorf(dir, 0, "cannot be listed: %w; check its name and permissions", diag.Cause(err))
	}
	extensions := load.Extensions()
	for _, entry := range entries {
		name, path := strings.TrimSuffix(strings.ToLower(entry.Name()), ".gz"), filepath.Join(dir, entry.Name())
		if !strings.HasPrefix(name, ".") && slices.Contains(extensions, filepath.Ext(name)) && !Is(path) {
			paths = append(paths, path)
		}
	}
	if len(paths) == 0 {
		return nil, diag.Errorf(dir, 0, "holds no model; choose a folder with one of %s", strings.Join(extensions, " "))
	}
	slices.SortStableFunc(paths, naturally)
	return paths, nil
}

// naturally ignores case, and compares runs of digits as numbers.
func naturally(a, b string) int {
	for a, b = strings.ToLower(a), strings.ToLower(b); a != "" && b != ""; {
		m, n := digitsAtStart(a), digitsAtStart(b)
		if m == 0 || n == 0 {
			m, n = 1, 1
		}
		x, y := strings.TrimLeft(a[:m-1], "0")+a[m-1:m], strings.TrimLeft(b[:n-1], "0")+b[n-1:n]
		if order := cmp.Or(cmp.Compare(len(x), len(y)), cmp.Compare(x, y)); order != 0 {
			return order
		}
		a, b = a[m:], b[n:]
	}
	return cmp.Compare(a, b)
}

func digitsAtStart(text string) int { return len(text) - len(strings.TrimLeft(text, "0123456789")) }
