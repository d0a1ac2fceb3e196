package input

import (
	"bytes"
	"cmp"
	"slices"
	"sync"

	"github.com/gnomon/gnomon/internal/parallel"
)

// spanSize keeps a span in a core's cache between reading and parsing.
const spanSize = 512 << 10

// Span is a stretch of a file.
type Span struct{ Start, End int64 }

// EachSpan reads the spans on every core, and returns the error of the earliest that fails.
// The data is valid only during the call.
func (f *File) EachSpan(spans []Span, work func(i int, data []byte) error) error {
	buffers := sync.Pool{New: func() any { return new([]byte) }}
	failures := make([]error, len(spans))
	var mutex sync.Mutex
	firstFailure := len(spans)
	parallel.Each(len(spans), func(i int) {
		mutex.Lock()
		moot := i > firstFailure
		mutex.Unlock()
		if moot {
			return
		}
		buffer := buffers.Get().(*[]byte)
		defer buffers.Put(buffer)
		size := int(spans[i].End - spans[i].Start)
		*buffer = slices.Grow((*buffer)[:0], size)[:size]
		if failures[i] = f.Fill(*buffer, spans[i].Start); failures[i] == nil {
			failures[i] = work(i, *buffer)
		}
		if failures[i] != nil {
			mutex.Lock()
			firstFailure = min(firstFailure, i)
			mutex.Unlock()
		}
	})
	return cmp.Or(failures...)
}

// EachText is EachSpan for spans of whole lines.
func (f *File) EachText(spans []Span, work func(i int, text *Scanner) error) error {
	return f.EachSpan(spans, func(i int, data []byte) error {
		mendLineEnds(data)
		return work(i, &Scanner{data: data, base: spans[i].Start})
	})
}

// TextSpans cuts the file, from start on, into spans of whole lines.
func (f *File) TextSpans(start int64) []Span {
	var spans []Span
	window := make([]byte, 1024)
	for start < f.Size {
		end := f.nextLineEnd(start+spanSize, window)
		spans = append(spans, Span{start, end})
		start = end
	}
	return spans
}

// nextLineEnd finds the end of a line that is not continued. A failed read is left for EachSpan to report.
func (f *File) nextLineEnd(offset int64, window []byte) int64 {
	continued := true // What came before is unknown.
	for offset < f.Size {
		n, _ := f.content.ReadAt(window, offset)
		if n == 0 {
			break
		}
		for i, c := range window[:n] {
			if c > ' ' {
				continued = c == '\\'
			} else if !continued && (c == '\n' || c == '\r') {
				return offset + int64(i) + 1
			}
		}
		offset += int64(n)
	}
	return f.Size
}

// mendLineEnds makes a lone CR an LF, and joins a line that ends in a backslash to the next. No byte moves.
func mendLineEnds(data []byte) {
	for rest := data; ; {
		i := bytes.IndexByte(rest, '\r')
		if i < 0 {
			break
		}
		if i+1 == len(rest) || rest[i+1] != '\n' {
			rest[i] = '\n'
		}
		rest = rest[i+1:]
	}
	for rest := data; bytes.IndexByte(rest, '\\') >= 0; {
		end := bytes.IndexByte(rest, '\n')
		if end < 0 {
			break
		}
		line := bytes.TrimSpace(rest[:end])
		if bytes.HasSuffix(line, []byte{'\\'}) && !bytes.Contains(line, []byte{'#'}) {
			line[len(line)-1], rest[end] = ' ', ' '
		}
		rest = rest[end+1:]
	}
}
