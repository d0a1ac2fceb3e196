package environment

import (
	"math"
	"testing"

	"github.com/gnomon/gnomon/scene/vmath"
)

func matt(m *Map, n vmath.Vec3d) float64 { return n.Extend(1).Dot(m.Irradiance[0].Apply(n.Extend(1))) }

// A sky of 1 over a black ground gives a matt surface (1 + cos θ)/2.
func TestHalfLitSphere(t *testing.T) {
	m := Prepare(paint(300, func(_, v float64) vmath.Vec3 { return vmath.Vec3{float32(math.Floor(2 - 2*v)), 1, 0} }), false)
	for _, n := range []vmath.Vec3d{{0, 1, 0}, {0.6, 0.8, 0}, {0, 0, 1}, {0, -1, 0}} {
		if got := matt(m, n); math.Abs(got-(1+n[1])/2) > 0.01 {
			t.Errorf("facing %v: %g", n, got)
		}
		for _, roughness := range []float64{0, 0.3, 0.6, 1} {
			if got := m.Reflected(n, roughness)[1]; math.Abs(float64(got)-1) > 1e-4 {
				t.Errorf("even light reflects as %g at roughness %g", got, roughness)
			}
		}
	}
}

func TestTheSunIsLiftedOutWithItsEnergy(t *testing.T) {
	toward, cosRadius := vmath.Vec3d{0.6, 0.8, 0}, math.Cos(0.05)
	m := Prepare(paint(1024, func(u, v float64) vmath.Vec3 {
		if direction(u, v).Dot(toward) > cosRadius {
			return vmath.Vec3{1000, 1000, 1000}
		}
		return vmath.Vec3{0.2, 0.2, 0.2}
	}), true)
	want := 0.2 + 1000*2*(1-cosRadius)
	if got := float64(m.Sun.Color[0]) + matt(m, toward); m.Sun.Toward.Dot(toward) < 0.9999 || math.Abs(got/want-1) > 0.03 || matt(m, toward) > 0.3 {
		t.Errorf("sun %+v; in all %g, want %g", m.Sun, got, want)
	}
}
