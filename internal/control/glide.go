package control

import "math"

// Motion is a way in which a held key moves the camera. Opposites are neighbours.
type Motion uint8

// The motions.
const (
	FlyForward Motion = iota
	FlyBack
	FlyRight
	FlyLeft
	FlyUp
	FlyDown
	OrbitRight
	OrbitLeft
	OrbitUp
	OrbitDown
	motions
)

// Times are in seconds.
const (
	// tap is the travel that a press is worth however short it is.
	tap = 0.1
	// ease is the time constant with which the camera catches up with the keys.
	ease = 0.06
	// longestStep keeps a stalled frame from throwing the camera far.
	longestStep = 0.25
	// negligible is travel too small to be worth easing.
	negligible = 0.002

	degreesASecond = 90
	hurry          = 4
)

// Glide turns presses and releases into smooth travel. The zero value is at rest.
type Glide struct {
	// Fast makes held keys go further.
	Fast bool

	held [motions]bool
	// owed is the travel, in seconds, that keys have asked for and the camera has yet to make.
	owed [motions]float64
}

// Press starts a motion.
func (g *Glide) Press(m Motion) {
	g.held[m] = true
	g.owed[m] += tap
}

// Release lets a motion die away.
func (g *Glide) Release(m Motion) { g.held[m] = false }

// Moving reports whether Advance has anything to do.
func (g *Glide) Moving() bool { return g.held != [motions]bool{} || g.owed != [motions]float64{} }

// Advance moves the rig by what the passing of some seconds brings.
func (g *Glide) Advance(r *Rig, seconds float64) {
	asked := min(seconds, longestStep)
	if g.Fast {
		asked *= hurry
	}
	for m, held := range g.held {
		if held {
			g.owed[m] += asked
		}
	}
	g.pay(r, -math.Expm1(-seconds/ease))
}

// Settle makes at once the travel that is still owed.
func (g *Glide) Settle(r *Rig) { g.pay(r, 1) }

func (g *Glide) pay(r *Rig, share float64) {
	var travel [motions / 2]float64
	for m, owed := range g.owed {
		step := owed * share
		if owed-step < negligible {
			step = owed
		}
		g.owed[m] -= step
		travel[m/2] += step * float64(1-m%2*2)
	}
	if right, up, forward := travel[FlyRight/2], travel[FlyUp/2], travel[FlyForward/2]; right != 0 || up != 0 || forward != 0 {
		r.Fly(right, up, forward)
	}
	if right, up := travel[OrbitRight/2], travel[OrbitUp/2]; right != 0 || up != 0 {
		r.Orbit(right*degreesASecond, up*degreesASecond)
	}
}
