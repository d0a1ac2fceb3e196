package stage

import (
	"errors"
	"math"

	"github.com/gnomon/gnomon/internal/environment"
	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Environment is what surrounds the scene.
type Environment struct {
	// Map is nil while nothing in the picture needs it.
	*environment.Map
	// Custom is whether it is the scene's own panorama, and not the built-in one.
	Custom, Skybox bool
	// Intensity scales its light, and Brightness the sight of it in the skybox and in mirrors.
	Intensity, Brightness float32
	// Diffuse is whether its irradiance lights matt surfaces, which the studio rig's sky does otherwise.
	Diffuse   bool
	FromWorld vmath.Mat4d
}

// preparedMap is a map and what it was made from.
type preparedMap struct {
	*environment.Map
	source *scene.Panorama
	sunny  bool
}

func (st *Stage) setEnvironment(s *scene.Scene) error {
	given, studio := &s.Environment, s.Lights == nil
	if p := given.Panorama; p != nil && (p.Width < 1 || p.Height < 1 || len(p.Pixels) != p.Width*p.Height) {
		return errors.New("the panorama's pixels do not match its width and height")
	}
	e := Environment{
		Custom: given.Panorama != nil, Skybox: given.Skybox, Brightness: 1,
		FromWorld: vmath.Rotate(-given.Rotation, vmath.Vec3d{0, 1, 0}),
	}
	if given.Intensity != nil {
		e.Intensity, e.Brightness = float32(*given.Intensity), float32(*given.Intensity)
	} else if e.Custom || studio {
		e.Intensity = 1
	}
	e.Diffuse = e.Intensity > 0 && (e.Custom || !studio)
	needed := e.Diffuse || e.Skybox || e.Custom
	for i := range st.Surfaces {
		needed = needed || st.Surfaces[i].Mirrors() || st.Surfaces[i].Shading == scene.ShadingPBR && e.Intensity > 0
	}
	if sunny := e.Custom && studio; needed {
		if p := st.prepared; p.Map == nil || p.source != given.Panorama || p.sunny != sunny {
			st.prepared = preparedMap{environment.Prepare(given.Panorama, sunny), given.Panorama, sunny}
		}
		e.Map = st.prepared.Map
	}
	st.Environment, st.Exposure = e, float32(math.Exp2(st.Settings.Exposure))
	return nil
}
