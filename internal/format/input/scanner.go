package input

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Scanner reads words and numbers from lines of text, without allocating.
// Only NextLine passes the end of a line.
type Scanner struct {
	data []byte
	at   int
	base int64
}

// Scan returns a scanner of text that is already in memory.
func Scan(text []byte) *Scanner { return &Scanner{data: text} }

// More reports whether any text is left.
func (s *Scanner) More() bool { return s.at < len(s.data) }

// Offset returns the scanner's place in the file.
func (s *Scanner) Offset() int64 { return s.base + int64(s.at) }

// Rewind returns to an earlier Offset.
func (s *Scanner) Rewind(offset int64) { s.at = int(offset - s.base) }

// NextLine moves to the start of the next line.
func (s *Scanner) NextLine() {
	if s.Accept('\n') {
		return
	}
	if i := bytes.IndexByte(s.data[s.at:], '\n'); i >= 0 {
		s.at += i + 1
	} else {
		s.at = len(s.data)
	}
}

// SkipEmptyLines passes blank lines and comments, and reports whether a word follows.
func (s *Scanner) SkipEmptyLines() bool {
	for s.AtLineEnd() && s.More() {
		s.NextLine()
	}
	return s.More()
}

// Accept consumes the next byte if it is c.
func (s *Scanner) Accept(c byte) bool {
	if s.at < len(s.data) && s.data[s.at] == c {
		s.at++
		return true
	}
	return false
}

// AtLineEnd skips blanks and reports whether at most a comment is left on the line.
func (s *Scanner) AtLineEnd() bool {
	s.skipBlanks()
	return s.at == len(s.data) || s.data[s.at] == '\n' || s.data[s.at] == '#'
}

// AtWordEnd reports whether a word ends here.
func (s *Scanner) AtWordEnd() bool {
	return s.at == len(s.data) || s.data[s.at] <= ' ' || s.data[s.at] == '#'
}

func (s *Scanner) skipBlanks() {
	data, i := s.data, s.at
	for i < len(data) && data[i] <= ' ' && data[i] != '\n' {
		i++
	}
	s.at = i
}

// Word returns the next word, which is empty at the end of the line.
func (s *Scanner) Word() []byte {
	data, i := s.data, s.at
	for i < len(data) && data[i] <= ' ' && data[i] != '\n' {
		i++
	}
	start := i
	for i < len(data) && data[i] > ' ' {
		i++
	}
	s.at = i
	return data[start:i]
}

// Rest returns what is left of the line, trimmed and in UTF-8.
func (s *Scanner) Rest() string {
	rest, _, _ := bytes.Cut(s.data[s.at:], []byte{'\n'})
	s.at += len(rest)
	return strings.TrimFunc(string(UTF8(rest)), func(r rune) bool { return r <= ' ' })
}

// UTF8 returns text as it is if it is UTF-8, and otherwise takes it for Latin-1.
func UTF8(text []byte) []byte {
	if !utf8.Valid(text) {
		text, _ = charmap.Windows1252.NewDecoder().Bytes(text) // Every byte has a meaning.
	}
	return text
}
