package ply

import (
	"slices"

	"github.com/gnomon/gnomon/internal/format/input"
)

// readText reads one record a line. A first pass counts the lines, which tells each span what its records are.
func (m *model) readText() error {
	spans := m.file.TextSpans(m.size)
	firstLines := make([]int, len(spans)+1)
	err := m.file.EachText(spans, func(i int, text *input.Scanner) error {
		count := 0
		for ; text.SkipEmptyLines(); text.NextLine() {
			count++
		}
		firstLines[i+1] = count
		return nil
	})
	if err != nil {
		return err
	}
	for i := range spans {
		firstLines[i+1] += firstLines[i]
	}
	left := firstLines[len(spans)]
	for _, e := range m.elements {
		if e.count > left {
			return m.readFlowing(m.tooFew(e, int64(left)))
		}
		left -= e.count
	}
	m.allocate()
	blocks := make([][]*block, len(spans))
	err = m.file.EachText(spans, func(i int, text *input.Scanner) error {
		start, end := firstLines[i], firstLines[i+1]
		for _, e := range m.elements {
			if first, last := max(start, 0), min(end, e.count); first < last {
				b := m.newBlock(e, first, last-first)
				if err := b.scan(text); err != nil {
					return err
				}
				blocks[i] = append(blocks[i], b)
			}
			start, end = start-e.count, end-e.count
		}
		return nil
	})
	if m.blocks = slices.Concat(blocks...); err != nil {
		return m.readFlowing(err)
	}
	return nil
}

// readFlowing reads records that pay no heed to line ends. Unless they use up the file exactly,
// it returns lineError, which is the more exact for a file that is merely damaged.
func (m *model) readFlowing(lineError error) error {
	const largest = 64 << 20 // Beyond this, a second attempt would delay the refusal.
	var values int64
	for _, e := range m.elements {
		values += int64(e.count) * int64(len(e.properties))
	}
	if m.file.Size > largest || 2*values > m.file.Size {
		return lineError
	}
	m.allocate()
	m.blocks = nil
	return m.file.EachSpan([]input.Span{{Start: m.size, End: m.file.Size}}, func(_ int, data []byte) error {
		for i, c := range data {
			data[i] = max(c, ' ')
		}
		var r record
		text := input.Scan(data)
		for _, e := range m.elements {
			b := m.newBlock(e, 0, e.count)
			for number := range e.count {
				if r.scan(e, text) != nil || b.add(number, &r) != nil {
					return lineError
				}
			}
			m.blocks = append(m.blocks, b)
		}
		if !text.AtLineEnd() {
			return lineError
		}
		return nil
	})
}

func (b *block) scan(text *input.Scanner) error {
	var r record
	for number := b.first; number < b.first+b.count; number++ {
		text.SkipEmptyLines()
		if b.isWanted(b.element) {
			err := r.scan(b.element, text)
			if err == nil {
				err = b.add(number, &r)
			}
			if err != nil {
				return b.file.ErrorAt(text.Offset(), "%s %d: %w", b.element.name, number, err)
			}
		}
		text.NextLine()
	}
	return nil
}
