package stage

import (
	"fmt"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Fog has every number decided. Its mode is never depth cueing, which is linear.
type Fog struct {
	Mode                scene.FogMode
	Start, End, Density float64
	// Color is premultiplied: fog toward a transparent background fades things out.
	Color vmath.Vec4
}

func (st *Stage) setFog(given *scene.Fog) error {
	st.Fog = Fog{}
	if given.Mode == scene.FogNone || len(st.List.Items) == 0 {
		return nil
	}
	near, far := st.DepthRange()
	// The far side keeps a fifth of its colour, so that nothing vanishes.
	span := max(far-near, 1e-3*st.List.Bounds().Size().Len(), 1e-30)
	st.Fog = Fog{Mode: scene.FogLinear, Start: near, End: near + 1.25*span, Density: 1 / (max(near, 0) + span), Color: st.Background}
	if given.Mode == scene.FogDepthCue {
		return nil
	}
	fog := &st.Fog
	fog.Mode = given.Mode
	if given.Start != nil {
		fog.Start, fog.End = *given.Start, max(fog.End, *given.Start+span/4)
	}
	if given.End != nil {
		fog.End = *given.End
		if given.Start == nil && fog.Start >= fog.End {
			fog.Start = min(0, fog.End-span)
		}
	}
	if given.Density != nil {
		fog.Density = *given.Density
	}
	if given.Color != nil {
		fog.Color = st.Color(*given.Color).Extend(1)
	}
	if fog.Mode == scene.FogLinear && fog.Start == fog.End {
		return fmt.Errorf("fog: start and end are both %g; move them apart", fog.Start)
	}
	return nil
}

// DepthRange returns the depths of the scene's nearest and farthest points, within the view's planes.
func (st *Stage) DepthRange() (near, far float64) {
	z := st.View.WorldToEye.Row(2)
	near, far = -st.List.Support(z.XYZ())-z[3], st.List.Support(z.XYZ().Scale(-1))-z[3]
	return max(near, st.View.Near), min(far, st.View.Far)
}

// Clarity returns the share of a colour that the fog leaves at a depth.
func (f *Fog) Clarity(depth float64) float32 {
	switch depth = math.Abs(depth); f.Mode {
	case scene.FogLinear:
		return float32(min(max((f.End-depth)/(f.End-f.Start), 0), 1))
	case scene.FogExp:
		return float32(math.Exp(-f.Density * depth))
	case scene.FogExp2:
		return float32(math.Exp(-f.Density * depth * f.Density * depth))
	}
	return 1
}
