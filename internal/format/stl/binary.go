package stl

import (
	"encoding/binary"
	"math"
	"slices"
	"sync"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

const (
	headerSize = 84
	// A facet is a normal, three corners and two spare bytes.
	facetSize = 50
)

func readBinary(c *format.Context, file *input.File) (*scene.Node, error) {
	facets, err := countFacets(c, file)
	if err != nil {
		return nil, err
	}
	var spans []input.Span
	for first := int64(0); first < facets; first += blockFacets {
		spans = append(spans, input.Span{Start: headerSize + facetSize*first, End: headerSize + facetSize*min(facets, first+blockFacets)})
	}
	blocks, indices := make([][]vmath.Vec3, len(spans)), meshing.Array[uint32](3*int(facets))
	spare := make([]uint16, facets)
	welders := sync.Pool{New: func() any { return new(meshing.Welder) }}
	err = file.EachSpan(spans, func(i int, data []byte) error {
		welder := welders.Get().(*meshing.Welder)
		defer welders.Put(welder)
		weldFacets(welder, data, indices[3*blockFacets*i:])
		for facet := range len(data) / facetSize {
			spare[blockFacets*i+facet] = binary.LittleEndian.Uint16(data[facetSize*(facet+1)-2:])
		}
		blocks[i] = slices.Clone(welder.Positions)
		return nil
	})
	if err != nil {
		return nil, err
	}
	geometry := joinBlocks(blocks, indices)
	geometry.Colors = facetColors(file.Head[:headerSize-4], spare)
	node := format.NodeAt(meshing.Recenter(geometry.Positions))
	node.Parts = format.Parts(c.Build(file, geometry))
	return node, nil
}

func countFacets(c *format.Context, file *input.File) (int64, error) {
	if file.Size < headerSize {
		return 0, file.Errorf("is too short for binary STL, and text STL begins with \"solid\"; export it again")
	}
	stated, held := statedFacets(file), (file.Size-headerSize)/facetSize
	switch {
	case stated > held:
		return 0, file.Errorf("byte 80: the header states %d triangles but the file holds only %d; it is truncated or not STL, so copy or export it again", stated, held)
	case stated == 0 && (file.Size-headerSize)%facetSize == 0:
		stated = held // A program that streams its output cannot go back to write the count.
	case stated < held:
		c.Warn(file.Errorf("byte %d: what follows the %d stated triangles is ignored", headerSize+facetSize*stated, stated))
	}
	if stated > input.MaxElements {
		return 0, file.Errorf("has more than %d triangles; split or simplify it", input.MaxElements)
	}
	return stated, nil
}

func weldFacets(welder *meshing.Welder, data []byte, indices []uint32) {
	float := func(data []byte) float32 { return math.Float32frombits(binary.LittleEndian.Uint32(data)) }
	welder.Reset(3 * len(data) / facetSize)
	for ; len(data) >= facetSize; data, indices = data[facetSize:], indices[3:] {
		indices[0] = welder.Index(float(data[12:]), float(data[16:]), float(data[20:]))
		indices[1] = welder.Index(float(data[24:]), float(data[28:]), float(data[32:]))
		indices[2] = welder.Index(float(data[36:]), float(data[40:]), float(data[44:]))
	}
}
