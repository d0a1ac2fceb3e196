package animate

import (
	"sort"

	"github.com/gnomon/gnomon/scene/vmath"
)

// Interpolation is how a value passes from one keyframe to the next.
type Interpolation uint8

// The interpolations.
const (
	Linear Interpolation = iota
	Step
	CubicSpline
)

// Keyframes give a list of numbers at any time. Before the first and after the last they hold still.
type Keyframes struct {
	Interpolation Interpolation
	// Times has at least one element, and never falls.
	Times []float32
	// Values has one list for each time; a cubic spline has three: in-tangent, value and out-tangent.
	Values []float32
}

// span is the two keyframes around a time: the seconds between them, and the share of those that has passed.
type span struct {
	from, to   int
	seconds, t float64
}

func (k *Keyframes) spanAt(seconds float64) span {
	// Comparing in 32 bits lets a time such as 0.1 fall on the keyframe that was written as 0.1.
	next := sort.Search(len(k.Times), func(i int) bool { return k.Times[i] > float32(seconds) })
	from := max(0, next-1)
	if next == 0 || next == len(k.Times) || k.Interpolation == Step {
		return span{from: from, to: from}
	}
	start, end := float64(k.Times[from]), float64(k.Times[next])
	return span{from, next, end - start, max(0, seconds-start) / (end - start)}
}

// sample fills value, which is as long as one keyframe's list.
func (k *Keyframes) sample(seconds float64, value []float64) {
	s, n := k.spanAt(seconds), len(value)
	for i := range value {
		at := func(list int) float64 { return float64(k.Values[list*n+i]) }
		if k.Interpolation == CubicSpline {
			value[i] = hermite(at(3*s.from+1), s.seconds*at(3*s.from+2), at(3*s.to+1), s.seconds*at(3*s.to), s.t)
		} else {
			value[i] = (1-s.t)*at(s.from) + s.t*at(s.to)
		}
	}
}

// rotation samples lists of x, y, z and w. The result's length is not 1, which Quat.Matrix allows.
func (k *Keyframes) rotation(seconds float64) vmath.Quat {
	if k.Interpolation == Linear {
		s := k.spanAt(seconds)
		return unitQuat(vmath.Vec4(k.Values[4*s.from:])).Slerp(unitQuat(vmath.Vec4(k.Values[4*s.to:])), s.t)
	}
	var q [4]float64
	k.sample(seconds, q[:])
	return Quat(q)
}

// hermite is the cubic from p0 with slope m0 to p1 with slope m1.
func hermite(p0, m0, p1, m1, t float64) float64 {
	t2, t3 := t*t, t*t*t
	return (2*t3-3*t2+1)*p0 + (t3-2*t2+t)*m0 + (3*t2-2*t3)*p1 + (t3-t2)*m1
}
