package ply

import (
	"bytes"
	"strings"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
)

const maxHeaderSize = 1 << 20

type encoding uint8

const (
	unstated encoding = iota
	ascii
	littleEndian
	bigEndian
)

// role is what a property means. Those before indexList are single numbers.
type role uint8

const (
	ignored role = iota
	x
	y
	z
	nx
	ny
	nz
	u
	v
	red
	green
	blue
	alpha
	from
	to
	textureNumber
	indexList
	uvList
	roles
)

func roleNamed(name string) role {
	spellings := [roles]string{
		x: "x", y: "y", z: "z", nx: "nx normal_x", ny: "ny normal_y", nz: "nz normal_z",
		u: "u s texture_u texture_s", v: "v t texture_v texture_t",
		red: "red r diffuse_red", green: "green g diffuse_green", blue: "blue b diffuse_blue", alpha: "alpha diffuse_alpha",
		from: "vertex1", to: "vertex2", textureNumber: "texnumber",
		indexList: "vertex_indices vertex_index", uvList: "texcoord",
	}
	for r, names := range spellings {
		for spelling := range strings.FieldsSeq(names) {
			if spelling == name {
				return role(r)
			}
		}
	}
	return ignored
}

type property struct {
	role role
	// length is the type of a list's length, and noScalar for a single number.
	length, kind scalar
}

// element is a kind of record, of which the file holds count in a row.
type element struct {
	name       string
	count      int
	properties []property
	// kinds has the type of each role that is present.
	kinds [roles]scalar
	// offset is where the header declares it.
	offset int64
}

func (e *element) has(wanted ...role) bool {
	for _, r := range wanted {
		if e.kinds[r] == noScalar {
			return false
		}
	}
	return true
}

type header struct {
	encoding encoding
	elements []*element
	textures []format.ImageName
	// size is where the data begins.
	size int64
}

// Sniff reports whether a file looks like PLY.
func Sniff(file *input.File) bool {
	return bytes.EqualFold(input.Scan(bytes.TrimSpace(file.Head)).Word(), []byte("ply"))
}

func readHeader(file *input.File) (*header, error) {
	if !Sniff(file) {
		return nil, file.ErrorAt(0, `does not begin with "ply"; check that it is a PLY file`)
	}
	data := file.Head
	if !bytes.Contains(data[:max(0, len(data)-64)], []byte("end_header")) {
		data = make([]byte, min(file.Size, maxHeaderSize))
		if err := file.Fill(data, 0); err != nil {
			return nil, err
		}
	}
	h, ending := &header{}, lineEnding(data)
	for number := 1; len(data) > 0; number++ {
		line, rest, _ := bytes.Cut(data, ending)
		text, offset := input.Scan(line), h.size
		h.size, data = h.size+int64(len(data)-len(rest)), rest
		problem := ""
		switch lowerWord(text) {
		case "format":
			problem = h.setEncoding(text)
		case "element":
			problem = h.addElement(text, offset)
		case "property":
			problem = h.addProperty(text)
		case "comment":
			if lowerWord(text) == "texturefile" {
				h.textures = append(h.textures, format.ImageName{Referrer: file.Path, Line: number, Name: text.Rest()})
			}
		case "end_header":
			if h.encoding != unstated {
				return h, nil
			}
			problem = `the header has no format line; add one such as "format ascii 1.0"`
		}
		if problem != "" {
			return nil, file.ErrorAt(offset, "%s", problem)
		}
	}
	return nil, file.Errorf("its header has no end_header line; it is truncated or damaged, so copy or export it again")
}

// lineEnding is LF, which also ends CRLF, unless the first line ends in a lone CR.
func lineEnding(data []byte) []byte {
	if i := bytes.IndexAny(data, "\r\n"); i >= 0 && data[i] == '\r' && !bytes.HasPrefix(data[i:], []byte("\r\n")) {
		return []byte{'\r'}
	}
	return []byte{'\n'}
}

func lowerWord(text *input.Scanner) string { return strings.ToLower(string(text.Word())) }

func (h *header) setEncoding(text *input.Scanner) (problem string) {
	switch name := lowerWord(text); name {
	case "ascii":
		h.encoding = ascii
	case "binary_little_endian":
		h.encoding = littleEndian
	case "binary_big_endian":
		h.encoding = bigEndian
	default:
		return "the format " + input.Quote([]byte(name)) + " is unknown; use ascii, binary_little_endian or binary_big_endian"
	}
	return ""
}

func (h *header) addElement(text *input.Scanner, offset int64) (problem string) {
	name := lowerWord(text)
	count, ok := text.Float()
	if !ok || !isBelow(count, input.MaxElements+1) {
		return "an element needs a name and a count from 0 to 1,000,000,000; correct the line or export the model again"
	}
	h.elements = append(h.elements, &element{name: name, count: int(count), offset: offset})
	return ""
}

// isBelow reports whether value is a whole number from 0 up to, but not including, limit.
func isBelow(value float64, limit int) bool {
	return value >= 0 && value < float64(limit) && value == float64(int(value))
}

func (h *header) addProperty(text *input.Scanner) (problem string) {
	if len(h.elements) == 0 {
		return "a property comes before any element; move it below its element"
	}
	var p property
	name := lowerWord(text)
	if name == "list" {
		name = lowerWord(text)
		if p.length = scalarNamed(name); p.length != noScalar {
			name = lowerWord(text)
		}
	}
	if p.kind = scalarNamed(name); p.kind == noScalar {
		return "the type " + input.Quote([]byte(name)) + " is unknown; use char, uchar, short, ushort, int, uint, float or double"
	}
	e := h.elements[len(h.elements)-1]
	if r := roleNamed(lowerWord(text)); (r >= indexList) == (p.length != noScalar) && !e.has(r) {
		p.role, e.kinds[r] = r, p.kind
	}
	e.properties = append(e.properties, p)
	return ""
}
