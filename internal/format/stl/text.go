package stl

import (
	"bytes"
	"slices"
	"sync"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/format/input"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/parallel"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// solid is a named run of facets, which starts at a corner.
type solid struct {
	name  string
	start int
}

// chunk is a run of lines, which may begin and end inside a facet.
type chunk struct {
	corners []vmath.Vec3d
	solids  []solid
	// loopEnds has, for each remainder by three of the corners so far, the first endloop with it; 0 is none.
	loopEnds [3]int64
	// lastFacet and lastEnd are the places of the last vertex, and the last endfacet or endsolid.
	lastFacet, lastEnd int64
	// lastEndSolid is the place of the last endsolid.
	lastEndSolid int64
}

func readText(c *format.Context, file *input.File) (*scene.Node, error) {
	corners, solids, err := parseText(file)
	if err != nil {
		return nil, err
	}
	local, origin := meshing.Localize(corners)
	geometry := weldCorners(local)
	for _, next := range solids[1:] {
		geometry.PartEnds = append(geometry.PartEnds, next.start/3)
	}
	geometry.PartEnds = append(geometry.PartEnds, len(local)/3)
	root := format.NodeAt(origin)
	for i, mesh := range c.Build(file, geometry) {
		if mesh != nil {
			root.Children = append(root.Children, &scene.Node{Name: solids[i].name, Parts: []scene.Part{{Mesh: mesh}}})
		}
	}
	return root, nil
}

func parseText(file *input.File) (corners []vmath.Vec3d, solids []solid, err error) {
	spans := file.TextSpans(0)
	chunks, pieces := make([]chunk, len(spans)), make([][]vmath.Vec3d, len(spans))
	err = file.EachText(spans, func(i int, text *input.Scanner) error {
		const usualBytesPerCorner = 50
		c := chunk{corners: make([]vmath.Vec3d, 0, (spans[i].End-spans[i].Start)/usualBytesPerCorner)}
		err := c.parse(file, text)
		chunks[i], pieces[i] = c, c.corners
		return err
	})
	if err != nil {
		return nil, nil, err
	}
	solids = []solid{{}}
	var total int
	var lastFacet, lastEnd, lastEndSolid int64
	for _, c := range chunks {
		for remainder, offset := range c.loopEnds {
			if offset > 0 && (total+remainder)%3 != 0 {
				return nil, nil, file.ErrorAt(offset, "a facet does not have three vertices; correct it or export the model again")
			}
		}
		for _, s := range c.solids {
			if s.start += total; s.start == solids[len(solids)-1].start {
				solids = solids[:len(solids)-1]
			}
			solids = append(solids, s)
		}
		total, lastFacet, lastEnd = total+len(c.corners), max(lastFacet, c.lastFacet), max(lastEnd, c.lastEnd)
		lastEndSolid = max(lastEndSolid, c.lastEndSolid)
	}
	switch {
	case total%3 != 0 || lastFacet > lastEnd:
		return nil, nil, file.ErrorAt(lastFacet, "the file ends in the middle of a facet; it is truncated, so copy or export it again")
	case lastFacet > lastEndSolid:
		return nil, nil, file.ErrorAt(lastEnd, "the file ends without endsolid; it is truncated, so copy it again, or add that line if it is whole")
	case total/3 > input.MaxElements:
		return nil, nil, file.Errorf("has more than %d triangles; split or simplify it", input.MaxElements)
	}
	return meshing.Join(pieces, nil), solids, nil
}

func (c *chunk) parse(file *input.File, text *input.Scanner) error {
	for text.More() {
		word := text.Word()
		is := func(keyword string) bool { return len(word) == len(keyword) && bytes.EqualFold(word, []byte(keyword)) }
		switch {
		case len(word) == 0:
			text.NextLine()
		case is("vertex"):
			var corner vmath.Vec3d
			if text.Floats(corner[:]) < 3 {
				return file.ErrorAt(text.Offset(), "%s; a vertex needs x, y and z, so correct the line or export the model again", text.NotANumber())
			}
			c.corners, c.lastFacet = append(c.corners, corner), text.Offset()
		case is("facet"):
			c.lastFacet = text.Offset()
		case is("endloop"):
			if first := &c.loopEnds[len(c.corners)%3]; *first == 0 {
				*first = text.Offset()
			}
		case is("endfacet"):
			c.lastEnd = text.Offset()
		case is("solid"):
			c.solids = append(c.solids, solid{text.Rest(), len(c.corners)})
		case is("endsolid"), is("end") && bytes.EqualFold(text.Word(), []byte("solid")):
			c.lastEnd, c.lastEndSolid = text.Offset(), text.Offset()
			text.NextLine()
		}
	}
	return nil
}

func weldCorners(corners []vmath.Vec3) meshing.Geometry {
	const block = 3 * blockFacets
	blocks, indices := make([][]vmath.Vec3, (len(corners)+block-1)/block), make([]uint32, len(corners))
	welders := sync.Pool{New: func() any { return new(meshing.Welder) }}
	parallel.Ranges(len(corners), block, func(start, end int) {
		welder := welders.Get().(*meshing.Welder)
		defer welders.Put(welder)
		welder.Reset(end - start)
		for i, p := range corners[start:end] {
			indices[start+i] = welder.Index(p[0], p[1], p[2])
		}
		blocks[start/block] = slices.Clone(welder.Positions)
	})
	return joinBlocks(blocks, indices)
}
