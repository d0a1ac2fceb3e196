package shape

import (
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/scene"
)

// Mode is how vertices make primitives, as in glBegin.
type Mode uint8

// The modes.
const (
	Points Mode = iota
	Lines
	LineStrip
	LineLoop
	Triangles
	TriangleStrip
	TriangleFan
	Quads
	QuadStrip
)

// Primitives is points, lines or faces, put together as OpenGL does.
type Primitives struct {
	Mode Mode
	Vertices
	Indices []int `key:"indices" range:"0," help:"the points to use, counted from 0; all in order if left out"`
}

// Mesh builds the primitives.
func (p Primitives) Mesh() (*scene.Mesh, error) {
	elements, err := p.elements()
	if err != nil {
		return nil, err
	}
	if p.Mode >= Triangles {
		return Indexed{Vertices: p.Vertices, Faces: elements}.Mesh()
	}
	corners := slices.Concat(elements...)
	if err := p.check(corners); err != nil {
		return nil, err
	}
	if p.Mode == Points {
		return p.build(scene.Points, corners, nil)
	}
	return p.build(scene.Lines, corners, nil)
}

func (p Primitives) sides() sideSet {
	faces, _ := p.elements() // Mesh has reported any error
	return sidesOf(p.Points, faces)
}

// elements returns the corners of each point, line or face.
func (p Primitives) elements() ([][]int, error) {
	if p.Mode > QuadStrip {
		return nil, fmt.Errorf("mode %d is not one of Points to QuadStrip", p.Mode)
	}
	order := p.Indices
	if len(order) == 0 {
		order = sequence(len(p.Points))
	}
	size, step := [...]int{1, 2, 2, 2, 3, 3, 3, 4, 4}[p.Mode], [...]int{1, 2, 1, 1, 3, 1, 1, 4, 2}[p.Mode]
	if len(order) < size {
		return nil, fmt.Errorf("it needs %d or more points, and has %d", size, len(order))
	} else if len(order)%step != 0 {
		return nil, fmt.Errorf("it has %d points, and needs a multiple of %d", len(order), step)
	}
	var elements [][]int
	for i := 0; i+size <= len(order); i += step {
		element := slices.Clone(order[i : i+size])
		switch {
		case p.Mode == TriangleFan:
			element[0] = order[0]
		case p.Mode == TriangleStrip && i%2 == 1:
			element[0], element[1] = element[1], element[0]
		case p.Mode == QuadStrip:
			element[2], element[3] = element[3], element[2]
		}
		elements = append(elements, element)
	}
	if p.Mode == LineLoop {
		elements = append(elements, []int{order[len(order)-1], order[0]})
	}
	return elements, nil
}
