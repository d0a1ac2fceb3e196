package scenefile

import (
	"bytes"
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"go.yaml.in/yaml/v4"
	"golang.org/x/text/unicode/norm"

	"github.com/gnomon/gnomon/internal/format/input"
)

// escapes matches an escaped backslash, or a surrogate pair.
var escapes = regexp.MustCompile(`(?i)\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})`)

// source returns the file as UTF-8 that a YAML parser accepts.
func (r *reader) source() ([]byte, error) {
	if err := r.file.DecodeText(); err != nil {
		return nil, err
	}
	data := make([]byte, r.file.Size)
	if err := r.file.Fill(data, 0); err != nil {
		return nil, err
	}
	if data = input.UTF8(data); !strings.EqualFold(filepath.Ext(r.file.Path), ".json") {
		return data, nil
	}
	// Surrogate pairs are JSON but not YAML.
	return escapes.ReplaceAllFunc(data, func(escape []byte) []byte {
		if len(escape) == 2 {
			return escape
		}
		high, _ := strconv.ParseUint(string(escape[2:6]), 16, 16) // The pattern admits only digits.
		low, _ := strconv.ParseUint(string(escape[8:]), 16, 16)
		return fmt.Appendf(nil, `\U%08x`, utf16.DecodeRune(rune(high), rune(low)))
	}), nil
}

// remedy names the likeliest cause of a syntax error at a line, for the causes that are hard to see.
func remedy(text []byte, errorLine int) string {
	number := 0
	for line := range bytes.Lines(text) {
		switch number++; {
		case number > errorLine:
		case bytes.Contains(line, []byte(":\u00a0")) || bytes.HasPrefix(line, []byte("\u00a0")):
			return fmt.Sprintf("line %d has a no-break space, so type an ordinary one there", number)
		case number == errorLine && bytes.HasPrefix(bytes.TrimLeft(line, " "), []byte("\t")):
			return "indent with spaces, not tabs"
		case number == errorLine && bytes.HasPrefix(line, []byte("```")):
			return "remove the Markdown fence"
		}
	}
	return "check the indentation, brackets and quotes here and just before"
}

// composeNames gives an accented material name one spelling, wherever it is defined or used.
func composeNames(n *yaml.Node) {
	for i, child := range n.Content {
		if n.Kind == yaml.MappingNode && (i%2 == 0 || n.Content[i-1].Value == "material") {
			child.Value = norm.NFC.String(child.Value)
		}
		composeNames(child)
	}
}
