package imagefile

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image"
	"io"

	"github.com/klauspost/compress/zlib"

	"github.com/gnomon/gnomon/internal/format/input"
)

// Each check here finds whether a large image is all there, much sooner than decoding it would and in no memory.

// hugePixels is the area at which an image takes 256 MB.
const hugePixels = 1 << 26

func buffered(file *input.File, offset int64) *bufio.Reader {
	return bufio.NewReaderSize(file.From(offset), 64<<10)
}

// number reads an integer of 2 or 4 bytes. Past the end of the file, it is 0.
func number(file *input.File, order binary.ByteOrder, offset int64, size int) int64 {
	var data [4]byte
	_, _ = file.From(0).ReadAt(data[:size], offset) // What cannot be read stays 0.
	if size == 2 {
		return int64(order.Uint16(data[:]))
	}
	return int64(order.Uint32(data[:]))
}

func reaches(file *input.File, end int64) error {
	if end > file.Size {
		return fmt.Errorf("it ends at byte %d, and should have %d", file.Size, end)
	}
	return nil
}

// endsWith searches a file from its end, as far back as from, since padding may follow a trailer.
func endsWith(file *input.File, from int64, trailer string) error {
	const step = 1 << 20
	buffer := make([]byte, step+len(trailer))
	for end := file.Size; end > from; end -= step {
		n, _ := file.From(max(from, end-step)).Read(buffer) // What cannot be read does not hold it.
		if bytes.Contains(buffer[:n], []byte(trailer)) {
			return nil
		}
	}
	return fmt.Errorf("it ends at byte %d, before the picture does", file.Size)
}

func wholePNG(file *input.File, size image.Config) error {
	var data []io.Reader
	buffer := make([]byte, 64<<10)
	for at, kind := int64(8), make([]byte, 4); string(kind) != "IEND"; {
		length, sum := number(file, binary.BigEndian, at, 4), crc32.NewIEEE()
		if err := reaches(file, at+12+length); err != nil {
			return err
		}
		chunk := io.NewSectionReader(file.From(0), at+4, 4+length)
		if _, err := io.CopyBuffer(sum, chunk, buffer); err != nil || int64(sum.Sum32()) != number(file, binary.BigEndian, at+8+length, 4) {
			return fmt.Errorf("the chunk at byte %d fails its checksum", at)
		}
		if _, _ = chunk.ReadAt(kind, 0); string(kind) == "IDAT" {
			data = append(data, io.NewSectionReader(chunk, 4, length))
		}
		at += 12 + length
	}
	pixels := int64(size.Width) * int64(size.Height)
	if pixels <= hugePixels {
		return nil
	}
	rows, err := zlib.NewReader(io.MultiReader(data...))
	if err == nil {
		_, err = io.CopyN(io.Discard, rows, pixels*pngBits(file.Head)/8)
	}
	if err != nil {
		return fmt.Errorf("its pixels stop short: %w", err)
	}
	return nil
}

// wholeJPEG looks for the end only after the first scan begins, as a thumbnail before it has an end of its own.
func wholeJPEG(file *input.File, _ image.Config) error {
	const startOfScan, padding = 0xffda, 0xffff
	at := int64(2)
	for {
		switch marker := number(file, binary.BigEndian, at, 2); {
		case marker == startOfScan || marker>>8 != 0xff:
			return endsWith(file, at, "\xff\xd9")
		case marker == padding:
			at++
		default:
			at += 2 + number(file, binary.BigEndian, at+2, 2)
		}
	}
}

func wholeGIF(file *input.File, _ image.Config) error { return endsWith(file, 0, "\x00;") }

func wholeBMP(file *input.File, size image.Config) error {
	start, bits := number(file, binary.LittleEndian, 10, 4), number(file, binary.LittleEndian, 28, 2)
	return reaches(file, start+(int64(size.Width)*bits+31)/32*4*int64(size.Height))
}

func wholeWebP(file *input.File, _ image.Config) error {
	return reaches(file, 8+number(file, binary.LittleEndian, 4, 4))
}

// wholeTIFF finds the end of the last strip or tile.
func wholeTIFF(file *input.File, _ image.Config) error {
	const stripOffsets, stripSizes, tileOffsets, tileSizes, short = 273, 279, 324, 325, 3
	var order binary.ByteOrder = binary.LittleEndian
	if file.Head[0] == 'M' {
		order = binary.BigEndian
	}
	directory, last := number(file, order, 4, 4), map[int64]int64{}
	for i := range number(file, order, directory, 2) {
		entry, size := directory+2+12*i, int64(4)
		if number(file, order, entry+2, 2) == short {
			size = 2
		}
		count, values := max(1, number(file, order, entry+4, 4)), entry+8
		if count*size > 4 {
			values = number(file, order, values, 4)
		}
		last[number(file, order, entry, 2)] = number(file, order, values+(count-1)*size, int(size))
	}
	return reaches(file, max(last[stripOffsets]+last[stripSizes], last[tileOffsets]+last[tileSizes]))
}

func wholeTGA(file *input.File, size image.Config) error {
	h, err := readTGAHeader(file.From(0))
	if err != nil {
		return err
	}
	start := int64(binary.Size(h)) + int64(h.IDLength) + int64(h.HasPalette)*int64(h.PaletteLength)*int64((h.PaletteDepth+1)/8)
	pixels, depth := size.Width*size.Height, int(h.Depth+1)/8
	if h.Type&tgaRuns == 0 {
		return reaches(file, start+int64(pixels)*int64(depth))
	}
	for r := buffered(file, start); pixels > 0; {
		code, err := r.ReadByte()
		count := min(int(code&127)+1, pixels)
		if pixels -= count; code >= 128 {
			count = 1
		}
		if skipped, _ := r.Discard(count * depth); err != nil || skipped < count*depth {
			return io.ErrUnexpectedEOF
		}
	}
	return nil
}

func wholeRadiance(file *input.File, size image.Config) error {
	if size.Width*size.Height <= hugePixels {
		return nil
	}
	r := buffered(file, 0)
	p, err := readRadianceHeader(r)
	if err != nil {
		return err
	}
	return p.scan(r, func(int, []rgbe) {})
}
