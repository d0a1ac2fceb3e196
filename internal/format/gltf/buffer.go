package gltf

import (
	"encoding/base64"
	"errors"
	"fmt"
	"net/url"
	"strings"

	"github.com/gnomon/gnomon/internal/format/input"
)

// view returns the bytes of a buffer view and its stride, which is 0 for packed elements.
func (r *reader) view(from place, index int) (data []byte, stride int) {
	view, at := lookUp(r, from, "bufferViews", r.BufferViews, index), place{list: "bufferViews", index: index}
	if view == nil {
		return nil, 0
	}
	data = r.buffer(at, view.Buffer)
	switch start, size := view.ByteOffset, view.ByteLength; {
	case start < 0 || size < 0 || size > len(data)-start:
		r.fail(at, "%d bytes from byte %d do not fit in a buffer of %d", size, start, len(data))
	case view.ByteStride < 0 || view.ByteStride > 252:
		r.fail(at, "byteStride is %d, not 4 to 252", view.ByteStride)
	default:
		return data[start : start+size], view.ByteStride
	}
	return nil, 0
}

func (r *reader) buffer(from place, index int) []byte {
	source, at := lookUp(r, from, "buffers", r.Buffers, index), place{list: "buffers", index: index}
	if data, known := r.buffers[index]; known || r.err != nil {
		return data
	}
	data, err := r.binaryChunk, error(nil)
	if isData(source.URI) {
		data, err = decodeData(source.URI)
	} else if source.URI != "" {
		data, err = r.companion(source.URI)
	}
	if err != nil {
		r.err = r.file.Errorf("%s: %w", at, err)
	} else if len(data) < source.ByteLength {
		r.fail(at, "its data ends at byte %d of %d", len(data), source.ByteLength)
	}
	r.buffers[index] = data
	return data
}

// companion returns the content of a file beside the model.
func (r *reader) companion(uri string) ([]byte, error) {
	path, found := r.context.Find(r.file.Path, fileName(uri))
	if !found {
		return nil, fmt.Errorf("%s is not found; put it beside the model", input.Quote([]byte(uri)))
	}
	if data, known := r.companions[path]; known {
		return data, nil
	}
	file, err := input.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data := make([]byte, file.Size)
	r.companions[path] = data
	r.allowance += maxGrowth * len(data)
	return data, file.Fill(data, 0)
}

// fileName undoes a URI's escapes. An address on the web is only ever looked for beside the model.
func fileName(uri string) string {
	if name, err := url.PathUnescape(uri); err == nil {
		uri = name
	}
	return strings.TrimPrefix(uri, "file://")
}

func isData(uri string) bool { return strings.HasPrefix(uri, "data:") }

// decodeData returns the content of a data URI (RFC 2397).
func decodeData(uri string) (data []byte, err error) {
	header, content, _ := strings.Cut(uri, ",")
	if content, err = url.PathUnescape(content); err == nil && strings.HasSuffix(header, ";base64") {
		data, err = base64.RawStdEncoding.DecodeString(strings.TrimRight(content, "="))
	} else {
		data = []byte(content)
	}
	if err != nil {
		return nil, errors.New("its data URI is damaged; export or copy the model again")
	}
	return data, nil
}
