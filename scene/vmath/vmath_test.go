package vmath_test

import (
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"pgregory.net/rapid"

	. "github.com/gnomon/gnomon/scene/vmath"
)

func near[T any](t rapid.TB, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-7, 1e-7)); diff != "" {
		t.Fatalf("-want +got:\n%s", diff)
	}
}

func vector(t *rapid.T, low, high float64) Vec3d {
	number := rapid.Float64Range(low, high)
	return Vec3d{number.Draw(t, "x"), number.Draw(t, "y"), number.Draw(t, "z")}
}

func affine(t *rapid.T) Mat4d {
	m := Translate(vector(t, -9, 9)).Mul(Euler(vector(t, -180, 180)).Matrix()).Mul(Scale(vector(t, 0.2, 5)))
	if rapid.Bool().Draw(t, "mirror") {
		m = m.Mul(Mirror(vector(t, 0.1, 1).Extend(2)))
	}
	return m
}

func TestTextbookValues(t *testing.T) {
	near(t, Quat{1, Vec3d{-2, -2, -4}}.Mul(Quat{2, Vec3d{1, 3, -1}}), Quat{6, Vec3d{11, -7, -13}})
	plane := PlaneThrough(Vec3d{1, 1, 1}, Vec3d{-1, 1, 1}, Vec3d{-1, -1, 1})
	near(t, plane, Vec4d{0, 0, 1, -1})
	near(t, Rotate(90, Vec3d{0, 0, 2}).Point(Vec3d{1, 0, 0}), Vec3d{0, 1, 0})
	near(t, Euler(Vec3d{90, 90, 0}).Matrix().Point(Vec3d{0, 1, 0}), Vec3d{1, 0, 0})
	near(t, Shear(2, 0, 0, 0, 0, 3).Point(Vec3d{1, 1, 1}), Vec3d{3, 1, 4})
	near(t, Mirror(Vec4d{2, 0, 0, -2}).Point(Vec3d{3, 4, 5}), Vec3d{-1, 4, 5})
	near(t, Scale(Vec3d{2, 2, 2}).About(Vec3d{1, 1, 1}).Point(Vec3d{2, 1, 0}), Vec3d{3, 1, -1})
	y := Vec3d{0, 1, 0}
	near(t, AxisAngle(10, y).Slerp(AxisAngle(290, y), 0.25).Matrix(), Rotate(-10, y))
}

func TestProjectionsEqualOpenGL(t *testing.T) {
	ortho, _ := Ortho(10, 30, 20, 40, 5, 10)
	near(t, ortho, Mat4d{0: 0.1, 5: 0.1, 10: -0.4, 12: -2, 13: -3, 14: -3, 15: 1})
	frustum, _ := Frustum(-1, 3, -2, 1, 2, 10)
	near(t, frustum.Point(Vec3d{-1, -2, -2}), Vec3d{-1, -1, -1})
	near(t, frustum.Point(Vec3d{15, 5, -10}), Vec3d{1, 1, 1})
	perspective, _ := Perspective(90, 2, 1, 3)
	near(t, perspective, Mat4d{0: 0.5, 5: 1, 10: -2, 11: -1, 14: -3})
	view, _ := LookAt(Vec3d{5, 0, 0}, Vec3d{}, Vec3d{0.3, 1, 0})
	near(t, view.Point(Vec3d{0, 1, -2}), Vec3d{2, 1, -5})
}

func TestDegenerateViewsAreNamed(t *testing.T) {
	failure := func(_ Mat4d, err error) error { return err }
	for word, err := range map[string]error{
		"up lies":    failure(LookAt(Vec3d{0, 2, 0}, Vec3d{}, Vec3d{0, 1, 0})),
		"same point": failure(LookAt(Vec3d{}, Vec3d{}, Vec3d{0, 1, 0})),
		"left":       failure(Ortho(1, 1, 0, 1, 0, 1)),
		"bottom":     failure(Frustum(0, 1, 1, 1, 1, 2)),
		"near is 0":  failure(Perspective(45, 1, 0, 1)),
		"equals far": failure(Ortho(0, 1, 0, 1, 1, 1)),
		"fov":        failure(Perspective(180, 1, 1, 2)),
	} {
		if err == nil || !strings.Contains(err.Error(), word) {
			t.Errorf("got %v, want an error with %q", err, word)
		}
	}
}

func TestInverseUndoes(t *testing.T) {
	projection, _ := Frustum(-1, 2, -1, 1, 1, 9)
	rapid.Check(t, func(t *rapid.T) {
		m := projection.Mul(affine(t))
		inverse, _ := m.Inverse()
		near(t, inverse.Mul(m), Identity())
	})
	if _, ok := Scale(Vec3d{1, 0, 1}).Inverse(); ok {
		t.Error("a flattening has an inverse")
	}
}

func TestNormalUsesTheInverseTranspose(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, n := affine(t), vector(t, 0.1, 1)
		inverse, _ := m.Inverse()
		near(t, m.Normal(n), inverse.Transpose().Direction(n).Unit())
	})
}

func TestBoxTransformIsTheBoxOfItsCorners(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, box, want := affine(t), Box{vector(t, -5, 0), vector(t, 0, 5)}, EmptyBox()
		for i := range 8 {
			want = want.Grow(m.Point(box.Corner(i)))
		}
		near(t, box.Transform(m), want)
	})
}

func TestUnitSurvivesExtremeLengths(t *testing.T) {
	for _, size := range []float32{1e-30, 1e30} {
		if got := (Vec3{3 * size, 4 * size, 0}).Unit(); math.Abs(float64(got[0])-0.6) > 1e-6 {
			t.Errorf("at %g: %v", size, got)
		}
	}
}
