// Package input is how every reader gets at its bytes: it opens files safely, undoes
// compression and text encodings, scans numbers, finds companion files and keeps warnings.
package input

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/klauspost/compress/gzip"
	"golang.org/x/text/encoding/unicode"

	"github.com/gnomon/gnomon/internal/diag"
)

// The limits, which docs/formats.md states.
const (
	// MaxElements bounds the vertices, and the faces, of one file, so that corners can be counted in 32 bits.
	MaxElements = 1_000_000_000
	// maxExpanded bounds what a compressed file may grow to, and maxRatio by how much beyond freeExpansion.
	maxExpanded   = 16 << 30
	maxRatio      = 100
	freeExpansion = 64 << 20
)

const headSize = 4096

// File is the content of a file, which many goroutines may read at once.
type File struct {
	Path string
	Size int64
	// Head is the first few kilobytes, enough to tell the format.
	Head []byte
	// OnRead, if set, is told the size of each read.
	OnRead func(bytes int)

	content io.ReaderAt
	closer  io.Closer
}

// Open opens a regular file, decompressing it if it is gzip.
func Open(path string) (*File, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, diag.Errorf(path, 0, "%w; check the name and the folder", diag.Cause(err))
	case err != nil:
		return nil, diag.Errorf(path, 0, "cannot be read: %w", diag.Cause(err))
	case info.IsDir():
		return nil, diag.Errorf(path, 0, "is a folder; name a file in it")
	case !info.Mode().IsRegular():
		return nil, diag.Errorf(path, 0, "is a device, pipe or socket; save the data to a file first")
	}
	handle, err := os.Open(path)
	if err != nil {
		return nil, diag.Errorf(path, 0, "cannot be read: %w; check its permissions", diag.Cause(err))
	}
	file := &File{Path: path, closer: handle}
	if err = file.use(handle, info.Size()); err == nil {
		err = file.decompress()
	}
	if err == nil && bytes.HasPrefix(file.Head, []byte("version https://git-lfs.")) {
		err = file.Errorf("is a Git LFS pointer, not the file itself; fetch that with git lfs pull")
	}
	if err != nil {
		file.Close()
		return nil, err
	}
	return file, nil
}

// FromBytes returns a file held in memory.
func FromBytes(path string, data []byte) *File {
	file := &File{Path: path}
	file.useBytes(data)
	return file
}

// Close releases the file.
func (f *File) Close() {
	if f.closer != nil {
		_ = f.closer.Close() // Nothing was written, so nothing can be lost.
	}
}

func (f *File) use(content io.ReaderAt, size int64) error {
	f.content, f.Size, f.Head = content, size, make([]byte, min(size, headSize))
	return f.Fill(f.Head, 0)
}

func (f *File) useBytes(data []byte) {
	f.content, f.Size, f.Head = bytes.NewReader(data), int64(len(data)), data[:min(len(data), headSize)]
}

// Fill reads len(buffer) bytes at offset.
func (f *File) Fill(buffer []byte, offset int64) error {
	if n, err := f.content.ReadAt(buffer, offset); n < len(buffer) {
		return f.Errorf("cannot be read at byte %d: %w; if it is being written, try again", offset+int64(n), diag.Cause(err))
	}
	if f.OnRead != nil {
		f.OnRead(len(buffer))
	}
	return nil
}

// From returns a reader of everything from offset on.
func (f *File) From(offset int64) *io.SectionReader {
	return io.NewSectionReader(f.content, offset, f.Size-offset)
}

// Errorf returns an error about the file as a whole.
func (f *File) Errorf(format string, args ...any) error {
	return diag.Errorf(f.Path, 0, format, args...)
}

// ErrorAt returns an error about the line that holds the byte at offset.
func (f *File) ErrorAt(offset int64, format string, args ...any) error {
	return diag.Errorf(f.Path, f.line(offset), format, args...)
}

// line counts lines only when a message needs one, which keeps that work out of the parsers.
func (f *File) line(offset int64) int {
	line, previous := 1, byte(0)
	before, buffer := io.NewSectionReader(f.content, 0, offset), make([]byte, 64<<10)
	for {
		n, err := before.Read(buffer)
		for _, c := range buffer[:n] {
			if c == '\r' || c == '\n' && previous != '\r' {
				line++
			}
			previous = c
		}
		if err == nil {
			continue
		}
		// Between CR and LF, the line has not ended yet.
		if n, _ := f.content.ReadAt(buffer[:1], offset); n == 1 && previous == '\r' && buffer[0] == '\n' {
			line--
		}
		return line
	}
}

// ExpansionLimit returns the most that the file may unpack to, if it is compressed.
func (f *File) ExpansionLimit() int64 { return min(freeExpansion+maxRatio*f.Size, maxExpanded) }

// decompress measures the content before it keeps any, so that a bomb costs no memory.
func (f *File) decompress() error {
	if !bytes.HasPrefix(f.Head, []byte{0x1f, 0x8b, 8}) {
		return nil
	}
	limit := f.ExpansionLimit()
	size, err := f.gunzip(io.Discard, limit+1)
	if size > limit {
		return f.Errorf("expands to more than %d MB; if that is right, decompress it first", limit>>20)
	}
	if err == nil {
		data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		_, err = f.gunzip(data, size)
		f.useBytes(data.Bytes())
	}
	if err != nil {
		return f.Errorf("its gzip data is damaged (%w); fetch or compress it again", err)
	}
	return nil
}

func (f *File) gunzip(to io.Writer, limit int64) (int64, error) {
	expanded, err := gzip.NewReader(f.From(0))
	if err != nil {
		return 0, err
	}
	return io.Copy(to, io.LimitReader(expanded, limit))
}

// DecodeText drops a byte-order mark and turns UTF-16 into UTF-8.
func (f *File) DecodeText() error {
	head := f.Head
	// Without a mark, UTF-16 shows as ASCII with a zero in every other byte.
	unmarked := func(zero int) bool {
		return len(head) >= 4 && head[zero] == 0 && head[zero+2] == 0 && head[1-zero] != 0 && head[3-zero] != 0
	}
	order := unicode.LittleEndian
	switch {
	case bytes.HasPrefix(head, []byte("\xef\xbb\xbf")):
		return f.use(io.NewSectionReader(f.content, 3, f.Size-3), f.Size-3)
	case bytes.HasPrefix(head, []byte("\xfe\xff")), unmarked(0):
		order = unicode.BigEndian
	case !bytes.HasPrefix(head, []byte("\xff\xfe")) && !unmarked(1):
		return nil
	}
	data, err := io.ReadAll(unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(f.From(0)))
	if err != nil {
		return f.Errorf("cannot be read as UTF-16: %w; save it as UTF-8", err)
	}
	f.useBytes(data)
	return nil
}

// Quote returns a word from a file, shortened and made safe for a message.
func Quote(word []byte) string {
	const longest = 40
	if len(word) > longest {
		return fmt.Sprintf("%q…", word[:longest])
	}
	return fmt.Sprintf("%q", word)
}
