package scenefile

import (
	"slices"

	"go.yaml.in/yaml/v4"

	"github.com/gnomon/gnomon/scene/vmath"
)

// placement is a node's transforms. They multiply in the order of the fields, so the last acts first.
type placement struct {
	Translate  vmath.Vec3d  `key:"translate" help:"a move"`
	Pivot      vmath.Vec3d  `key:"pivot" help:"the point about which all but the move act"`
	Rotate     *[4]float64  `key:"rotate" help:"a turn: the angle, then the axis"`
	Euler      vmath.Vec3d  `key:"euler" help:"turns about the fixed X, then Y, then Z axis"`
	Quaternion *[4]float64  `key:"quaternion" help:"a turn as x, y, z, w"`
	Shear      shear        `key:"shear" help:"multiples of one coordinate added to another"`
	Mirror     *vmath.Vec4d `key:"mirror" help:"the normal of a plane to reflect in, or a, b, c, d of ax + by + cz + d = 0"`
	Scale      vmath.Vec3d  `key:"scale" help:"a factor, or one for each axis"`
	Matrix     *vmath.Mat4d `key:"matrix" help:"four rows of four numbers, or sixteen numbers column by column"`
}

type shear struct {
	XY float64 `key:"xy" help:"y into x"`
	XZ float64 `key:"xz" help:"z into x"`
	YX float64 `key:"yx" help:"x into y"`
	YZ float64 `key:"yz" help:"z into y"`
	ZX float64 `key:"zx" help:"x into z"`
	ZY float64 `key:"zy" help:"y into z"`
}

func newPlacement() placement { return placement{Scale: vmath.Vec3d{1, 1, 1}} }

func (r *reader) placementKeys(p *placement) []Key {
	keys := keysOf(r, p)
	needing := func(problem string, holds func() bool, reshape func(*yaml.Node) *yaml.Node) func(*yaml.Node, func(*yaml.Node) error) error {
		return func(n *yaml.Node, usual func(*yaml.Node) error) error {
			if err := usual(reshape(n)); err != nil || holds() {
				return err
			}
			return r.errorf(n, "%s", problem)
		}
	}
	same, zero := func(n *yaml.Node) *yaml.Node { return n }, vmath.Vec3d{}
	override(keys, "rotate", numbers(4), needing("rotate: the axis is zero; write the angle and then the axis, as in [45, 0, 1, 0]",
		func() bool { return p.Rotate == nil || p.Rotate[0] == 0 || vmath.Vec3d(p.Rotate[1:]) != zero }, same))
	override(keys, "quaternion", numbers(4), needing("quaternion: it is zero; [0, 0, 0, 1] is no turn",
		func() bool { return p.Quaternion == nil || *p.Quaternion != [4]float64{} }, same))
	override(keys, "mirror", either(numbers(3), numbers(4)), needing("mirror: the plane's normal is zero; [1, 0, 0] swaps left and right",
		func() bool { return p.Mirror == nil || p.Mirror.XYZ() != zero }, throughOrigin))
	override(keys, "scale", either(numberType(), numbers(3)), needing("scale: it is zero, which leaves nothing; use hidden instead",
		func() bool { return p.Scale != zero }, onEachAxis))
	override(keys, "matrix", either(listOf(numbers(4)), numbers(16)), needing("matrix: it is zero, which leaves nothing; use hidden instead",
		func() bool { return p.Matrix == nil || *p.Matrix != vmath.Mat4d{} }, byColumns))
	return keys
}

// listAt returns a list that errors will place where n is.
func listAt(n *yaml.Node, items ...*yaml.Node) *yaml.Node {
	return &yaml.Node{Kind: yaml.SequenceNode, Line: n.Line, Column: n.Column, Content: items}
}

func throughOrigin(n *yaml.Node) *yaml.Node {
	if len(n.Content) != 3 {
		return n
	}
	return listAt(n, append(slices.Clone(n.Content), &yaml.Node{Kind: yaml.ScalarNode, Value: "0"})...)
}

func onEachAxis(n *yaml.Node) *yaml.Node {
	if n.Kind != yaml.ScalarNode {
		return n
	}
	return listAt(n, n, n, n)
}

func byColumns(n *yaml.Node) *yaml.Node {
	rows := oneOrMany(n)
	if len(rows) != 4 || slices.ContainsFunc(rows, func(row *yaml.Node) bool { return len(row.Content) != 4 }) {
		return n
	}
	elements := make([]*yaml.Node, 16)
	for i := range elements {
		elements[i] = rows[i%4].Content[i/4]
	}
	return listAt(n, elements...)
}

func (p *placement) matrix() vmath.Mat4d {
	m := vmath.Identity()
	if p.Rotate != nil {
		m = vmath.Rotate(p.Rotate[0], vmath.Vec3d(p.Rotate[1:]))
	}
	m = m.Mul(vmath.Euler(p.Euler).Matrix())
	if q := p.Quaternion; q != nil {
		m = m.Mul(vmath.Quat{W: q[3], V: vmath.Vec3d(q[:3])}.Matrix())
	}
	m = m.Mul(vmath.Shear(p.Shear.XY, p.Shear.XZ, p.Shear.YX, p.Shear.YZ, p.Shear.ZX, p.Shear.ZY))
	if p.Mirror != nil {
		m = m.Mul(vmath.Mirror(*p.Mirror))
	}
	m = m.Mul(vmath.Scale(p.Scale))
	if p.Matrix != nil {
		m = m.Mul(*p.Matrix)
	}
	return vmath.Translate(p.Translate).Mul(m.About(p.Pivot))
}
