package ply

import (
	"errors"

	"github.com/gnomon/gnomon/internal/format/input"
)

// record is one element's properties, by role.
type record struct {
	values       [indexList]float64
	indices, uvs []float64
}

var errShort = errors.New("the data ends too soon; the file is truncated or its header is wrong, so copy or export it again")

var errLength = errors.New("a list has an impossible length; the file is damaged or its header is wrong, so export it again")

// list returns the emptied list for a role, or nil if its items are not wanted.
func (r *record) list(role role) *[]float64 {
	switch role {
	case indexList:
		r.indices = r.indices[:0]
		return &r.indices
	case uvList:
		r.uvs = r.uvs[:0]
		return &r.uvs
	}
	return nil
}

// decode reads a binary record from the start of data, and returns the rest.
func (r *record) decode(e *element, data []byte, bigEndian bool) ([]byte, error) {
	for _, p := range e.properties {
		size := p.kind.size()
		if p.length == noScalar {
			if len(data) < size {
				return nil, errShort
			}
			if p.role != ignored {
				r.values[p.role] = p.kind.decode(data, bigEndian)
			}
			data = data[size:]
			continue
		}
		if len(data) < p.length.size() {
			return nil, errShort
		}
		length := p.length.decode(data, bigEndian)
		if data = data[p.length.size():]; !isBelow(length, input.MaxElements) {
			return nil, errLength
		}
		end := int(length) * size
		if len(data) < end {
			return nil, errShort
		}
		if list := r.list(p.role); list != nil {
			for at := 0; at < end; at += size {
				*list = append(*list, p.kind.decode(data[at:], bigEndian))
			}
		}
		data = data[end:]
	}
	return data, nil
}

// scan reads a record from a line of text.
func (r *record) scan(e *element, text *input.Scanner) error {
	bad := func() error {
		return errors.New(text.NotANumber() + "; make the line agree with the header, or export the model again")
	}
	for _, p := range e.properties {
		if text.AtLineEnd() && p.length != noScalar && e.name == "vertex" {
			continue // Some writers declare a list for vertices and never write it.
		}
		value, ok := text.Float()
		if !ok {
			return bad()
		}
		if p.length == noScalar {
			r.values[p.role] = value
			continue
		}
		if !isBelow(value, input.MaxElements) {
			return errLength
		}
		list := r.list(p.role)
		for range int(value) {
			item, ok := text.Float()
			if !ok {
				return bad()
			}
			if list != nil {
				*list = append(*list, item)
			}
		}
	}
	return nil
}
