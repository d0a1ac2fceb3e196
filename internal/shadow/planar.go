package shadow

import (
	"math"

	"github.com/gnomon/gnomon/internal/drawlist"
	"github.com/gnomon/gnomon/internal/stage"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Floor finds the level on which planar shadows fall. The zero value is ready for Update.
type Floor struct {
	// Found is false if the scene has no ground and nothing horizontal.
	Found bool
	Level float64
	// Tolerance is how far from the level a point may be and still lie on it.
	Tolerance float64

	revision uint64
	ground   bool
}

// Update finds the ground or, without one, the lowest horizontal surface.
func (f *Floor) Update(st *stage.Stage) {
	if f.revision == st.List.Revision && f.ground == st.Ground.Present {
		return
	}
	*f = Floor{true, st.Ground.Area.Min[1], 5e-5 * st.List.Bounds().Size().Len(), st.List.Revision, st.Ground.Present}
	if f.ground {
		return
	}
	lowest, upward := level{height: math.Inf(1)}, level{height: math.Inf(1)}
	for i := range st.Surfaces {
		if surface := &st.Surfaces[i]; surface.Casts() {
			for _, item := range surface.Items {
				f.survey(&st.List.Items[item], &lowest, &upward)
			}
		}
	}
	// A slab takes shadows on its top; a lone sheet takes them whichever way it is wound.
	if f.Level = lowest.height; upward.area >= lowest.area/4 {
		f.Level = upward.height
	}
	f.Found = lowest.area > 0
}

// level is the lowest height met so far, and the area that lies at it.
type level struct{ height, area float64 }

func (l *level) note(height, area, tolerance float64) {
	if height < l.height-tolerance {
		*l = level{height, area}
	} else if height <= l.height+tolerance {
		l.area += area
	}
}

func (f *Floor) survey(item *drawlist.Item, lowest, upward *level) {
	if item.Bounds.Min[1] > upward.height+f.Tolerance {
		return
	}
	for triangle := range item.Mesh.Count() {
		p, q, r := item.Mesh.Triangle(triangle)
		a, b, c := item.World.Point(p.F64()), item.World.Point(q.F64()), item.World.Point(r.F64())
		normal := b.Sub(a).Cross(c.Sub(a))
		if area := math.Abs(normal[1]); math.Hypot(normal[0], normal[2]) < 1e-4*area {
			lowest.note(a[1], area, f.Tolerance)
			if (normal[1] > 0) != item.Mirrored {
				upward.note(a[1], area, f.Tolerance)
			}
		}
	}
}

// Plane returns the floor's plane, facing up.
func (f *Floor) Plane() vmath.Vec4d { return vmath.Vec4d{0, 1, 0, -f.Level} }

// Flatten returns the matrix that projects from a light onto a plane (Blinn 1988). The
// w that it gives is positive just for points nearer the plane than the light is.
func Flatten(plane, light vmath.Vec4d) vmath.Mat4d {
	var m vmath.Mat4d
	for i := range m {
		m[i] = -light[i%4] * plane[i/4]
		if i%5 == 0 {
			m[i] += plane.Dot(light)
		}
	}
	return m
}
