package shade

import (
	"image"

	"github.com/gnomon/gnomon/internal/fast"
	"github.com/gnomon/gnomon/internal/ground"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Behind returns the premultiplied colour of the background at x, y: from −1 to 1 over the tile, with y up.
func (sh *Shader) Behind(x, y float64) vmath.Vec4 {
	switch {
	case sh.Environment.Skybox:
		return clamped(sh.Surroundings(fast.Direction(&sh.screenToSky, fast.V{X: x, Y: y, Z: 1}).Unit()))
	case sh.Gradient == nil:
		return clamped(sh.Background)
	}
	span, rows := sh.TileSpan(), sh.Gradient.Rect.Dy()
	down := (1 - span[2] - (y+1)/2*(span[3]-span[2])) / 2
	c := sh.Gradient.NRGBAAt(0, min(max(int(down*float64(rows)), 0), rows-1))
	return vmath.Vec4{sh.Table.Decode(c.R), sh.Table.Decode(c.G), sh.Table.Decode(c.B), 1}
}

type softGround struct {
	key   ground.Key
	shade *image.Alpha
}

// OnGround darkens the colour behind a ray by the shadow where the ray meets the ground from
// above, if it does. The fragment is the caller's, lent so that nothing is allocated.
func (sh *Shader) OnGround(behind vmath.Vec4, origin, direction vmath.Vec3d, shadows Shadows, f *Fragment) vmath.Vec4 {
	if !sh.Ground.Present {
		return behind
	}
	from, along, area := sh.EyeToWorld.Point(origin), sh.EyeToWorld.Direction(direction), &sh.Ground.Area
	distance := (area.Min[1] - from[1]) / along[1]
	u := (from[0] + distance*along[0] - area.Min[0]) / (area.Max[0] - area.Min[0])
	v := (from[2] + distance*along[2] - area.Min[2]) / (area.Max[2] - area.Min[2])
	if !(along[1] < 0 && distance > 0 && u > 0 && u < 1 && v > 0 && v < 1) {
		return behind
	}
	position := origin.Add(direction.Scale(distance))
	var lost float32
	if sh.Ground.Soft {
		lost = ground.At(sh.softGround.shade, u, v)
	} else {
		*f = Fragment{Position: position, Face: sh.zenith, Front: true, Normal: sh.zenith, Smooth: sh.zenith}
		lost = sh.lightLost(f, shadows)
	}
	lost *= fadeAtEdge(u) * fadeAtEdge(v) * sh.Fog.Clarity(position[2])
	return behind.Scale(1 - lost).Add(vmath.Vec4{3: lost})
}

func (sh *Shader) lightLost(f *Fragment, shadows Shadows) float32 {
	arriving, lost, one := float32(1e-9), float32(0), vmath.Vec3{1, 1, 1}
	for i := range sh.Casters {
		l, share := Toward(&sh.EyeLights[i], f.Position)
		if share *= sh.EyeLights[i].Diffuse.Dot(one) * l.Dot(sh.zenith); share > 0 {
			arriving, lost = arriving+share, lost+share*(1-shadows.Arriving(i, f).Dot(one)/3)
		}
	}
	return ground.Darkness * lost / arriving
}

func fadeAtEdge(t float64) float32 {
	inside := float32(min(min(t, 1-t)/0.04, 1))
	return inside * inside * (3 - 2*inside)
}
