package gltf

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"strings"
)

const (
	magic           = "glTF"
	headerSize      = 12
	chunkHeaderSize = 8
)

// parse reads the JSON, and the binary chunk of a GLB.
func (r *reader) parse() error {
	isBinary := bytes.HasPrefix(r.file.Head, []byte(magic))
	if !isBinary {
		if err := r.file.DecodeText(); err != nil {
			return err
		}
	}
	text := make([]byte, r.file.Size)
	err := r.file.Fill(text, 0)
	if err == nil && isBinary {
		text, err = r.splitChunks(text)
	}
	if err != nil {
		return err
	}
	// An empty object takes three bytes here and fifty times that in memory; a real one takes dozens here.
	if most := freeObjects + len(text)/leastObjectSize; hasMoreRecords(text, most) {
		return r.file.Errorf("its JSON lists more than %d objects, most of them empty; export it again", most)
	}
	// Some exporters pad the chunk with zeros instead of spaces.
	err = r.unmarshal(bytes.TrimRight(text, "\x00"))
	switch version := r.Asset.Version; {
	case version != "" && !strings.HasPrefix(version, "2"):
		return r.file.Errorf("is glTF version %q; convert it to glTF 2.0", version)
	case err != nil:
		return r.explain(err, isBinary)
	case version == "":
		return r.file.Errorf("has no asset.version, so it is not glTF; export it as glTF 2.0")
	}
	return nil
}

// unmarshal tries again with plain integers if it must.
func (r *reader) unmarshal(text []byte) error {
	err := json.Unmarshal(text, &r.document)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && strings.HasPrefix(mismatch.Value, "number ") {
		r.document = document{}
		return json.Unmarshal(plainIntegers(text), &r.document)
	}
	return err
}

// splitChunks returns the JSON chunk of a GLB, and keeps the binary one.
func (r *reader) splitChunks(data []byte) (text []byte, err error) {
	word := func(offset int) int { return int(binary.LittleEndian.Uint32(data[offset:])) }
	switch {
	case len(data) < headerSize:
		return nil, r.file.Errorf("ends at byte %d, within its header; copy it again", len(data))
	case word(4) != 2:
		return nil, r.file.Errorf("is GLB version %d; convert it to glTF 2.0", word(4))
	case word(8) > len(data):
		return nil, r.file.Errorf("ends at byte %d of %d; copy it again", len(data), word(8))
	}
	for offset, end := headerSize, word(8); offset+chunkHeaderSize <= end; {
		start, size := offset+chunkHeaderSize, word(offset)
		if size > len(data)-start {
			return nil, r.file.Errorf("the chunk at byte %d claims %d bytes, but %d are left; export it again", offset, size, len(data)-start)
		}
		switch kind := string(data[offset+4 : start]); {
		case kind == "JSON" && text == nil:
			text = data[start : start+size]
		case kind == "BIN\x00" && r.binaryChunk == nil:
			r.binaryChunk = data[start : start+size]
		}
		offset = start + size
	}
	if text == nil {
		return nil, r.file.Errorf("has no JSON chunk at byte %d; export it again", headerSize)
	}
	return text, nil
}

// explain gives a JSON error its line, or in a GLB its byte.
func (r *reader) explain(err error, isBinary bool) error {
	offset, cause := int64(0), err.Error()
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset, cause = syntax.Offset, "the JSON is damaged: "+cause
	} else if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset, cause = mismatch.Offset, jsonPath(mismatch.Field)+" cannot be this "+mismatch.Value
	}
	if isBinary {
		return r.file.Errorf("at byte %d, %s; export it again", headerSize+chunkHeaderSize+offset, cause)
	}
	return r.file.ErrorAt(max(0, offset-1), "%s; export or copy it again", cause)
}

// jsonPath spells a path of Go fields as the file does.
func jsonPath(fields string) string {
	if fields == "" {
		return "a glTF document"
	}
	names := strings.Split(strings.NewReplacer("PBR", "pbr", "URI", "uri").Replace(fields), ".")
	for i, name := range names {
		if name != "" && !strings.Contains(name, "_") {
			names[i] = strings.ToLower(name[:1]) + name[1:]
		}
	}
	return strings.Join(names, ".")
}
