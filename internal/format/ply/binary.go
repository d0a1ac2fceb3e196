package ply

import (
	"encoding/binary"
	"errors"
	"math"
	"slices"

	"github.com/gnomon/gnomon/internal/format/input"
)

const blockSize = 256 << 10

func (m *model) readBinary() error {
	left := m.file.Size - m.size
	for _, e := range m.elements {
		least := e.leastSize()
		if int64(e.count)*least > left {
			return m.tooFew(e, left/least)
		}
		left -= int64(e.count) * least
	}
	m.allocate()
	offset := m.size
	for _, e := range m.elements {
		// Records are nearly always the same size, which lets every core start at once.
		blocks, spans := m.guessBlocks(e, offset)
		if spans == nil || m.decodeBlocks(blocks, spans) != nil {
			var err error
			if blocks, spans, err = m.walkBlocks(e, offset); err != nil {
				return err
			}
			if err := m.decodeBlocks(blocks, spans); err != nil {
				return err
			}
		}
		m.blocks, offset = append(m.blocks, blocks...), spans[len(spans)-1].End
	}
	return nil
}

// leastSize returns the size of a record whose lists are empty.
func (e *element) leastSize() (size int64) {
	for _, p := range e.properties {
		if p.length == noScalar {
			size += int64(p.kind.size())
		} else {
			size += int64(p.length.size())
		}
	}
	return size
}

// guessBlocks divides an element as if each record were as long as the first. It returns nil if that cannot be.
func (m *model) guessBlocks(e *element, offset int64) (blocks []*block, spans []input.Span) {
	data := make([]byte, min(4096, m.file.Size-offset))
	if m.file.Fill(data, offset) != nil {
		return nil, nil
	}
	rest, err := new(record).decode(e, data, m.encoding == bigEndian)
	size := len(data) - len(rest)
	if err != nil || offset+int64(size)*int64(e.count) > m.file.Size {
		return nil, nil
	}
	for first := 0; first < e.count; first += blockSize / size {
		count := min(blockSize/size, e.count-first)
		end := offset + int64(count*size)
		blocks, spans, offset = append(blocks, m.newBlock(e, first, count)), append(spans, input.Span{Start: offset, End: end}), end
	}
	return blocks, spans
}

// walkBlocks divides an element by reading its records in turn.
func (m *model) walkBlocks(e *element, offset int64) (blocks []*block, spans []input.Span, err error) {
	lengthsOnly := &element{properties: slices.Clone(e.properties)}
	for i := range lengthsOnly.properties {
		lengthsOnly.properties[i].role = ignored
	}
	var window []byte
	var r record
	for first, wanted := 0, int64(blockSize); first < e.count; {
		size := int(min(wanted, m.file.Size-offset))
		window = slices.Grow(window[:0], size)[:size]
		if err := m.file.Fill(window, offset); err != nil {
			return nil, nil, err
		}
		count, used := 0, 0
		for ; first+count < e.count; count++ {
			var rest []byte
			if rest, err = r.decode(lengthsOnly, window[used:], m.encoding == bigEndian); err != nil {
				break
			}
			used = size - len(rest)
		}
		switch {
		case count > 0:
			end := offset + int64(used)
			blocks, spans = append(blocks, m.newBlock(e, first, count)), append(spans, input.Span{Start: offset, End: end})
			first, offset, wanted = first+count, end, blockSize
		case errors.Is(err, errShort) && int64(size) == wanted:
			wanted *= 4
		default:
			return nil, nil, m.recordError(e, first, offset, err)
		}
	}
	return blocks, spans, nil
}

func (m *model) recordError(e *element, number int, offset int64, err error) error {
	return m.file.Errorf("byte %d, %s %d: %w", offset, input.Quote([]byte(e.name)), number, err)
}

// decodeBlocks fails unless each block's records fill its span exactly, which proves a guess right.
func (m *model) decodeBlocks(blocks []*block, spans []input.Span) error {
	return m.file.EachSpan(spans, func(i int, data []byte) error {
		b := blocks[i]
		if b.copyPositions(data) || b.copyTriangles(data) {
			return nil
		}
		var r record
		for number := b.first; number < b.first+b.count; number++ {
			rest, err := r.decode(b.element, data, m.encoding == bigEndian)
			if err == nil {
				err = b.add(number, &r)
			}
			if err != nil {
				return m.recordError(b.element, number, spans[i].End-int64(len(data)), err)
			}
			data = rest
		}
		if len(data) > 0 {
			return m.recordError(b.element, b.first, spans[i].Start, errLength)
		}
		return nil
	})
}

// copyPositions is the short way for vertices that are three little-endian floats and nothing else.
func (b *block) copyPositions(data []byte) bool {
	plain := []property{{role: x, kind: f32}, {role: y, kind: f32}, {role: z, kind: f32}}
	if b.element != b.vertex || b.encoding != littleEndian || !slices.Equal(b.element.properties, plain) {
		return false
	}
	for i := range b.count {
		p, record := &b.positions[b.first+i], data[12*i:12*i+12]
		p[0] = math.Float32frombits(binary.LittleEndian.Uint32(record))
		p[1] = math.Float32frombits(binary.LittleEndian.Uint32(record[4:]))
		p[2] = math.Float32frombits(binary.LittleEndian.Uint32(record[8:]))
	}
	return true
}

// copyTriangles is the short way for faces that are a byte 3, three little-endian indices in range, and nothing else.
func (b *block) copyTriangles(data []byte) bool {
	const size = 13
	p := b.element.properties
	if b.element != b.face || b.encoding != littleEndian || len(data) != size*b.count ||
		len(p) != 1 || p[0].length.size() != 1 || p[0].kind != i32 && p[0].kind != u32 {
		return false
	}
	indices, vertices := b.faces.Indices[:3*b.count], uint32(b.vertex.count)
	for rest := indices; len(data) >= size && len(rest) >= 3; data, rest = data[size:], rest[3:] {
		i, j, k := binary.LittleEndian.Uint32(data[1:]), binary.LittleEndian.Uint32(data[5:]), binary.LittleEndian.Uint32(data[9:])
		if data[0] != 3 || i >= vertices || j >= vertices || k >= vertices {
			return false
		}
		rest[0], rest[1], rest[2] = i, j, k
	}
	b.faces.Indices, b.faces.Triangles = indices, b.count
	return true
}
