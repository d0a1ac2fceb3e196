package export

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/gnomon/gnomon/internal/output"
)

const frameMark = "{frame}"

// Target is where a job's files go.
type Target struct {
	// Pattern is the path, which may hold marks such as {frame}.
	Pattern string
	// Fields pairs further marks with their text, in which nothing is taken for a mark.
	Fields []string
	Format output.Format
}

func (t *Target) path() string { return strings.NewReplacer(t.Fields...).Replace(t.Pattern) }

func (t *Target) framePath(frame int) string {
	pattern := t.Pattern
	if extension := filepath.Ext(pattern); !strings.Contains(pattern, frameMark) {
		pattern = strings.TrimSuffix(pattern, extension) + "-" + frameMark + extension
	}
	return strings.NewReplacer(append([]string{frameMark, fmt.Sprintf("%04d", frame+1)}, t.Fields...)...).Replace(pattern)
}
