package threemf

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"

	"github.com/gnomon/gnomon/internal/format/input"
)

// maxTag bounds one tag or comment.
const maxTag = 16 << 20

var errTag = errors.New("a tag is malformed or unfinished; the file is damaged, so export it again")

// tags streams the tags of an XML document without allocating, which encoding/xml does for every attribute.
type tags struct {
	scanner *bufio.Scanner
	line    int
	// name has no prefix, but begins with a slash in an end tag.
	name       []byte
	attributes []attribute
}

type attribute struct{ name, value []byte }

func newTags(source io.Reader) *tags {
	t := &tags{scanner: bufio.NewScanner(source), line: 1}
	t.scanner.Buffer(make([]byte, 64<<10), maxTag)
	t.scanner.Split(t.split)
	return t
}

// each visits every tag, skipping text, comments and declarations.
func (t *tags) each(visit func() error) error {
	for t.scanner.Scan() {
		if len(t.name) > 0 {
			if err := visit(); err != nil {
				return err
			}
		}
	}
	return t.scanner.Err()
}

func (t *tags) split(data []byte, atEOF bool) (advance int, token []byte, err error) {
	t.name = nil
	if advance = bytes.IndexByte(data, '<'); advance < 0 {
		advance = len(data)
	} else if length := t.parse(data[advance:]); length > 0 {
		advance, token = advance+length, data[:0]
	} else if atEOF {
		return 0, nil, errTag
	}
	t.line += bytes.Count(data[:advance], []byte{'\n'})
	return advance, token, nil
}

// parse reads the tag that data begins with and returns its length, or 0 if it does not end there.
func (t *tags) parse(data []byte) int {
	if len(data) > 1 && (data[1] == '!' || data[1] == '?') {
		return markupLength(data)
	}
	t.attributes = t.attributes[:0]
	i := 2
	for i < len(data) && data[i] > ' ' && data[i] != '>' && data[i] != '/' {
		i++
	}
	for nameEnd, start := i, i; i < len(data); i++ {
		switch c := data[i]; c {
		case '>':
			if t.name = local(data[1:nameEnd]); data[1] == '/' && len(t.name) < nameEnd-1 {
				t.name = data[nameEnd-len(t.name)-1 : nameEnd]
				t.name[0] = '/'
			}
			return i + 1
		case '"', '\'':
			length := bytes.IndexByte(data[i+1:], c)
			if length < 0 {
				return 0
			}
			name := bytes.TrimSpace(bytes.TrimSuffix(bytes.TrimSpace(data[start:i]), []byte{'='}))
			t.attributes = append(t.attributes, attribute{name, data[i+1 : i+1+length]})
			i += length + 1
			start = i + 1
		}
	}
	return 0
}

func markupLength(data []byte) int {
	end := ">"
	if bytes.HasPrefix(data, []byte("<!--")) {
		end = "-->"
	} else if bytes.HasPrefix(data, []byte("<![CDATA[")) {
		end = "]]>"
	}
	if i := bytes.Index(data, []byte(end)); i >= 0 {
		return i + len(end)
	}
	return 0
}

func local(name []byte) []byte { return name[bytes.IndexByte(name, ':')+1:] }

// raw returns an attribute's value, or nil if there is none. A path is found whatever its prefix.
func (t *tags) raw(name string) []byte {
	for _, a := range t.attributes {
		if string(a.name) == name || name == "path" && string(local(a.name)) == name {
			return a.value
		}
	}
	return nil
}

func (t *tags) text(name string) string { return html.UnescapeString(string(t.raw(name))) }

// index returns a whole number, fallback if the attribute is absent, and -1 if it is anything else.
func (t *tags) index(name string, fallback int) int {
	value := t.raw(name)
	if value == nil {
		return fallback
	}
	text := input.Scan(bytes.TrimSpace(value))
	if number, ok := text.Int(); ok && !text.More() && number >= 0 {
		return int(number)
	}
	return -1
}

// floats reads one number from each of the attributes whose names are the letters.
func (t *tags) floats(letters string, values []float64) error {
	for i := range values {
		text := input.Scan(t.raw(letters[i : i+1]))
		if text.Floats(values[i:i+1]) == 0 {
			return errors.New(letters[i:i+1] + ": " + text.NotANumber() + "; export the model again")
		}
	}
	return nil
}
