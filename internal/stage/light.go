package stage

import (
	"fmt"
	"math"

	"github.com/gnomon/gnomon/scene"
	"github.com/gnomon/gnomon/scene/vmath"
)

// Lighting is all the light in a picture.
type Lighting struct {
	// Lights has those that cast shadows first; Casters counts them.
	Lights  []Light
	Casters int
	Ambient vmath.Vec3
	// Sky and Bounce reach diffuse surfaces from above and below. Only the studio has them.
	Sky, Bounce vmath.Vec3
}

// Light is any type of light in one form, in world space.
type Light struct {
	Beam
	Ambient, Diffuse, Specular vmath.Vec3
	Attenuation                vmath.Vec3d
	Exponent                   float64
	// A spot fades in from its cutoff as the square of ConeSlope times the rise in cosine. InverseRange is 0 for no range.
	ConeSlope, InverseRange float64
}

// Beam is the part of a light that decides where shadows fall.
type Beam struct {
	// Position has w = 0 for a directional light, and is then the unit vector toward it.
	Position vmath.Vec4d
	// Axis is a spot's unit direction. CosCutoff is below −1 for the other types.
	Axis      vmath.Vec3d
	CosCutoff float64
}

const noCutoff = -2

// Positional reports whether the light is at a finite place.
func (b *Beam) Positional() bool { return b.Position[3] != 0 }

// Spot reports whether the light shines only within a cone.
func (b *Beam) Spot() bool { return b.CosCutoff >= -1 }

func (st *Stage) setLights(s *scene.Scene) error {
	st.Lighting = Lighting{Lights: st.Lights[:0], Ambient: st.Color(s.Ambient)}
	shadowed := st.Settings.Shadows != scene.ShadowsNone && len(st.List.Items) > 0
	if s.Lights == nil {
		st.addStudio(shadowed)
		return nil
	}
	if len(s.Lights) > scene.MaxLights {
		return fmt.Errorf("the scene has %d lights; remove some, as %d is the most", len(s.Lights), scene.MaxLights)
	}
	for _, casting := range [2]bool{true, false} {
		for i := range s.Lights {
			light := &s.Lights[i]
			if err := light.Check(); err != nil {
				return fmt.Errorf("light %d: %w", i+1, err)
			}
			if (light.Shadows && shadowed) == casting {
				st.Lights = append(st.Lights, st.resolve(light))
			}
		}
		if casting {
			st.Casters = len(st.Lights)
		}
	}
	return nil
}

func (st *Stage) resolve(l *scene.Light) Light {
	light := directional(l.Direction.Scale(-1), st.Color(l.Diffuse), st.Color(l.Specular))
	light.Ambient = st.Color(l.Ambient)
	if l.Type != scene.Directional {
		light.Position, light.Attenuation = l.Position.Extend(1), l.Attenuation
	}
	if l.Type == scene.Spot {
		light.Axis, light.CosCutoff, light.Exponent = l.Direction.Unit(), math.Cos(vmath.Radians(l.Cutoff)), l.Exponent
	}
	if l.Type == scene.Spot && l.InnerCutoff != nil {
		light.ConeSlope = 1 / max(math.Cos(vmath.Radians(*l.InnerCutoff))-light.CosCutoff, 1e-3)
	}
	if l.Type != scene.Directional && l.Range != nil {
		light.InverseRange = 1 / max(*l.Range, 1e-30)
	}
	return light
}

func directional(toward vmath.Vec3d, diffuse, specular vmath.Vec3) Light {
	return Light{
		Beam:    Beam{Position: toward.Unit().Extend(0), CosCutoff: noCutoff},
		Diffuse: diffuse, Specular: specular, Attenuation: vmath.Vec3d{1, 0, 0}, ConeSlope: 1e9,
	}
}

// OcclusionRadius returns how near something must be to shut out ambient light. It suits the scene or, from close up, what is looked at.
func (st *Stage) OcclusionRadius() float64 {
	return 0.1 * min(st.List.Bounds().Size().Len(), st.View.Distance())
}
