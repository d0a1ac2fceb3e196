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
func List(dir string) ([]string, error) { return find(dir, false) }

// Walk is List for a folder and all below it. It follows no link to a folder.
func Walk(dir string) ([]string, error) { return find(dir, true) }

func find(dir string, deep bool) ([]string, error) {
	paths, err := gather(nil, dir, deep)
	if err == nil && len(paths) == 0 {
		err = diag.Errorf(dir, 0, "holds no model; choose a folder with one of %s", strings.Join(load.Extensions(), " "))
	}
	slices.SortStableFunc(paths, naturally)
	return paths, err
}

func gather(paths []string, dir string, deep bool) ([]string, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, diag.Errorf(dir, 0, "cannot be listed: %w; check its name and permissions", diag.Cause(err))
	}
	extensions := load.Extensions()
	for _, entry := range entries {
		switch name, path := strings.TrimSuffix(strings.ToLower(entry.Name()), ".gz"), filepath.Join(dir, entry.Name()); {
		case strings.HasPrefix(name, "."):
		case deep && entry.IsDir():
			if paths, err = gather(paths, path, deep); err != nil {
				return nil, err
			}
		case slices.Contains(extensions, filepath.Ext(name)) && !Is(path):
			paths = append(paths, path)
		}
	}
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
