package obj

import (
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
)

func (c *chunk) face(text *input.Scanner) error {
	faces := &c.faces
	if c.plainTriangle(text) {
		return nil
	}
	start := len(faces.Indices)
	for !text.AtLineEnd() {
		position, uv, normal, err := c.corner(text)
		if err != nil {
			return err
		}
		faces.Indices = append(faces.Indices, position)
		if len(c.uvs) > 0 {
			faces.UVs = append(faces.UVs, uv)
		}
		if len(c.normals) > 0 {
			faces.Normals = append(faces.Normals, normal)
		}
	}
	if n := len(faces.Indices) - start; n >= 3 {
		faces.Close(n)
		return nil
	}
	if text.Offset() == c.file.Size {
		return c.file.ErrorAt(text.Offset(), "the file ends in the middle of a face; it is truncated, so copy or export it again")
	}
	c.troubles[shortFace].Note(text.Offset(), func() string { return "a degenerate face with fewer than three corners is left out" })
	faces.Indices = faces.Indices[:start]
	faces.UVs, faces.Normals = faces.UVs[:min(start, len(faces.UVs))], faces.Normals[:min(start, len(faces.Normals))]
	return nil
}

// plainTriangle is the short way for the faces of a scan: three positions, and nothing else in the file.
func (c *chunk) plainTriangle(text *input.Scanner) bool {
	var numbers [3]uint32
	start := text.Offset()
	if len(c.uvs)+len(c.normals) > 0 || !text.Triple(&numbers) {
		return false
	}
	i, j, k := numbers[0]-1, numbers[1]-1, numbers[2]-1
	if int(max(i, j, k)) >= len(c.positions) {
		text.Rewind(start)
		return false
	}
	c.faces.Indices = append(c.faces.Indices, i, j, k)
	c.faces.Close(3)
	return true
}

func (c *chunk) polyline(text *input.Scanner) error {
	var scratch [16]uint32
	vertices, err := c.appendVertices(scratch[:0], text)
	for i := 1; i < len(vertices); i++ {
		c.lines = append(c.lines, vertices[i-1], vertices[i])
	}
	return err
}

func (c *chunk) appendVertices(list []uint32, text *input.Scanner) ([]uint32, error) {
	for !text.AtLineEnd() {
		position, _, _, err := c.corner(text)
		if err != nil {
			return nil, err
		}
		list = append(list, position)
	}
	return list, nil
}

// corner reads v, v/vt, v//vn or v/vt/vn.
func (c *chunk) corner(text *input.Scanner) (position, uv, normal uint32, err error) {
	start := text.Offset()
	uv, normal = meshing.None, meshing.None
	number, ok := text.Int()
	if ok {
		if position = resolve(number, c.seen.positions, len(c.positions)); position == meshing.None {
			return 0, 0, 0, c.outOfRange(text, "vertex", number, c.seen.positions, len(c.positions))
		}
	}
	if ok && text.Accept('/') {
		uv, err = c.optionalIndex(text, "texture coordinate", c.seen.uvs, len(c.uvs))
		if err == nil && text.Accept('/') {
			normal, err = c.optionalIndex(text, "normal", c.seen.normals, len(c.normals))
		}
	}
	if err == nil && (!ok || !text.AtWordEnd()) {
		text.Rewind(start)
		err = c.file.ErrorAt(start, "%s is not a corner; write v, v/vt, v//vn or v/vt/vn in whole numbers", input.Quote(text.Word()))
	}
	return position, uv, normal, err
}

func (c *chunk) optionalIndex(text *input.Scanner, noun string, seen, total int) (uint32, error) {
	number, _ := text.Int()
	index := resolve(number, seen, total)
	switch {
	case index != meshing.None || number == 0:
	case total == 0:
		c.troubles[absentData].Note(text.Offset(), func() string { return "a corner names a " + noun + ", but the file has none" })
	default:
		return 0, c.outOfRange(text, noun, number, seen, total)
	}
	return index, nil
}

// resolve turns a number that counts from 1, or back from the latest seen, into an index, or None.
func resolve(number int64, seen, total int) uint32 {
	index := number - 1
	if number < 0 {
		index = int64(seen) + number
	}
	if uint64(index) >= uint64(total) {
		return meshing.None
	}
	return uint32(index)
}

func (c *chunk) outOfRange(text *input.Scanner, noun string, number int64, seen, total int) error {
	const problem = "%s index %d is out of range: %d are defined%s, counted from 1; correct it or export the model again"
	if number < 0 {
		return c.file.ErrorAt(text.Offset(), problem, noun, number, seen, " so far")
	}
	return c.file.ErrorAt(text.Offset(), problem, noun, number, total, "")
}
