package visibility

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// mayHide is Newell's first tests: what is in p can hide what is in q only if
// their extents overlap in x and y, and q reaches as deep as p's nearest point.
func mayHide(p, q *vmath.Box) bool {
	return p.Min[0] < q.Max[0] && q.Min[0] < p.Max[0] && p.Min[1] < q.Max[1] && q.Min[1] < p.Max[1] && p.Min[2] <= q.Max[2]
}

// hides is the rest of Newell's tests: p hides none of q if it is behind q's plane, if q is
// in front of its plane, or if it is not in front where their pictures overlap.
func hides(p, q *face, grain float64) bool {
	if q.plane.side(p.Points) == farSide || p.plane.side(q.Points) == nearSide {
		return false
	}
	var room [2][16]vmath.Vec3d
	shared, spare := append(room[0][:0], p.Points...), room[1][:0]
	inwards := math.Copysign(1/grain, area(q.Points))
	a := q.Points[len(q.Points)-1]
	for _, b := range q.Points {
		dx, dy := b[0]-a[0], b[1]-a[1]
		if length := math.Sqrt(dx*dx + dy*dy); length > grain {
			nx, ny := -dy*inwards/length, dx*inwards/length
			wall := plane{nx, ny, 0, -nx*a[0] - ny*a[1]}
			if wall.side(shared)&farSide == 0 {
				return false
			}
			shared, spare = wall.keep(spare[:0], shared, 1), shared
		}
		a = b
	}
	where := q.plane.side(shared)
	return where&nearSide != 0 || where == 0 && p.Source < q.Source
}
