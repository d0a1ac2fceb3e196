package obj

import (
	"math"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene/vmath"
)

// tally counts the lines that define vertex data and faces.
type tally struct{ positions, uvs, normals, faces int }

func (t tally) plus(u tally) tally {
	return tally{t.positions + u.positions, t.uvs + u.uvs, t.normals + u.normals, t.faces + u.faces}
}

// countLines is the first pass. It tells each chunk where its data goes and what relative indices mean.
func countLines(text *input.Scanner) (count tally) {
	for ; text.More(); text.NextLine() {
		switch string(text.Word()) {
		case "v":
			count.positions++
		case "vt":
			count.uvs++
		case "vn":
			count.normals++
		case "f", "fo":
			count.faces++
		}
	}
	return count
}

// statement is a line that changes the state for the elements after it.
type statement struct {
	keyword, argument string
	offset            int64
	// before counts the chunk's earlier primitives of each kind.
	before [3]int
}

// badVertex is a vertex that could not be read, which matters only if it is used.
type badVertex struct {
	index  uint32
	offset int64
}

// chunk is a run of lines, parsed without regard to the others.
type chunk struct {
	*model
	// seen counts from the start of the file, and limit is what it must be at the chunk's end.
	seen, limit   tally
	faces         meshing.Faces
	lines, points []uint32
	statements    []statement
	badVertices   []badVertex
	troubles      [troubleKinds]input.Trouble
}

// The kinds of flaw that are worth a warning.
const (
	badNumber = iota
	shortFace
	absentData
	freeForm
	troubleKinds
)

func (c *chunk) primitives() [3]int {
	return [3]int{c.faces.Triangles, len(c.lines) / 2, len(c.points)}
}

func (c *chunk) parse(text *input.Scanner) (err error) {
	for ; text.More() && err == nil; text.NextLine() {
		switch keyword := text.Word(); string(keyword) {
		case "v":
			err = c.position(text)
		case "vt":
			err = c.uv(text)
		case "vn":
			err = c.normal(text)
		case "f", "fo":
			err = c.face(text)
		case "l":
			err = c.polyline(text)
		case "p":
			c.points, err = c.appendVertices(c.points, text)
		case "o", "g", "s", "usemtl", "mtllib":
			c.statements = append(c.statements, statement{string(keyword), text.Rest(), text.Offset(), c.primitives()})
		case "curv", "surf":
			c.troubles[freeForm].Note(text.Offset(), func() string {
				return "free-form curves and surfaces are left out; export them as polygons"
			})
		}
	}
	return err
}

func (c *chunk) changed() error { return c.file.Errorf("changed while it was being read; try again") }

func (c *chunk) position(text *input.Scanner) error {
	index := c.seen.positions
	if c.seen.positions++; index >= c.limit.positions {
		return c.changed()
	}
	var values [7]float64
	n := text.Floats(values[:])
	if n < 3 {
		c.badVertices = append(c.badVertices, badVertex{uint32(index), text.Offset()})
		c.troubles[badNumber].Note(text.Offset(), func() string { return text.NotANumber() + "; the vertex is left out" })
		values[0] = math.NaN()
	}
	p := &c.positions[index]
	p[0], p[1], p[2] = values[0], values[1], values[2]
	if n >= 6 {
		c.colors.set(index, len(c.positions), values[3:n])
	}
	return nil
}

func (c *chunk) uv(text *input.Scanner) error {
	index := c.seen.uvs
	if c.seen.uvs++; index >= c.limit.uvs {
		return c.changed()
	}
	var values [2]float64
	if n := text.Floats(values[:]); n == 0 || n == 1 && !text.AtLineEnd() {
		c.troubles[badNumber].Note(text.Offset(), func() string { return text.NotANumber() + "; 0 is used" })
	}
	c.uvs[index] = format.UV(values[0], values[1])
	return nil
}

func (c *chunk) normal(text *input.Scanner) error {
	index := c.seen.normals
	if c.seen.normals++; index >= c.limit.normals {
		return c.changed()
	}
	var values vmath.Vec3d
	if text.Floats(values[:]) < 3 {
		c.troubles[badNumber].Note(text.Offset(), func() string { return text.NotANumber() + "; the normal is made anew" })
		return nil
	}
	c.normals[index] = values.F32()
	return nil
}
