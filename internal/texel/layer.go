package texel

import (
	"cmp"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Layer is a texture with its numbers worked out for one mesh.
type Layer struct {
	*scene.Texture
	// Mapping is the one that the mesh can carry.
	Mapping  scene.Mapping
	Strength float32
	// Axes are the rows of the turn that makes the mapping's axis Z.
	Axes [3]vmath.Vec3
	// Sector is where u starts and how far it runs, as fractions of the whole surface; then the same for v.
	Sector vmath.Vec4
	// Transform is the rows of the affine map applied last.
	Transform [2]vmath.Vec3
}

// NewLayer works out a texture's numbers.
func NewLayer(t *scene.Texture, mapping scene.Mapping) Layer {
	l := Layer{Texture: t, Mapping: mapping, Strength: 1, Axes: axesOf(mapping, t.Axis), Sector: vmath.Vec4{0, 1, 0, 1}}
	if t.Strength != nil {
		l.Strength = float32(*t.Strength)
	}
	if s := t.Sector; s != nil {
		l.Sector[0], l.Sector[1] = float32(s[0]/360), float32(cmp.Or(s[1]-s[0], 360)/360)
		if mapping == scene.MappingSpherical {
			l.Sector[2], l.Sector[3] = float32(1-s[3]/180), float32(cmp.Or(s[3]-s[2], 180)/180)
		}
	}
	scale := [2]float64{1, 1}
	if t.Scale != nil {
		scale = *t.Scale
	}
	sin, cos := math.Sincos(vmath.Radians(t.Rotation))
	l.Transform[0] = vmath.Vec3d{cos * scale[0], -sin * scale[1], t.Offset[0]}.F32()
	l.Transform[1] = vmath.Vec3d{sin * scale[0], cos * scale[1], t.Offset[1]}.F32()
	return l
}

// axesOf keeps a picture upright and, on a round surface about Y, its middle toward the front.
func axesOf(mapping scene.Mapping, given *scene.Axis) [3]vmath.Vec3 {
	axis := scene.AxisY
	if given != nil {
		axis = *given
	} else if mapping == scene.MappingPlanar || mapping == scene.MappingBox {
		axis = scene.AxisZ
	}
	round := mapping == scene.MappingCylindrical || mapping == scene.MappingSpherical
	switch {
	case axis == scene.AxisX:
		return [3]vmath.Vec3{{0, 0, -1}, {0, 1, 0}, {1, 0, 0}}
	case axis == scene.AxisY && round:
		return [3]vmath.Vec3{{0, 0, -1}, {-1, 0, 0}, {0, 1, 0}}
	case axis == scene.AxisY:
		return [3]vmath.Vec3{{1, 0, 0}, {0, 0, -1}, {0, 1, 0}}
	}
	return [3]vmath.Vec3{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
}

// Turn carries a vector from texture space to the layer's axes.
func (l *Layer) Turn(v vmath.Vec3) vmath.Vec3 {
	return vmath.Vec3{l.Axes[0].Dot(v), l.Axes[1].Dot(v), l.Axes[2].Dot(v)}
}

// HalfSize returns half the size of the textured object along the layer's axes.
func (l *Layer) HalfSize(half vmath.Vec3) vmath.Vec3 {
	turned := l.Turn(half)
	return turned.Max(turned.Scale(-1))
}
