package output

import (
	"bytes"
	"encoding/binary"
	"errors"
	"hash/adler32"
	"hash/crc32"
	"image"
	"io"

	"github.com/klauspost/compress/flate"

	"github.com/gnomon/gnomon/internal/parallel"
)

const (
	bandBytes = 1 << 19 // of pixels that one core compresses at a time
	filterUp  = 2
)

// band is a run of rows, deflated so that it can be joined to the next.
type band struct {
	deflated bytes.Buffer
	checksum uint32
	length   int
	err      error
}

// encodePNG compresses on every core, which image/png cannot; see BenchmarkPNG.
func encodePNG(w io.Writer, img *image.NRGBA) error {
	width, height := img.Rect.Dx(), img.Rect.Dy()
	channels, colorType := 4, byte(6)
	if img.Opaque() {
		channels, colorType = 3, 2
	}
	rows := max(1, bandBytes/(width*channels))
	bands := make([]band, (height+rows-1)/rows)
	parallel.Ranges(height, rows, func(start, end int) {
		bands[start/rows].compress(filterRows(img, start, end, channels), end == height)
	})

	header := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(width)), uint32(height))
	_, err := io.WriteString(w, "\x89PNG\r\n\x1a\n")
	chunk := func(kind string, data []byte) {
		if err == nil {
			err = writeChunk(w, kind, data)
		}
	}
	chunk("IHDR", append(header, 8, colorType, 0, 0, 0))
	chunk("IDAT", []byte{0x78, 0x01}) // zlib's header
	checksum := uint32(1)
	for i := range bands {
		err = errors.Join(err, bands[i].err)
		chunk("IDAT", bands[i].deflated.Bytes())
		checksum = joinAdler(checksum, bands[i].checksum, bands[i].length)
	}
	chunk("IDAT", binary.BigEndian.AppendUint32(nil, checksum))
	chunk("IEND", nil)
	return err
}

// filterRows subtracts from each row the one above, which suits smooth shading and flat backgrounds.
func filterRows(img *image.NRGBA, start, end, channels int) []byte {
	width := img.Rect.Dx()
	filtered := make([]byte, (end-start)*(1+width*channels)+1)
	above, at := make([]byte, 4*width), 0
	if start > 0 {
		above = img.Pix[(start-1)*img.Stride:]
	}
	for y := start; y < end; y++ {
		row := img.Pix[y*img.Stride:]
		filtered[at] = filterUp
		at++
		for x := 0; x < 4*width; x += 4 {
			// Four bytes are subtracted at once; with three channels the next write covers the fourth.
			const high = 0x80808080
			a, b := binary.LittleEndian.Uint32(row[x:]), binary.LittleEndian.Uint32(above[x:])
			binary.LittleEndian.PutUint32(filtered[at:], ((a|high)-(b&^high))^((a^^b)&high))
			at += channels
		}
		above = row
	}
	return filtered[:at]
}

func (b *band) compress(filtered []byte, last bool) {
	b.checksum, b.length = adler32.Checksum(filtered), len(filtered)
	deflater, _ := flate.NewWriter(&b.deflated, 3) // fails only on a wrong level
	finish := deflater.Flush
	if last {
		finish = deflater.Close
	}
	_, err := deflater.Write(filtered)
	b.err = errors.Join(err, finish())
}

// joinAdler returns the Adler-32 of two runs from the sum of each (RFC 1950, section 8.2).
func joinAdler(first, second uint32, secondLength int) uint32 {
	const modulus = 65521
	carried := uint64(first&0xffff) + modulus - 1
	low := (carried + uint64(second&0xffff)) % modulus
	high := (uint64(first>>16) + uint64(second>>16) + carried*uint64(secondLength)) % modulus
	return uint32(high<<16 | low)
}

func writeChunk(w io.Writer, kind string, data []byte) error {
	chunk := binary.BigEndian.AppendUint32(make([]byte, 0, len(data)+12), uint32(len(data)))
	chunk = append(append(chunk, kind...), data...)
	_, err := w.Write(binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:])))
	return err
}
