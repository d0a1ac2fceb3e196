package drawlist

import (
	"math"

	"github.com/gnomon/gnomon/scene/vmath"
)

// Bounds returns the tightest box around every vertex; it is empty if the list is.
func (l *List) Bounds() vmath.Box { return l.bounds }

func (l *List) measure() {
	l.bounds = vmath.EmptyBox()
	if len(l.Items) == 0 {
		return
	}
	for axis := range 3 {
		var direction vmath.Vec3d
		direction[axis] = 1
		// Subtracting from 0 keeps a bound of zero from being printed as -0.
		l.bounds.Min[axis], l.bounds.Max[axis] = 0-l.Support(direction.Scale(-1)), l.Support(direction)
	}
}

// Support returns the largest direction · p over all vertices p. It reads the
// vertices of only those items whose boxes could hold the answer.
func (l *List) Support(direction vmath.Vec3d) float64 {
	if l.source != nil {
		return l.source.Support(direction)
	}
	best, likeliest := math.Inf(-1), -1
	for i := range l.Items {
		if reach := l.Items[i].Bounds.Support(direction); reach > best {
			best, likeliest = reach, i
		}
	}
	if likeliest < 0 {
		return best
	}
	best = l.itemSupport(&l.Items[likeliest], direction)
	for i := range l.Items {
		if i != likeliest && l.Items[i].Bounds.Support(direction) > best {
			best = max(best, l.itemSupport(&l.Items[i], direction))
		}
	}
	return best
}

func (l *List) itemSupport(item *Item, direction vmath.Vec3d) float64 {
	local := item.World.Transpose().Apply(direction.Extend(0))
	x, y, z := local[0], local[1], local[2]
	if alongAnAxis := x*y == 0 && y*z == 0 && z*x == 0; alongAnAxis {
		return l.MeshBounds(item.Mesh).Support(local.XYZ()) + local[3]
	}
	best := math.Inf(-1)
	for i := range item.Mesh.Positions {
		p := &item.Mesh.Positions[i]
		if reach := x*float64(p[0]) + y*float64(p[1]) + z*float64(p[2]); reach > best {
			best = reach
		}
	}
	return best + local[3]
}
