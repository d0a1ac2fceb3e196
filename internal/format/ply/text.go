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
		for ; findRecord(text); text.NextLine() {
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
			return m.tooFew(e, int64(left))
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
	m.blocks = slices.Concat(blocks...)
	return err
}

// findRecord skips blank lines, and reports whether another follows.
func findRecord(text *input.Scanner) bool {
	for text.More() && text.AtLineEnd() {
		text.NextLine()
	}
	return text.More()
}

func (b *block) scan(text *input.Scanner) error {
	var r record
	for number := b.first; number < b.first+b.count; number++ {
		findRecord(text)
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
