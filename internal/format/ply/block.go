package ply

import (
	"fmt"

	"github.com/gnomon/gnomon/internal/format"
	"github.com/gnomon/gnomon/internal/meshing"
	"github.com/gnomon/gnomon/internal/srgb"
	"github.com/gnomon/gnomon/scene/vmath"
)

// block is a run of one element's records, and the primitives made from them.
type block struct {
	*model
	element      *element
	first, count int

	faces meshing.Faces
	// cornerUVs and faceColors are what faces.UVs and faces.Colors refer to.
	cornerUVs  []vmath.Vec2
	faceColors [][4]uint8
	lines      []uint32
	shortFaces int
	// laterTexture is set if a face uses a texture other than the first.
	laterTexture bool
}

func (m *model) newBlock(e *element, first, count int) *block {
	b := &block{model: m, element: e, first: first, count: count}
	if e == m.face {
		b.faces.Indices = m.corners[3*first : 3*first : 3*(first+count)]
	}
	return b
}

// add takes in the record with the given number.
func (b *block) add(number int, r *record) error {
	switch b.element {
	case b.vertex:
		b.addVertex(number, r)
	case b.face:
		return b.addFace(r)
	case b.strips:
		return b.addStrips(r.indices)
	case b.edge:
		ends := r.values[from : to+1]
		b.lines = append(b.lines, uint32(ends[0]), uint32(ends[1]))
		return b.checkIndices(ends)
	}
	return nil
}

func (b *block) addVertex(number int, r *record) {
	if position := vmath.Vec3d(r.values[x:]); b.precise != nil {
		b.precise[number] = position
	} else {
		b.positions[number] = position.F32()
	}
	if b.normals != nil {
		b.normals[number] = vmath.Vec3d(r.values[nx:]).F32()
	}
	if b.uvs != nil {
		b.uvs[number] = format.UV(r.values[u], r.values[v])
	}
	if b.colors != nil {
		b.colors[number] = b.color(r)
	}
}

func (b *block) color(r *record) [4]uint8 {
	color := [4]uint8{3: 255}
	// Some writers declare floats and count to 255 all the same.
	floatFull := 1.0
	if max(r.values[red], r.values[green], r.values[blue]) >= 2 {
		floatFull = 255
	}
	for i, kind := range b.element.kinds[red : alpha+1] {
		full := 255.0
		switch kind {
		case noScalar:
			continue
		case f32, f64:
			full = floatFull
		case u16:
			full = 65535
		}
		color[i] = srgb.Byte(float32(r.values[red+role(i)] / full))
	}
	return color
}

func (b *block) checkIndices(indices []float64) error {
	for _, index := range indices {
		if !isBelow(index, b.vertex.count) {
			return fmt.Errorf("vertex index %.10g is out of range: there are %d, counted from 0; correct it or export the model again", index, b.vertex.count)
		}
	}
	return nil
}

func (b *block) addFace(r *record) error {
	if len(r.indices) < 3 {
		b.shortFaces++
		return nil
	}
	faces := &b.faces
	hasUVs, hasColor := b.element.has(uvList), b.element.has(red, green, blue)
	for i, index := range r.indices {
		faces.Indices = append(faces.Indices, uint32(index))
		if hasUVs {
			var uv vmath.Vec2
			if 2*i+1 < len(r.uvs) {
				uv = format.UV(r.uvs[2*i], r.uvs[2*i+1])
			}
			faces.UVs, b.cornerUVs = append(faces.UVs, uint32(len(b.cornerUVs))), append(b.cornerUVs, uv)
		}
		if hasColor {
			faces.Colors = append(faces.Colors, uint32(len(b.faceColors)))
		}
	}
	if hasColor {
		b.faceColors = append(b.faceColors, b.color(r))
	}
	b.laterTexture = b.laterTexture || r.values[textureNumber] > 0
	faces.Close(len(r.indices))
	return b.checkIndices(r.indices)
}

// addStrips unrolls triangle strips, which -1 separates.
func (b *block) addStrips(indices []float64) error {
	length := 0
	for i, index := range indices {
		if index == -1 {
			length = 0
			continue
		}
		if err := b.checkIndices(indices[i : i+1]); err != nil {
			return err
		}
		if length++; length < 3 {
			continue
		}
		first, second := indices[i-2], indices[i-1]
		if length%2 == 0 {
			first, second = second, first
		}
		// A repeated index only turns a corner.
		if first != second && first != index && second != index {
			b.faces.Indices = append(b.faces.Indices, uint32(first), uint32(second), uint32(index))
			b.faces.Close(3)
		}
	}
	return nil
}
