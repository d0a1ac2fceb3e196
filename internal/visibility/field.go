package visibility

import "github.com/gnomon/gnomon/scene/vmath"

// Field is triangles made ready for the methods that work pixel by pixel.
type Field struct {
	faces []face
	// grain is the difference in depth that is no difference.
	grain float64
}

// NewField prepares triangles, which it goes on using.
func NewField(triangles []Triangle) *Field {
	faces, grain := facesOf(triangles)
	for _, f := range faces { // so that the plane at a depth of 0 is minus its own depth
		*f.plane = plane(vmath.Vec4d(*f.plane).Scale(1 / f.plane[2]))
	}
	return &Field{faces, grain[2]}
}

// before reports whether the plane of face i is in front of that of face j at a sample.
func (f *Field) before(i, j int32, sample vmath.Vec3d) bool {
	lead := f.faces[i].plane.at(sample) - f.faces[j].plane.at(sample)
	return lead > f.grain || lead >= -f.grain && i < j
}

// nearest returns which of some faces is in front at a sample.
func (f *Field) nearest(faces []int32, sample vmath.Vec3d) int32 {
	front := faces[0]
	for _, i := range faces[1:] {
		if f.before(i, front, sample) {
			front = i
		}
	}
	return front
}
