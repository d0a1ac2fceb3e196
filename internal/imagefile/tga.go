package imagefile

import (
	"bufio"
	"encoding/binary"
	"errors"
	"image"
	"io"
	"slices"
)

// tgaHeader begins a Truevision TGA file.
type tgaHeader struct {
	IDLength, HasPalette, Type  uint8
	PaletteFirst, PaletteLength uint16
	PaletteDepth                uint8
	_                           [2]uint16
	Width, Height               uint16
	Depth, Descriptor           uint8
}

// The image types, the flag that adds run-length coding to one, and the descriptor's fields.
const (
	tgaMapped, tgaColor, tgaGray = 1, 2, 3
	tgaRuns                      = 8

	tgaAlphaBits, tgaFromRight, tgaFromTop = 0x0f, 0x10, 0x20
)

func readTGAHeader(r io.Reader) (h tgaHeader, err error) {
	if err := binary.Read(r, binary.LittleEndian, &h); err != nil {
		return h, err
	}
	isColor := func(depth uint8) bool { return slices.Contains([]uint8{15, 16, 24, 32}, depth) }
	kind, isNarrow := h.Type&^tgaRuns, h.Depth == 8 || h.Depth == 16
	valid := kind == tgaColor && isColor(h.Depth) || kind == tgaGray && isNarrow || kind == tgaMapped && isNarrow && h.HasPalette == 1
	if !valid || h.HasPalette > 1 || h.HasPalette == 1 && !isColor(h.PaletteDepth) {
		return h, errors.New("not TGA")
	}
	return h, nil
}

func measureTGA(r io.Reader) (image.Config, error) {
	h, err := readTGAHeader(r)
	return image.Config{Width: int(h.Width), Height: int(h.Height)}, err
}

// tga is the state of a decoding. Packets may run on from one row into the next.
type tga struct {
	tgaHeader
	source  *bufio.Reader
	palette [][4]uint8
	// left is how many pixels the packet still has, and repeats whether they equal the last.
	left    int
	repeats bool
	last    [4]uint8
}

func decodeTGA(r io.Reader) (image.Image, error) {
	header, err := readTGAHeader(r)
	if err != nil {
		return nil, err
	}
	t := tga{tgaHeader: header, source: bufio.NewReader(r)}
	if err := t.readPalette(); err != nil {
		return nil, err
	}
	width, height := int(t.Width), int(t.Height)
	result, alpha := image.NewNRGBA(image.Rect(0, 0, width, height)), uint8(0)
	for y := range height {
		if t.Descriptor&tgaFromTop == 0 {
			y = height - 1 - y
		}
		for x := range width {
			if t.Descriptor&tgaFromRight != 0 {
				x = width - 1 - x
			}
			if err := t.advance(); err != nil {
				return nil, err
			}
			*(*[4]uint8)(result.Pix[4*(y*width+x):]), alpha = t.last, alpha|t.last[3]
		}
	}
	// Many writers leave alpha at zero, and mean no alpha.
	for i := 3; alpha == 0 && i < len(result.Pix); i += 4 {
		result.Pix[i] = 255
	}
	return result, nil
}

func (t *tga) readPalette() error {
	if _, err := take(t.source, int(t.IDLength)); err != nil {
		return err
	}
	for range t.PaletteLength * uint16(t.HasPalette) {
		entry, err := take(t.source, int(t.PaletteDepth+1)/8)
		if err != nil {
			return err
		}
		t.palette = append(t.palette, t.color(entry))
	}
	return nil
}

// advance puts the next pixel in last.
func (t *tga) advance() error {
	if t.Type&tgaRuns != 0 {
		if t.left == 0 {
			code, err := t.source.ReadByte()
			if err != nil {
				return io.ErrUnexpectedEOF
			}
			t.left, t.repeats = int(code&127), code >= 128
		} else if t.left--; t.repeats {
			return nil
		}
	}
	data, err := take(t.source, int(t.Depth+1)/8)
	if err != nil {
		return err
	}
	switch t.Type &^ tgaRuns {
	case tgaColor:
		t.last = t.color(data)
	case tgaGray:
		if t.last = [4]uint8{data[0], data[0], data[0], 255}; len(data) == 2 {
			t.last[3] = data[1]
		}
	default:
		index := int(data[0]) - int(t.PaletteFirst)
		if len(data) == 2 {
			index += int(data[1]) << 8
		}
		if index < 0 || index >= len(t.palette) {
			return errors.New("a pixel is not in the palette")
		}
		t.last = t.palette[index]
	}
	return nil
}

func (t *tga) color(data []byte) [4]uint8 {
	switch len(data) {
	case 4:
		return [4]uint8{data[2], data[1], data[0], data[3]}
	case 3:
		return [4]uint8{data[2], data[1], data[0], 255}
	}
	packed := binary.LittleEndian.Uint16(data)
	widen := func(bits uint16) uint8 { return uint8((bits&31*255 + 15) / 31) }
	color := [4]uint8{widen(packed >> 10), widen(packed >> 5), widen(packed), 255}
	if t.Descriptor&tgaAlphaBits != 0 && packed < 1<<15 {
		color[3] = 0
	}
	return color
}
