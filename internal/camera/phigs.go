package camera

import (
	"cmp"
	"errors"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// A PHIGS view is a pose like any other: the eye is PRP, and the target is its foot on
// the view plane. Given an eye and target, that frame moves with them, scaled by their distance.

func placePHIGS(c *scene.Camera, subject Subject, aspect float64) Pose {
	n := cmp.Or(c.VPN, &vmath.Vec3d{0, 0, 1}).Unit()
	vup := *cmp.Or(c.VUP, new(uprightFor(n)))
	vrp := *cmp.Or(c.VRP, new(boundsOf(subject).Center()))
	if c.PRP == nil {
		plain := scene.Camera{Projection: scene.PHIGS, Parallel: c.Parallel, FOV: c.FOV}
		return Frame(&plain, n, vup, &vrp, subject, aspect)
	}
	u := vup.Cross(n).Unit()
	foot := vrp.Add(u.Scale(c.PRP[0])).Add(n.Cross(u).Scale(c.PRP[1]))
	return Pose{foot.Add(n.Scale(math.Abs(c.PRP[2]))), foot, vup}
}

func checkPHIGS(c *scene.Camera) error {
	switch n := *cmp.Or(c.VPN, &vmath.Vec3d{0, 0, 1}); {
	case n == vmath.Vec3d{}:
		return errors.New("vpn is zero; say which way the view plane faces")
	case c.VUP != nil && c.VUP.Unit().Cross(n.Unit()).Len() < 1e-9:
		return errors.New("vup lies along vpn; give a vup that points across it")
	case c.PRP != nil && (c.PRP[2] == 0 || c.PRP[2] < 0 && !c.Parallel):
		return errors.New("prp must be in front of the view plane; make its third number above 0")
	case c.Front != nil && c.Back != nil && *c.Front <= *c.Back:
		return errors.New("front is not in front of back; swap them")
	}
	return nil
}

// phigsOpening returns the window on the view plane, and the clipping planes as depths if they are given.
func (v *View) phigsOpening(c *scene.Camera, aspect float64) (o opening, near, far *float64) {
	distance := v.Distance()
	prp := *cmp.Or(c.PRP, &vmath.Vec3d{0, 0, distance})
	scale := distance / math.Abs(prp[2])
	top := math.Abs(prp[2]) * tanHalf(c.FOV)
	w := *cmp.Or(c.Window, &[4]float64{-top * aspect, top * aspect, -top, top})
	o = opening{depth: distance, window: [4]float64{(w[0] - prp[0]) * scale, (w[1] - prp[0]) * scale, (w[2] - prp[1]) * scale, (w[3] - prp[1]) * scale}}
	if v.Parallel { // the direction of projection runs from PRP to the window's centre
		o.shear = [2]float64{((w[0]+w[1])/2 - prp[0]) / prp[2], ((w[2]+w[3])/2 - prp[1]) / prp[2]}
	}
	near, far = c.Near, c.Far
	if c.Front != nil {
		near = new(distance - *c.Front)
	}
	if c.Back != nil {
		far = new(distance - *c.Back)
	}
	return o, near, far
}
