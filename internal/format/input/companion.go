package input

import (
	"os"
	"path"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Find looks for a file that another, in dir, refers to by name. It forgives quotes, backslashes,
// letter case and folders that exist only on the author's computer. If nothing is found it
// returns the place where the file was expected.
func Find(dir, name string) (place string, found bool) {
	name = strings.ReplaceAll(strings.Trim(name, `"'`), `\`, "/")
	expected := filepath.Join(dir, filepath.FromSlash(name))
	// Two leading slashes name another computer on Windows.
	if filepath.IsAbs(name) && !strings.HasPrefix(name, "//") {
		expected = filepath.Clean(name)
	}
	if isRegular(expected) {
		return expected, true
	}
	steps := strings.Split(path.Clean(name), "/")
	const deepest = 8
	for first := max(0, len(steps)-deepest); first < len(steps); first++ {
		if place, found := findFolded(dir, steps[first:]...); found {
			return place, true
		}
	}
	for _, folder := range []string{"textures", "texture", "tex", "images", "maps", "materials"} {
		if place, found := findFolded(dir, folder, steps[len(steps)-1]); found {
			return place, true
		}
	}
	return expected, false
}

// findFolded follows steps from dir, ignoring letter case where there is no exact match.
func findFolded(dir string, steps ...string) (string, bool) {
	for _, step := range steps {
		next := filepath.Join(dir, step)
		if _, err := os.Stat(next); err != nil {
			if next = entryFolded(dir, step); next == "" {
				return "", false
			}
		}
		dir = next
	}
	return dir, isRegular(dir)
}

func entryFolded(dir, name string) string {
	name = norm.NFC.String(name)  // macOS stores an accent apart from its letter.
	entries, _ := os.ReadDir(dir) // What cannot be listed holds nothing.
	for _, entry := range entries {
		if strings.EqualFold(norm.NFC.String(string(UTF8([]byte(entry.Name())))), name) {
			return filepath.Join(dir, entry.Name())
		}
	}
	return ""
}

func isRegular(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
