// Package stl reads STL files, text and binary. Their facet normals are ignored, being so often wrong.
package stl

import (
	"bytes"
	"encoding/binary"
	"slices"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Sniff reports whether a file looks like STL.
func Sniff(file *input.File) bool {
	return FitsBinary(file) || bytes.EqualFold(input.Scan(bytes.TrimSpace(file.Head)).Word(), []byte("solid"))
}

// FitsBinary reports whether the file is exactly as long as a binary header says.
// The first word tells nothing: many binary files begin with "solid" too.
func FitsBinary(file *input.File) bool {
	return file.Size > headerSize && file.Size == headerSize+facetSize*statedFacets(file)
}

func statedFacets(file *input.File) int64 {
	return int64(binary.LittleEndian.Uint32(file.Head[headerSize-4:]))
}

// Read is a format.Reader.
func Read(c *format.Context, file *input.File) (*scene.Node, error) {
	if FitsBinary(file) {
		return readBinary(c, file)
	}
	text := *file
	if err := text.DecodeText(); err != nil {
		return nil, err
	}
	isBinary := func(c byte) bool { return c < '\t' }
	if slices.ContainsFunc(text.Head, isBinary) || !Sniff(&text) && !bytes.Contains(bytes.ToLower(text.Head), []byte("vertex")) {
		return readBinary(c, file)
	}
	return readText(c, &text)
}

// blockFacets is how many facets are welded together, few enough for the hash table to stay in cache.
const blockFacets = 1 << 13

// joinBlocks makes one geometry of blocks that were welded apart. Their borders are welded when it is built.
func joinBlocks(blocks [][]vmath.Vec3, indices []uint32) meshing.Geometry {
	starts, total := make([]uint32, len(blocks)), 0
	for i, block := range blocks {
		starts[i], total = uint32(total), total+len(block)
	}
	positions := meshing.Vertices[vmath.Vec3](total)
	parallel.Ranges(len(indices), 3*blockFacets, func(start, end int) {
		block := start / (3 * blockFacets)
		copy(positions[starts[block]:], blocks[block])
		for i := start; i < end; i++ {
			indices[i] += starts[block]
		}
	})
	return meshing.Geometry{Positions: positions, Indices: indices}
}
