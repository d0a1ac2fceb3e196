package shape

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// maxInterpolations bounds the time spent on one shape, which grows as the square of its degree.
const maxInterpolations = 1 << 27

// deCasteljau returns the point and derivative at t. It uses up the control points, of which there are two or more.
func deCasteljau(points []vmath.Vec3d, t float64) (point, derivative vmath.Vec3d) {
	for n := len(points) - 1; n > 0; n-- {
		derivative = points[1].Sub(points[0])
		for i := range n {
			if t == 1 { // exactly, so that patches which share an edge leave no crack
				points[i] = points[i+1]
			} else {
				points[i] = points[i].Lerp(points[i+1], t)
			}
		}
	}
	return points[0], derivative.Scale(float64(len(points) - 1))
}

func affordable(interpolations int) error {
	if interpolations > maxInterpolations {
		return errors.New("its degree is too high to cut so finely; use fewer control points or divisions")
	}
	return nil
}

// BezierCurve is a line whose degree is one less than its number of control points.
type BezierCurve struct {
	Points []vmath.Vec3d `key:"points" help:"its control points"`
	Segmentation
}

// Mesh builds the curve.
func (b BezierCurve) Mesh() (*scene.Mesh, error) {
	n := len(b.Points)
	if n < 2 {
		return nil, fmt.Errorf("it needs 2 or more control points, and has %d", n)
	}
	if err := cmp.Or(divisible("segments", b.Segments, 1), affordable(b.segments()*n*n/2)); err != nil {
		return nil, err
	}
	scratch := make([]vmath.Vec3d, n)
	return b.strips(func(t float64) (point, tangent vmath.Vec3d) { return deCasteljau(append(scratch[:0], b.Points...), t) })
}

// Net returns the control points and the lines between them.
func (b BezierCurve) Net() *scene.Node { return controlNet([][]vmath.Vec3d{b.Points}) }

// BezierPatch is a tensor-product surface of any degree. Seen from its front,
// u runs to the right along a row, and v upward from one row to the next.
type BezierPatch struct {
	Points    [][]vmath.Vec3d `key:"points" help:"its control points, as rows of one length"`
	Divisions int             `key:"divisions" range:"1,2048" help:"squares along each side"`
}

// Mesh builds the patch.
func (b BezierPatch) Mesh() (*scene.Mesh, error) {
	if len(b.Points) < 2 || len(b.Points[0]) < 2 {
		return nil, errors.New("it needs 2 or more rows of 2 or more control points")
	}
	rows, columns, divisions := len(b.Points), len(b.Points[0]), cmp.Or(b.Divisions, 32)
	if i := slices.IndexFunc(b.Points, func(row []vmath.Vec3d) bool { return len(row) != columns }); i >= 0 {
		return nil, fmt.Errorf("row %d has %d control points, but the first has %d", i+1, len(b.Points[i]), columns)
	}
	each := columns * (rows*rows/2 + columns)
	if err := cmp.Or(divisible("divisions", b.Divisions, 1), affordable((divisions+1)*(divisions+1)*each)); err != nil {
		return nil, err
	}
	mesh := b.surface().addTo(new(scene.Mesh), divisions, divisions)
	if slices.Contains(mesh.Normals, vmath.Vec3{}) {
		return nil, errors.New("it has no area; spread its control points in two directions")
	}
	return finished(mesh)
}

// Net returns the control points and the lines between them.
func (b BezierPatch) Net() *scene.Node { return controlNet(b.Points) }

func (b BezierPatch) surface() surface {
	at, bounds := b.evaluator(), vmath.EmptyBox()
	for _, point := range slices.Concat(b.Points...) {
		bounds = bounds.Grow(point)
	}
	negligible := 1e-10 * bounds.Size().Dot(bounds.Size())
	return func(u, v float64) (point, normal vmath.Vec3d) {
		point, normal = at(u, v)
		// Where an edge collapses or the tangents align, the normal is the limit of those
		// nearby. The steps aim off centre, so that the middle of the patch moves too.
		for step := 1e-6; normal.Len() <= negligible && step < 0.5; step *= 10 {
			_, normal = at(u+step*(0.49-u), v+step*(0.52-v))
		}
		return point, normal
	}
}

// evaluator reduces each column to a point at v, and those to one at u. Its normal may be zero.
func (b BezierPatch) evaluator() surface {
	column := make([]vmath.Vec3d, len(b.Points))
	points, slopes := make([]vmath.Vec3d, len(b.Points[0])), make([]vmath.Vec3d, len(b.Points[0]))
	return func(u, v float64) (point, normal vmath.Vec3d) {
		for i := range points {
			for j, row := range b.Points {
				column[j] = row[i]
			}
			points[i], slopes[i] = deCasteljau(column, v)
		}
		point, alongU := deCasteljau(points, u)
		alongV, _ := deCasteljau(slopes, u)
		return point, alongU.Cross(alongV)
	}
}
