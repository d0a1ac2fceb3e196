package shape

import (
	"cmp"
	"fmt"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Disk faces up, centred on the origin. As in GLU, the texture lies flat on the whole
// circle, and angles run clockwise from the top of the texture, which is −Z.
type Disk struct {
	Radius      float64  `key:"radius" help:"its outer radius"`
	InnerRadius float64  `key:"inner_radius" range:"0," help:"the radius of its hole"`
	Start       float64  `key:"start" help:"the angle at which it begins, clockwise from −Z"`
	Sweep       *float64 `key:"sweep" range:"-360,360" help:"the angle that it covers; the whole turn if left out"`
	Tessellation
}

// Mesh builds the disk.
func (d Disk) Mesh() (*scene.Mesh, error) {
	sweep := *cmp.Or(d.Sweep, new(360.0))
	switch err := cmp.Or(positive("radius", d.Radius), notNegative("inner_radius", d.InnerRadius), d.check()); {
	case err != nil:
		return nil, err
	case d.InnerRadius >= d.Radius:
		return nil, fmt.Errorf("inner_radius is %g; it must be less than radius", d.InnerRadius)
	case sweep == 0 || !(math.Abs(sweep) <= 360):
		return nil, fmt.Errorf("sweep is %g; it must be from -360 to 360, and not 0", sweep)
	}
	start := d.Start + min(sweep, 0)
	mesh := surface(func(u, v float64) (point, normal vmath.Vec3d) {
		sin, cos := turn((start + math.Mod(u*math.Abs(sweep), 360)) / 360)
		return vmath.Vec3d{sin, 0, -cos}.Scale((1-v)*d.InnerRadius + v*d.Radius), vmath.Vec3d{0, 1, 0}
	}).addTo(new(scene.Mesh), d.slices(), d.stacks(1))
	for i, p := range mesh.Positions {
		mesh.UVs[i] = uv(0.5+float64(p[0])/d.Radius/2, 0.5-float64(p[2])/d.Radius/2)
	}
	return finished(mesh)
}
